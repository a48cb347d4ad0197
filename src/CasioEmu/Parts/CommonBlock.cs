using CasioEmu.FrontPanel;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Sound.Effects;
using CasioEmu.Sound.Effects.Halls;
using CasioEmu.Sound.Mixing;
using CasioEmu.WorkArea;
using static CasioEmu.FrontPanel.ParameterId;

namespace CasioEmu.Parts;

/// <summary>The sound generator's common block (Celviano 1.3.1): sets the system effects and master from the parameters.</summary>
internal sealed class CommonBlock(Model model, SoundOptions options, Settings settings, Mixer mixer)
{
    /// <summary>Assumed: Default lies just over Type 5, so that every value sounds different.</summary>
    private const float DefaultLevel = 0.52f;

    /// <summary>Volume Sync EQ is at its full strength this far below full volume.</summary>
    private const float FullLiftDecibels = 36;

    private const float StrongestVolumeSync = 3;

    public void Refresh()
    {
        ChorusKind chorus = model.Choruses.WithWire(settings[ParameterId.ChorusType])?.Kind ?? ChorusKind.Chorus;
        mixer.SetHall(HallToHear());
        mixer.SetChorus(new ChorusSettings(
            chorus, Share(ChorusRate), Share(ChorusDepth), Share(ChorusFeedback), Share(ChorusTone), Share(ChorusSendToReverb)));
        mixer.SetAcoustics(new AcousticsSettings(
            (Lid)settings[LidSimulator],
            Level(DamperResonance),
            Level(StringResonance),
            Level(OpenStringResonance),
            Level(AliquotResonance),
            Level(DamperNoise),
            Level(PedalActionNoise),
            Level(KeyOnActionNoise),
            Level(KeyOffActionNoise)));

        float volume = Levels.Gain(settings[MasterVolume]) * Levels.Gain(settings[Volume]);
        float quietness = Math.Clamp(-20 * MathF.Log10(volume) / FullLiftDecibels, 0, 1);
        mixer.SetMaster(new MasterSettings(
            volume * Levels.FromDecibels((float)options.GainDecibels),
            settings.Signed(Brilliance),
            LoudnessLift: quietness * settings[VolumeSyncEq] / StrongestVolumeSync,
            Crossfeed: options.Headphones && settings.IsOn(HeadphoneMode)));
    }

    /// <summary>A chosen hall is shaped by the panel alone, so that no song can shrink it.</summary>
    private HallSettings HallToHear()
    {
        int? chosen = settings.Choices.Hall;
        HallType? type = chosen is int number ? model.Halls.WithNumber(number)
            : settings.IsOn(ReverbSwitch) ? model.Halls.WithWire(settings[ReverbType])
            : null;
        ReadOnlySpan<int> values = chosen is null ? settings.Values : settings.PanelValues;
        return new HallSettings(
            type?.Hall ?? Hall.Off,
            Levels.Share(values[(int)ReverbTime]),
            Levels.Share(values[(int)ReverbEarlyReflection]),
            Levels.Share(values[(int)ReverbHighDamp]),
            Levels.Share(values[(int)ReverbTone]));
    }

    private float Share(ParameterId id) => Levels.Share(settings[id]);

    private float Level(ParameterId id) => settings[id] == SpecParameters.DefaultType
        ? DefaultLevel
        : (settings[id] - SpecParameters.OffType) / (float)SpecParameters.TypeCount;
}
