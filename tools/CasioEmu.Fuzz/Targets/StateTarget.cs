using System.Text;
using CasioEmu.Files.Text;

namespace CasioEmu.Fuzz.Targets;

/// <summary>The reader of saved states: a state is refused and changes nothing, or plays and survives being saved again.</summary>
internal sealed class StateTarget : FuzzTarget
{
    private static readonly byte[] Notes = HexText.Parse("90 3C 64 99 26 64 B0 78 00 B9 78 00");

    private readonly float[] audio = new float[2 * 48];
    private readonly Instrument instrument = new(SoundBank.FromBytes(SoundFontTarget.SmallFont(), SoundEngine.Vector));
    private readonly string atPowerOn;

    public StateTarget() => atPowerOn = instrument.SaveState();

    public override int MaxBytes => 16_384;

    public override IEnumerable<byte[]> Seeds()
    {
        instrument.Choices = new() { Tone = "harpsichord", Hall = "salon", Transpose = -3 };
        instrument.Send(HexText.Parse("F0 43 10 4C 00 00 7E 00 F7 B1 00 7F C1 00 B2 00 40 C2 30 C3 58 F0 7F 7F 04 04 00 7F F7"));
        yield return Encoding.UTF8.GetBytes(instrument.SaveState());
        yield return Encoding.UTF8.GetBytes(atPowerOn);
    }

    public override void Run(byte[] input)
    {
        instrument.LoadState(atPowerOn);
        try
        {
            instrument.LoadState(Encoding.UTF8.GetString(input));
        }
        catch (InvalidDataException)
        {
            Require(instrument.SaveState() == atPowerOn, "a state that is refused changes nothing");
            return;
        }

        string saved = instrument.SaveState();
        instrument.LoadState(saved);
        Require(instrument.SaveState() == saved, "a saved state loads as it was");
        instrument.Send(Notes);
        instrument.Render(audio);
        Require(audio.All(sample => Math.Abs(sample) <= 1), "the output is finite and does not clip");
        while (instrument.TryTakeWarning(out _))
        {
        }
    }
}
