namespace CasioEmu.Cli.Advice;

/// <summary>What a setting acts on.</summary>
internal enum SettingKind
{
    Pitch,
    Portamento,
    HalfPedal,
    Keyboard,
    Transmit,
    Metronome,
    Reverb,
    Chorus,
    Acoustics,

    /// <summary>The colour of the whole output.</summary>
    Master,

    /// <summary>A plain volume.</summary>
    Level,
}

internal static class SettingKinds
{
    public static SettingKind Of(PianoParameter parameter) => (parameter.Topic, parameter.Name) switch
    {
        (_, "portamento-time" or "portamento-onoff") => SettingKind.Portamento,
        (_, "half-pedal-position") => SettingKind.HalfPedal,
        (_, "brilliance" or "volume-sync-eq" or "headphone-mode") => SettingKind.Master,
        ("Keyboard", _) or (_, "local-control") => SettingKind.Keyboard,
        ("Midi", _) => SettingKind.Transmit,
        ("Tuning", _) => SettingKind.Pitch,
        ("Metronome", _) => SettingKind.Metronome,
        ("Reverb", _) => SettingKind.Reverb,
        ("Chorus", _) => SettingKind.Chorus,
        ("Acoustics", _) => SettingKind.Acoustics,
        _ => SettingKind.Level,
    };

    /// <summary>The parameter that sounds for it. The panel pushes these three into the sound source, where a song can change them.</summary>
    public static PianoParameter Sounding(PianoModel model, PianoParameter parameter)
    {
        string? pushed = parameter.Name switch
        {
            "tuning" => "master-fine-tune",
            "hall-simulator" => "reverb-type",
            "chorus" => "chorus-type",
            _ => null,
        };
        return model.Parameters.FirstOrDefault(other => other.Name == pushed) ?? parameter;
    }
}
