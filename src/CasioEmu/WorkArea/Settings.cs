using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parameters;

namespace CasioEmu.WorkArea;

/// <summary>
/// The value of every parameter. Spec parameters are the panel and Patch parameters the sound source: a Spec write
/// pushes its value into Patch, and a Patch write leaves Spec alone. Instrument's thread only.
/// </summary>
/// <remarks>
/// Each value is kept twice: as the player set it, and as it sounds. A song changes only the second, so a reset can return
/// to the first.
/// </remarks>
internal sealed class Settings
{
    public const int Count = Snapshot.ValueCount;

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

    /// <summary>What a universal message or a Patch write can change.</summary>
    private static readonly ParameterId[] SoundSource =
    [
        ParameterId.MasterVolume, ParameterId.ChorusSendToReverb, ParameterId.Tuning, ParameterId.HallSimulator, ParameterId.ReverbSwitch,
        .. PatchRows.Select(row => row.Id),
    ];

    private readonly Model model;
    private readonly int[] values = new int[Count];
    private readonly int[] panel = new int[Count];
    private bool isPanelChosen;

    public Settings(Model model)
    {
        this.model = model;
        foreach ((ParameterId id, int value) in WhereAbsent)
        {
            values[(int)id] = value;
        }

        foreach (Parameter row in PatchRows.Concat(model.Parameters))
        {
            values[(int)row.Id] = row.Default;
        }

        values.CopyTo(panel, 0);
        foreach (ParameterId id in (ParameterId[])[ParameterId.Tuning, ParameterId.HallSimulator, ParameterId.Chorus])
        {
            Store(id, this[id], isOnPanel: true);
        }
    }

    /// <summary>Raised by every write, also one of the value that was there.</summary>
    public event Action<ParameterId>? Written;

    /// <summary>Raised once after a write and all that it pushed, so that the sound never passes through a mixture.</summary>
    public event Action? Settled;

    /// <summary>Raised when <see cref="Choices"/> has changed, before <see cref="Settled"/>.</summary>
    public event Action? Chosen;

    /// <summary>What the listener wants to hear, above all that the parameters and messages say.</summary>
    public ChoiceNumbers Choices { get; private set; }

    /// <summary>As they were given, without what <see cref="ChoosePanel"/> adds.</summary>
    public ChoiceNumbers GivenChoices { get; private set; }

    /// <summary>The number of the keyboard's main tone.</summary>
    public int MainTone => Choices.Tone ?? this[ParameterId.Tone];

    public ReadOnlySpan<int> Values => values;

    /// <summary>The values as the player set them, on the panel or by a Spec write.</summary>
    public ReadOnlySpan<int> PanelValues => panel;

    public int this[ParameterId id] => values[(int)id];

    public bool IsOn(ParameterId id) => this[id] != 0;

    /// <summary>A parameter that is 0 at 40H, as a signed number.</summary>
    public int Signed(ParameterId id) => this[id] - MidiValue.Centre;

    /// <summary>Stores a value that the caller has checked, until the next reset.</summary>
    public void Write(ParameterId id, int value)
    {
        Store(id, value, isOnPanel: false);
        Settled?.Invoke();
    }

    /// <summary>Stores a value that the caller has checked, as the player's own.</summary>
    public void WritePanel(ParameterId id, int value)
    {
        Store(id, value, isOnPanel: true);
        UpdateChoices();
        Settled?.Invoke();
    }

    /// <summary>A tone or hall that the model lacks counts as not chosen.</summary>
    public void Choose(in ChoiceNumbers choices)
    {
        GivenChoices = choices with
        {
            Tone = Offered(ParameterId.Tone, choices.Tone),
            Hall = Offered(ParameterId.HallSimulator, choices.Hall),
            Transpose = Math.Clamp(choices.Transpose, -ChoiceNumbers.MaxTranspose, ChoiceNumbers.MaxTranspose),
        };
        Choices = WithPanel(GivenChoices);
        Chosen?.Invoke();
        Settled?.Invoke();
    }

    /// <summary>While this is on, the panel's tone and hall count as chosen where no others are.</summary>
    public void ChoosePanel(bool isChosen)
    {
        isPanelChosen = isChosen;
        if (UpdateChoices())
        {
            Settled?.Invoke();
        }
    }

    /// <summary>Undoes every write but the player's own.</summary>
    public void ReturnToPanel()
    {
        for (int id = 0; id < Count; id++)
        {
            if (values[id] != panel[id])
            {
                values[id] = panel[id];
                Written?.Invoke((ParameterId)id);
            }
        }

        Settled?.Invoke();
    }

    /// <summary>Returns all that a song can change to the panel's values.</summary>
    public void ResetSoundSource()
    {
        foreach (ParameterId id in SoundSource)
        {
            values[(int)id] = panel[(int)id];
            Written?.Invoke(id);
        }

        Settled?.Invoke();
    }

    /// <summary>Takes over all values of an instrument of the same model.</summary>
    public void CopyFrom(ReadOnlySpan<int> otherValues, ReadOnlySpan<int> otherPanel)
    {
        otherValues.CopyTo(values);
        otherPanel.CopyTo(panel);
        for (int id = 0; id < Count; id++)
        {
            Written?.Invoke((ParameterId)id);
        }

        Settled?.Invoke();
    }

    private bool UpdateChoices()
    {
        (ChoiceNumbers before, Choices) = (Choices, WithPanel(GivenChoices));
        if (Choices != before)
        {
            Chosen?.Invoke();
        }

        return Choices != before;
    }

    private ChoiceNumbers WithPanel(in ChoiceNumbers given) => !isPanelChosen ? given : given with
    {
        Tone = given.Tone ?? panel[(int)ParameterId.Tone],
        Hall = given.Hall ?? (panel[(int)ParameterId.ReverbSwitch] == 0
            ? panel[(int)ParameterId.HallSimulator]
            : model.Halls.WithWire(panel[(int)ParameterId.ReverbType])?.Number),
    };

    private int? Offered(ParameterId id, int? value) => value is int number && model.Parameters.Find(id)!.Accepts(number) ? value : null;

    private void Store(ParameterId id, int value, bool isOnPanel)
    {
        values[(int)id] = value;
        panel[(int)id] = isOnPanel ? value : panel[(int)id];
        switch (id)
        {
            case ParameterId.Tuning:
                Store(ParameterId.MasterFineTune, FineTuning.ToMasterFineTune(value), isOnPanel);
                break;
            case ParameterId.HallSimulator when model.Halls.WithNumber(value) is { } hall:
                Store(ParameterId.ReverbType, hall.Wire, isOnPanel);
                break;
            case ParameterId.HallSimulator:
                Store(ParameterId.ReverbSwitch, 0, isOnPanel);
                break;
            case ParameterId.ReverbType:
                Store(ParameterId.ReverbSwitch, 1, isOnPanel);
                break;
            case ParameterId.Chorus when model.Choruses.WithNumber(value) is { } chorus:
                Store(ParameterId.ChorusType, chorus.Wire, isOnPanel);
                break;
        }

        Written?.Invoke(id);
    }
}
