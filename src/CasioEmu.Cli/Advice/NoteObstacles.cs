using CasioEmu.Cli.Options;

namespace CasioEmu.Cli.Advice;

/// <summary>What keeps a setting from being heard on one note of a song.</summary>
/// <param name="setup">The command line.</param>
/// <param name="occasion">What is played.</param>
internal sealed class NoteObstacles(InstrumentSetup setup, Occasion occasion)
{
    public const string DrumsReason = "the song has only drums, whose keys are not pitches.";

    // Half Pedal Position moves nothing outside these depths, where the dampers are fully down or fully clear.
    private const int HalfPedalAbove = 8, HalfPedalBelow = 112, SwitchOn = 64;

    /// <returns>The reason and the remedy, or null if there is no obstacle.</returns>
    public string? To(Setting setting, SoundingNote note) => (SettingKinds.Of(setting.Parameter), setting.Parameter.Name) switch
    {
        (SettingKind.Pitch or SettingKind.Portamento, not ("tuning" or "master-fine-tune")) when note.IsDrum => DrumsReason,
        (_, "temperament-base-note") when IsDefault(note, "temperament-type") =>
            "equal temperament has no base note. Add --set temperament=NAME.",
        (SettingKind.Acoustics or SettingKind.HalfPedal, _) or (_, "hammer-response") when !note.IsGrand =>
            "it acts on the grand pianos, and none plays here. See --tone.",
        (_, "damper-resonance" or "damper-noise" or "pedal-action-noise") when !note.Dampers.Any(depth => depth > 0) =>
            "the song's piano never uses the damper pedal.",
        (SettingKind.HalfPedal, _) when !note.Dampers.Any(depth => depth is > HalfPedalAbove and < HalfPedalBelow) =>
            "the song's damper pedal is never half way down.",
        (_, "split" or "lower-volume") when note.Key >= note.Piano.Get(note.Piano.Model.GetParameter("split-point")) =>
            "no note lies below the split point. See --set split-point.",
        (_, "volume-sync-eq") when IsDefault(note, "volume") && IsDefault(note, "master-volume") =>
            "it acts below full volume alone. See --set volume.",
        (SettingKind.Portamento, _) => ToPortamento(setting, note),
        (SettingKind.Reverb, _) => ToReverb(setting, note),
        (SettingKind.Chorus, "chorus") when occasion.Route == Route.Keyboard => null,
        (SettingKind.Chorus, _) when !Sends(note, Audition.ChorusSend) =>
            "the song sends nothing to the chorus (CC93). 'casioemu render --keyboard --set chorus=NAME' does.",
        (_, "chorus-send-to-reverb") when IsHallOff(note) => "the hall is off. Use --hall NAME.",
        _ => null,
    };

    private static bool IsDefault(SoundingNote note, string name) =>
        note.Piano.Model.GetParameter(name) is var parameter && note.Piano.Get(parameter) == parameter.Default;

    private static string? ToPortamento(Setting setting, SoundingNote note)
    {
        bool isOn = note.Part.Controllers[Audition.Portamento] >= SwitchOn;
        return setting.Parameter.Name switch
        {
            "portamento-onoff" => isOn && !note.Sent.Contains(Audition.Portamento) ? null : "the song switches portamento itself.",
            _ when note.Sent.Contains(Audition.PortamentoTime) => "the song sets its own (CC5).",
            _ => isOn || note.Sent.Contains(Audition.PortamentoControl) ? null : "portamento is off. Add --set portamento=on.",
        };
    }

    private string? ToReverb(Setting setting, SoundingNote note)
    {
        bool isHall = setting.Parameter.Name is "hall-simulator" or "reverb" or "reverb-type";
        string value = setting.Parameter.Format(setting.Value);
        string remedy = !isHall ? " Use --hall NAME." : value == "off" ? "" : $" Use --hall {value}.";
        bool hasSend = setup.Choices.Hall is not null || Sends(note, Audition.ReverbSend)
            || (Sends(note, Audition.ChorusSend) && note.Piano.Model.HasCasioSysEx && !IsDefault(note, "chorus-send-to-reverb"));
        return !hasSend ? $"the song sends nothing to the reverb (CC91 is 0).{remedy}"
            : !isHall && IsHallOff(note) ? $"the hall is off.{remedy}"
            : null;
    }

    private bool IsHallOff(SoundingNote note) =>
        (note.Piano.Choices.Hall ?? note.Piano.Get("hall")) == "off" && !setup.Settings.Any(other => other.Parameter.Name == "reverb-type");

    private bool Sends(SoundingNote note, int controller) => occasion.HasFontSends || note.Part.Controllers[controller] > 0;
}
