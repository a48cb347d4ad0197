using CasioEmu.Tones;

namespace CasioEmu.Parts;

/// <summary>How a part is set up, without where its player's hands and feet are.</summary>
/// <param name="Tone">The tone that it was asked for, before any choice.</param>
/// <param name="Controllers">The values of <see cref="PartControls.Lasting"/>, in that order.</param>
/// <param name="Rpn">Its bend range and tuning.</param>
/// <param name="Dsp">Its hold on the DSP lines.</param>
internal sealed record PartSetup(Tone Tone, int[] Controllers, RegisteredParameters Rpn, DspClaim Dsp);
