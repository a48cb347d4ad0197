using CasioEmu.Codecs;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>Files that were opened together, sorted by what they hold. Of several of a kind, the first counts.</summary>
internal sealed record DroppedFiles(string? SoundFont, string? SysEx, string? Song, string? Audio)
{
    private enum Content
    {
        SoundFont,
        SysEx,
        Song,
        Audio,
    }

    public static DroppedFiles Sort(IEnumerable<string> paths)
    {
        ILookup<Content, string> sorted = paths.ToLookup(ContentOf);
        string? First(Content content) => sorted[content].FirstOrDefault();
        return new DroppedFiles(First(Content.SoundFont), First(Content.SysEx), First(Content.Song), First(Content.Audio));
    }

    // Whatever is not recognised goes to the MIDI reader, which says best what is wrong with it.
    private static Content ContentOf(string path)
    {
        if (!File.Exists(path))
        {
            return Content.Song;
        }

        Span<byte> head = stackalloc byte[12];
        using (FileStream file = File.OpenRead(path))
        {
            file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        }

        string extension = Path.GetExtension(path).ToUpperInvariant();
        return head[8..].SequenceEqual("sfbk"u8) || extension is ".SF2" or ".SF3" ? Content.SoundFont
            : AudioFiles.IsAudio(path) ? Content.Audio
            : head[0] == Midi.Wire.SysExStart || extension == ".SYX" ? Content.SysEx
            : Content.Song;
    }
}
