using CasioEmu.Files.Text;

namespace CasioEmu.Midi.Files;

/// <summary>A .syx file: messages back to back with no timing, as bytes or written out in hex.</summary>
internal static class SysExFile
{
    /// <summary>The messages, all at time zero, or null if the file is of another kind.</summary>
    public static MidiSong? TryRead(ReadOnlySpan<byte> file)
    {
        ReadOnlySpan<byte> bytes = file[0] == Wire.SysExStart ? file : ReadHex(file);
        if (bytes.IsEmpty || !Wire.IsStatus(bytes[0]))
        {
            return null;
        }

        var song = new MidiSongBuilder();
        var collector = new MessageCollector(song);
        collector.AddBytes(0, bytes);
        collector.EndTrack();
        return song.Build();
    }

    private static byte[] ReadHex(ReadOnlySpan<byte> file)
    {
        // The reader follows a byte-order mark: PowerShell redirects into UTF-16.
        using var reader = new StreamReader(new MemoryStream(file.ToArray()));
        string text = reader.ReadToEnd();
        try
        {
            return HexText.Parse(text);
        }
        catch (FormatException error)
        {
            // Only text that shows the start of a SysEx was meant as hex; anything else is simply not MIDI.
            bool isMeantAsHex = !text.Contains('\0') && text.Contains("F0 ", StringComparison.OrdinalIgnoreCase);
            return isMeantAsHex ? throw new InvalidDataException(error.Message, error) : [];
        }
    }
}
