using CasioEmu.Cli.Options;

namespace CasioEmu.Cli.Advice;

/// <summary>What in a command line keeps a setting from being heard, whatever the song.</summary>
/// <param name="setup">The command line.</param>
/// <param name="piano">An instrument that has been set up from it.</param>
/// <param name="occasion">What is played.</param>
internal sealed class CommandObstacles(InstrumentSetup setup, Instrument piano, Occasion occasion)
{
    public const string DryReason = "--dry leaves out all effects and piano acoustics. Leave out --dry.";
    public const string AudioReason = "it acts on notes, and this is an audio file.";

    private bool IsOnKeyboard => occasion.Route == Route.Keyboard;

    /// <returns>The reason and the remedy, or null if there is no obstacle.</returns>
    public string? To(Setting setting) => (SettingKinds.Of(setting.Parameter), setting.Parameter.Name) switch
    {
        (_, "song-volume") when occasion.Route != Route.SongPlayer =>
            "it is the level of a song in 'casioemu play' and the window. Use --gain, or --set volume.",
        (_, "audio-volume") when occasion.Route != Route.AudioPlayer =>
            "it is the level of an audio file in 'casioemu play' and the window. Use --gain, or --set volume.",
        (_, "concert-play-volume") => "it is the level of audio that the window plays along with a song. Use --gain, or --set volume.",
        (SettingKind.Metronome, not "metronome") when !IsOn("metronome") => "it is the metronome's, which is off. Add --set metronome=on.",
        (SettingKind.Metronome or SettingKind.Level, _) => null,
        (not SettingKind.Master, _) when occasion.Route == Route.AudioPlayer => AudioReason,
        (SettingKind.Keyboard, _) => IsOnKeyboard ? OnKeyboard(setting) : OffKeyboard(setting),
        (SettingKind.Transmit, _) when !IsOnKeyboard || !occasion.HasMidiOut =>
            "it changes only what the keyboard transmits, which 'casioemu render --keyboard --midi-out FILE.mid' saves.",
        (SettingKind.Reverb or SettingKind.Chorus or SettingKind.Acoustics or SettingKind.Master, _) when setup.Options.Dry => DryReason,
        (SettingKind.Reverb, "hall-simulator" or "reverb" or "reverb-type") when setup.Choices.Hall is not null => "--hall takes its place.",
        (_, "headphone-mode") when !setup.Options.Headphones => "it acts on headphones alone. Add --headphones.",
        _ => null,
    };

    private static string OffKeyboard(Setting setting)
    {
        const string Reason = "it is a setting of the keyboard, and these notes come by MIDI.";
        string value = setting.Parameter.Format(setting.Value);
        int steps = setting.Value - setting.Parameter.Default;
        return setting.Parameter.Name switch
        {
            "tone" => $"{Reason} Use --tone {value}.",
            "transpose" => $"{Reason} Use --transpose {steps}.",
            "octave-shift" => $"{Reason} Use --transpose {12 * steps}.",
            _ => $"{Reason} 'casioemu render --keyboard' plays a song on the keyboard.",
        };
    }

    private string? OnKeyboard(Setting setting) => setting.Parameter.Name switch
    {
        "tone" when setup.Choices.Tone is not null => "--tone takes its place.",
        "layer" or "layer-balance" or "layer-detune" or "split" or "split-point" or "lower-volume" when IsOn("duet") =>
            "a duet takes the place of layer and split. Leave out --set duet=on.",
        "layer-balance" or "layer-detune" when !IsOn("layer") => "there is no layer. Add --set layer=NAME.",
        "split-point" or "lower-volume" when !IsOn("split") => "there is no split. Add --set split=NAME.",
        _ => null,
    };

    private bool IsOn(string name) => piano.Model.Parameters.Any(parameter => parameter.Name == name && piano.Get(parameter) != 0);
}
