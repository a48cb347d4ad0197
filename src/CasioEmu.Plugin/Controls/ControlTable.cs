using System.Globalization;

namespace CasioEmu.Plugin.Controls;

/// <summary>
/// The host's parameters, made from the instrument's tables. Projects store their IDs, symbols and steps, so a row is only
/// ever added at the end, and no list changes its length or order.
/// </summary>
internal static class ControlTable
{
    /// <summary>Step 0 of the tone and the hall: nothing is chosen, and the track's own messages decide.</summary>
    public const int FollowsMidi = 0;

    private const string FollowsMidiText = "Follow MIDI";

    /// <summary>The model that has every setting.</summary>
    public static PianoModel Flagship { get; } = PianoModel.Find(new InstrumentOptions().Model);

    public static HostControl Model { get; } =
        new(0, "model", "Model", [.. PianoModel.All.Select(model => model.Name.ToUpperInvariant())], DefaultStep: 0);

    public static HostControl Tone { get; } =
        new(1, "tone", "Tone", [FollowsMidiText, .. Flagship.Tones.Select(tone => tone.Name)], FollowsMidi);

    public static HostControl Hall { get; } =
        new(2, "hall", "Hall", [FollowsMidiText, .. PianoModel.All.SelectMany(HallsOf).Distinct()], FollowsMidi);

    /// <summary>By ID.</summary>
    public static HostControl[] All { get; } =
    [
        Model,
        Tone,
        Hall,
        Number(3, "volume", "volume"),
        Number(4, "tuning", "tuning"),
        List(5, "temperament", "temperament-type") with { Title = "Temperament" },
        List(6, "base_note", "temperament-base-note"),
        List(7, "stretch_tune", "stretch-tune"),
        Number(8, "brilliance", "brilliance"),
        List(9, "lid", "lid-simulator") with { Title = "Lid" },
        List(10, "damper_resonance", "damper-resonance"),
        List(11, "string_resonance", "string-resonance"),
        List(12, "open_string_resonance", "open-string-resonance"),
        List(13, "aliquot_resonance", "aliquot-resonance"),
        List(14, "damper_noise", "damper-noise"),
        List(15, "pedal_noise", "pedal-action-noise"),
        List(16, "key_on_noise", "key-on-action-noise"),
        List(17, "key_off_noise", "key-off-action-noise"),
    ];

    public static int[] DefaultSteps() => [.. All.Select(control => control.DefaultStep)];

    public static PianoParameter? SettingOf(PianoModel model, string? name) => model.Parameters.FirstOrDefault(row => row.Name == name);

    public static IEnumerable<string> HallsOf(PianoModel model) => LabelsOf(model.GetParameter("hall"));

    private static string[] LabelsOf(PianoParameter row) => [.. row.Values.Select(row.Label)];

    private static HostControl List(int id, string symbol, string setting)
    {
        PianoParameter row = SettingOf(Flagship, setting)!;
        return new(id, symbol, row.Title, LabelsOf(row), row.Values.ToList().IndexOf(row.Default)) { Setting = setting, Unit = row.Unit };
    }

    private static HostControl Number(int id, string symbol, string setting)
    {
        HostControl control = List(id, symbol, setting);
        decimal Plain(int step) => decimal.Parse(control.Texts[step], CultureInfo.InvariantCulture);
        return control with { IsList = false, Lowest = (double)Plain(0), Spacing = (double)(Plain(1) - Plain(0)) };
    }
}
