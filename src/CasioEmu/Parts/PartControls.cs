using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Parameters;
using CasioEmu.Sound.Mixing;
using CasioEmu.Sound.Notes;
using CasioEmu.WorkArea;

namespace CasioEmu.Parts;

/// <summary>One part's controller values, and what they do to its sound. The manuals give no amounts, so all are assumed.</summary>
internal sealed class PartControls(NoteGroup group, Strip strip, Settings settings)
{
    private const int InitialReverbSend = 40;
    private const float VibratoCents = 50;
    private const float VibratoHertz = 5.5f;
    private const float VibratoDelaySeconds = 0.06f;

    // How many doublings a controller reaches to either side of its centre.
    private const float VibratoRateOctaves = 1.25f;
    private const float VibratoDelayOctaves = 5;
    private const float EnvelopeOctaves = 3;
    private const float CutoffOctaves = 4;
    private const float ResonanceOctaves = 2.5f;

    private const float SlowestAttackSeconds = 0.9f;

    private static readonly (Controller Controller, int Value)[] PerformanceDefaults =
    [
        (Controller.Modulation, 0), (Controller.Expression, MidiValue.Max), (Controller.Portamento, 0),
        (Controller.Damper, 0), (Controller.Sostenuto, 0), (Controller.Soft, 0), (Controller.VelocityPrefix, 0),
    ];

    /// <summary>What Reset All Controllers leaves alone.</summary>
    private static readonly (Controller Controller, int Value)[] SettingDefaults =
    [
        (Controller.BankSelect, 0), (Controller.Volume, 100), (Controller.Pan, MidiValue.Centre),
        (Controller.ReverbSend, InitialReverbSend), (Controller.ChorusSend, 0), (Controller.PortamentoTime, 0),
        (Controller.AttackTime, MidiValue.Centre), (Controller.ReleaseTime, MidiValue.Centre),
        (Controller.FilterCutoff, MidiValue.Centre), (Controller.FilterResonance, MidiValue.Centre),
        (Controller.VibratoRate, MidiValue.Centre), (Controller.VibratoDepth, MidiValue.Centre),
        (Controller.VibratoDelay, MidiValue.Centre),
    ];

    private static readonly (Controller Controller, int Value)[] AllDefaults = [.. SettingDefaults, .. PerformanceDefaults];

    private RegisteredParameters rpn = new();
    private bool staysDry;

    /// <summary>The controllers that set a part up, as against those that its player's hands and feet hold.</summary>
    public static IReadOnlyList<Controller> Lasting { get; } =
        [.. SettingDefaults.Select(row => row.Controller), Controller.Expression, Controller.Portamento];

    /// <summary>After changing it, call <see cref="Retune"/>.</summary>
    public ref RegisteredParameters Rpn => ref rpn;

    /// <summary>The source key of a Portamento Control that waits for its note.</summary>
    public int? PortamentoSource { get; set; }

    /// <summary>The part's and the master's fine tuning.</summary>
    public float FineCents { get; private set; }

    /// <summary>The part's and the master's coarse tuning.</summary>
    public int CoarseSemitones { get; private set; }

    public float ReleaseScale => Doubled(Controller.ReleaseTime, EnvelopeOctaves);

    public float AttackScale => Doubled(Controller.AttackTime, EnvelopeOctaves);

    public float AttackSeconds => SlowestAttackSeconds * MathF.Pow(Math.Max(0, Offset(Controller.AttackTime)), 2);

    /// <summary>An octave takes 5 ms at Portamento Time 0, and twice as long with every 12 steps.</summary>
    public float GlideCentsPerSecond => 1200 / (0.005f * float.Exp2(this[Controller.PortamentoTime] / 12f));

    /// <summary>The values live where a SoundFont's modulators read them.</summary>
    private ModulatorInputs Values => group.Inputs;

    public int this[Controller controller]
    {
        get => Values[(int)controller];
        set
        {
            Values[(int)controller] = value;
            Apply(controller);
        }
    }

    public bool IsOn(Controller controller) => MidiValue.IsOn(this[controller]);

    public void SetPressure(int value)
    {
        Values[ModulatorInputs.Pressure] = value;
        ApplyVibrato();
    }

    public void SetBend(int value14)
    {
        Values[ModulatorInputs.PitchWheel] = value14;
        Retune();
    }

    public void Retune()
    {
        const int Reach = PatchParameters.MaxCoarseSemitones;
        int masterSteps = settings[ParameterId.MasterFineTune] - PatchParameters.FineTuneCentre;
        float bend = (Values[ModulatorInputs.PitchWheel] - MidiValue.Centre14) / (float)MidiValue.Centre14;
        Values[ModulatorInputs.PitchWheelRange] = rpn.BendSemitones;
        FineCents = rpn.FineCents + (float)(masterSteps * PatchParameters.CentsPerFineTuneStep);
        CoarseSemitones = rpn.CoarseSemitones + Math.Clamp(settings.Signed(ParameterId.MasterCoarseTune), -Reach, Reach);
        group.FineCents = FineCents + (100 * rpn.BendSemitones * bend);
        group.CoarseCents = 100 * CoarseSemitones;
    }

