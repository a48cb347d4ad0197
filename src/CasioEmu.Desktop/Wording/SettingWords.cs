using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Wording;

/// <summary>A setting as a pianist would speak of it.</summary>
internal sealed record SettingWords(ParameterId Id, string Title, string Help)
{
    /// <summary>A value's name, where the manual's says little.</summary>
    public static string Label(PianoParameter row, int value) => (row.Key, row.Label(value)) switch
    {
        (ParameterId.StretchTune, "Default") => "Each tone's own",
        (ParameterId.StretchTune, "Upper1") => "As the main tone",
        (ParameterId.StretchTune, [.. string kind, >= '1' and <= '9' and char number]) => $"{kind} {number}",
        (ParameterId.LidSimulator, "Default") => "As recorded",
        (_, "Default") => "Standard",
        (_, "Light Cho") => "Light Chorus",
        (_, "Type1") => "1 (least)",
        (_, "Type10") => "10 (most)",
        (_, ['T', 'y', 'p', 'e', .. string number]) => number,
        (_, string label) => label,
    };
}
