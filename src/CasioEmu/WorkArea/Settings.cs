using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parameters;

namespace CasioEmu.WorkArea;

/// <summary>
/// The value of every parameter. Spec parameters are the panel and Patch parameters the sound source: a Spec write
/// pushes its value into Patch, and a Patch write leaves Spec alone. Instrument's thread only.
/// </summary>
internal sealed class Settings
{
    public const int Count = (int)ParameterId.ReverbSwitch + 1;

    /// <summary>Their defaults are also how a sound source with no such parameters stands.</summary>
    private static readonly Parameter[] PatchRows = PatchParameters.For(EffectTypes.TwelveHalls, EffectTypes.CelvianoChoruses);

    /// <summary>What a model without the parameter behaves as. For all others that is 0.</summary>
    private static readonly (ParameterId Id, int Value)[] WhereAbsent =
    [
        (ParameterId.ConcertPlayVolume, MidiValue.Max), (ParameterId.SongVolume, MidiValue.Max), (ParameterId.AudioVolume, MidiValue.Max),
        (ParameterId.OctaveShift, MidiValue.Centre), (ParameterId.Brilliance, MidiValue.Centre), (ParameterId.HalfPedalPosition, MidiValue.Centre),
        (ParameterId.LowerVolume, 100), (ParameterId.HighResoVelocityEnable, 1), (ParameterId.HammerResponse, SpecParameters.OffType),
        (ParameterId.DamperResonance, SpecParameters.OffType), (ParameterId.StringResonance, SpecParameters.OffType),
        (ParameterId.OpenStringResonance, SpecParameters.OffType), (ParameterId.AliquotResonance, SpecParameters.OffType),
        (ParameterId.DamperNoise, SpecParameters.OffType), (ParameterId.PedalActionNoise, SpecParameters.OffType),
        (ParameterId.KeyOnActionNoise, SpecParameters.OffType), (ParameterId.KeyOffActionNoise, SpecParameters.OffType),
    ];

    private readonly Model model;
    private readonly int[] values = new int[Count];

    public Settings(Model model)
    {
        this.model = model;
        foreach ((ParameterId id, int value) in WhereAbsent)
        {
            values[(int)id] = value;
        }

        foreach (Parameter row in model.Parameters)
        {
            values[(int)row.Id] = row.Default;
        }

        ResetSoundSource();
    }

    /// <summary>Raised by every write, also one of the value that was there.</summary>
    public event Action<ParameterId>? Written;

    /// <summary>Raised once after a write and all that it pushed, so that the sound never passes through a mixture.</summary>
    public event Action? Settled;

    public ReadOnlySpan<int> Values => values;

    public int this[ParameterId id] => values[(int)id];

    public bool IsOn(ParameterId id) => this[id] != 0;

    /// <summary>A parameter that is 0 at 40H, as a signed number.</summary>
    public int Signed(ParameterId id) => this[id] - MidiValue.Centre;

    /// <summary>Stores a value that the caller has checked.</summary>
    public void Write(ParameterId id, int value)
    {
        Store(id, value);
        Settled?.Invoke();
    }

    /// <summary>Returns Master Volume and the Patch parameters to their defaults, and pushes the panel's settings again.</summary>
    public void ResetSoundSource()
    {
        Store(ParameterId.MasterVolume, MidiValue.Max);
        Store(ParameterId.ChorusSendToReverb, 0);
        foreach (Parameter row in PatchRows)
        {
            Store(row.Id, row.Default);
        }

        Store(ParameterId.Tuning, this[ParameterId.Tuning]);
        Store(ParameterId.HallSimulator, this[ParameterId.HallSimulator]);
        Write(ParameterId.Chorus, this[ParameterId.Chorus]);
    }

    /// <summary>Takes over all values of an instrument of the same model.</summary>
    public void CopyFrom(ReadOnlySpan<int> others)
    {
        others.CopyTo(values);
        for (int id = 0; id < Count; id++)
        {
            Written?.Invoke((ParameterId)id);
        }

        Settled?.Invoke();
    }

    private void Store(ParameterId id, int value)
    {
        values[(int)id] = value;
        switch (id)
        {
            case ParameterId.Tuning:
                Store(ParameterId.MasterFineTune, FineTuning.ToMasterFineTune(value));
                break;
            case ParameterId.HallSimulator when model.Halls.WithNumber(value) is { } hall:
                Store(ParameterId.ReverbType, hall.Wire);
                break;
            case ParameterId.HallSimulator:
                Store(ParameterId.ReverbSwitch, 0);
                break;
            case ParameterId.ReverbType:
                Store(ParameterId.ReverbSwitch, 1);
                break;
            case ParameterId.Chorus when model.Choruses.WithNumber(value) is { } chorus:
                Store(ParameterId.ChorusType, chorus.Wire);
                break;
        }

        Written?.Invoke(id);
    }
}