    public void ResetPerformance() => Reset(PerformanceDefaults);

    public void ResetAll()
    {
        rpn = new RegisteredParameters();
        Reset(AllDefaults);
        this[Controller.PortamentoTime] = settings[ParameterId.PortamentoTime];
        this[Controller.Portamento] = settings[ParameterId.PortamentoOnOff] * MidiValue.Max;
    }

    public void Restore(ReadOnlySpan<int> lasting, in RegisteredParameters registered)
    {
        for (int i = 0; i < lasting.Length; i++)
        {
            this[Lasting[i]] = lasting[i];
        }

        rpn = registered;
        Retune();
    }

    /// <summary>Keeps the part out of the reverb, even where a hall is chosen.</summary>
    public void KeepDry()
    {
        staysDry = true;
        this[Controller.ReverbSend] = 0;
    }

    /// <summary>A hall that the listener chose is heard, though most exported scores turn the send down to 0.</summary>
    public void ApplySends()
    {
        int least = settings.Choices.Hall is null || staysDry ? 0 : InitialReverbSend;
        strip.SetSends(Levels.Share(Math.Max(least, this[Controller.ReverbSend])), Levels.Share(this[Controller.ChorusSend]));
    }

    /// <summary>Stores every value before it applies any, so that the sound never passes through a mixture.</summary>
    private void Reset((Controller Controller, int Value)[] defaults)
    {
        foreach ((Controller controller, int value) in defaults)
        {
            Values[(int)controller] = value;
        }

        foreach ((Controller controller, _) in defaults)
        {
            Apply(controller);
        }

        PortamentoSource = null;
        rpn.Selected = Parts.Rpn.Null;
        SetPressure(0);
        SetBend(MidiValue.Centre14);
    }

    private void Apply(Controller controller)
    {
        switch (controller)
        {
            case Controller.Volume or Controller.Expression:
                strip.SetLevel(Levels.Gain(this[Controller.Volume]) * Levels.Gain(this[Controller.Expression]));
                break;
            case Controller.Pan:
                strip.SetPan(Offset(Controller.Pan));
                break;
            case Controller.ReverbSend or Controller.ChorusSend:
                ApplySends();
                break;
            case Controller.Modulation or Controller.VibratoRate or Controller.VibratoDepth or Controller.VibratoDelay:
                ApplyVibrato();
                break;
            case Controller.FilterCutoff or Controller.FilterResonance:
                ApplyFilter();
                break;
        }
    }

    private void ApplyVibrato()
    {
        float played = Levels.Share(this[Controller.Modulation]) + Levels.Share(Values[ModulatorInputs.Pressure]);

        // Below its centre, Vibrato Depth scales what is played. Above, it adds vibrato even to a tone that has none.
        float shift = Offset(Controller.VibratoDepth);
        group.Vibrato = new Vibrato(
            VibratoCents * (shift < 0 ? played * (1 + shift) : played + shift),
            VibratoHertz * Doubled(Controller.VibratoRate, VibratoRateOctaves),
            VibratoDelaySeconds * Doubled(Controller.VibratoDelay, VibratoDelayOctaves),
            WheelCents: VibratoCents * Levels.Share(this[Controller.Modulation]) * Math.Min(1, 1 + shift));
        float delayScale = Doubled(Controller.VibratoDelay, VibratoDelayOctaves);
        Values.OwnVibrato = new VibratoChange(
            DepthScale: Math.Min(1, 1 + shift),
            RateScale: Doubled(Controller.VibratoRate, VibratoRateOctaves),
            DelayScale: Math.Min(1, delayScale),
            ExtraDelaySeconds: VibratoDelaySeconds * Math.Max(0, delayScale - 1));
    }

    private void ApplyFilter()
    {
        // A sample has no closed filter to open, so above the centre the treble is lifted instead.
        float shift = Offset(Controller.FilterCutoff);
        float closing = Math.Max(0, 1 + (4 * shift));
        group.Filter.Set(new ToneSetting(
            ToneSetting.Flat.CutoffHertz * float.Exp2(CutoffOctaves * Math.Min(0, shift)),
            TrebleGain: shift < 0 ? closing * closing : 1 + (1.5f * shift),
            PeakGain: Doubled(Controller.FilterResonance, ResonanceOctaves)));
    }

    private float Offset(Controller controller) => Levels.Offset(this[controller]);

    private float Doubled(Controller controller, float octaves) => float.Exp2(octaves * Offset(controller));
}
