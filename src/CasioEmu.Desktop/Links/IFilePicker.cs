namespace CasioEmu.Desktop.Links;

/// <param name="Name">As a file dialog lists it.</param>
/// <param name="Extensions">Without dots. A saved file gets the first.</param>
internal sealed record FileKind(string Name, params string[] Extensions)
{
    public static FileKind Song { get; } =
        new("Songs and recordings", "mid", "midi", "kar", "rmi", "smf", "wav", "flac", "mp3", "opus", "ogg");

    public static FileKind Midi { get; } = new("MIDI files", "mid");

    public static FileKind SoundFont { get; } = new("SoundFonts", "sf2", "sf3");

    public static FileKind SysEx { get; } = new("SysEx files", "syx");
}

/// <summary>Asks the user for files.</summary>
internal interface IFilePicker
{
    /// <summary>Empty when the user cancels.</summary>
    Task<IReadOnlyList<string>> OpenAsync(string title, FileKind kind, bool allowsSeveral = false);

    /// <summary>Null when the user cancels.</summary>
    Task<string?> SaveAsync(string title, FileKind kind, string suggestedName);
}
