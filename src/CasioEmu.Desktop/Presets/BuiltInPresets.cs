namespace CasioEmu.Desktop.Presets;

/// <summary>The presets that come with CasioEmu.</summary>
internal static class BuiltInPresets
{
    /// <summary>
    /// Settings as <c>--set</c> takes them. Of several values a model takes the first that it has, and it skips a setting
    /// that it lacks. A model that lacks a preset's first setting goes without the preset.
    /// </summary>
    private static readonly (string Name, string Settings)[] Rows =
    [
        ("Concert grand", "tone=berlin-grand|grand-piano-standard hall=berlin-hall|virtual-hall lid-simulator=full-open "
            + "damper-resonance=type7 string-resonance=type6"),
        ("Practice room", "tone=hamburg-grand|grand-piano-standard hall=room|reverb-1 reverb-time=52 lid-simulator=semi-open"),
        ("Nocturne", "tone=vienna-grand-mellow|grand-piano-mellow hall=salon|reverb-3 reverb-time=76 damper-resonance=type8 "
            + "damper-noise=type7"),
        ("Piano and strings", "layer=strings-1|strings layer-balance=62 tone=hamburg-grand hall=viennese-hall|berlin-hall|reverb-3"),
        ("Jazz trio", "split=acoustic-bass split-point=E3 lower-volume=108 tone=grand-piano-jazz hall=n-y-club|room"),
        ("Stage electric", "tone=electric-piano|electric-piano-1 chorus=light-cho|chorus2 hall=room|reverb-1"),
        ("Baroque", "tone=harpsichord tuning=415.5 temperament-type=werckmeister-iii touch=off hall=salon|reverb-1"),
        ("Cathedral organ", "tone=pipe-organ touch=off hall=french-cathedral|virtual-hall"),
    ];

    /// <summary>Each preset that a model can play, with its settings.</summary>
    public static IEnumerable<(string Name, (PianoParameter Parameter, int Value)[] Settings)> For(PianoModel model)
    {
        foreach ((string name, string text) in Rows)
        {
            (PianoParameter, int)?[] settings = Array.ConvertAll(text.Split(' '), setting => Find(model, setting.Split('=', '|')));
            if (settings[0] is not null)
            {
                yield return (name, [.. settings.OfType<(PianoParameter, int)>()]);
            }
        }
    }

    private static (PianoParameter, int)? Find(PianoModel model, string[] words)
    {
        PianoParameter? row = words[0] == "hall"
            ? model[FrontPanel.ParameterId.HallSimulator]
            : model.Parameters.FirstOrDefault(row => row.Name == words[0]);
        return words.Skip(1)
            .SelectMany(word => (row?.Values ?? []).Where(value => row!.Format(value) == word))
            .Select(value => ((PianoParameter, int)?)(row!, value))
            .FirstOrDefault();
    }
}
