using CasioEmu.Files.Text;

namespace CasioEmu.Midi.Files;

/// <summary>
/// Reads a song from a Standard MIDI File (bare, RMID or MacBinary) or a .syx file, recognised by content. It plays what a
/// damaged file still holds and lists the faults. NAudio's reader refuses such files and makes an object for each event.
/// </summary>
internal static class MidiFileReader
{
    public const int MaxMegabytes = 64;
    public const int MaxBytes = MaxMegabytes * 1024 * 1024;

    /// <exception cref="InvalidDataException">The file is not MIDI, is over 64 MB or lasts over 6 hours.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static MidiSong Read(string path)
    {
        try
        {
            using FileStream file = Open(path);
            return Read(file);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    /// <exception cref="InvalidDataException">The bytes are not MIDI, are over 64 MB or last over 6 hours.</exception>
    public static MidiSong Read(ReadOnlySpan<byte> file)
    {
        RefuseIfTooLarge(file.Length);
        if (file.IsEmpty)
        {
            throw new InvalidDataException("Not a MIDI file: it is empty.");
        }

        return StandardMidiFile.TryRead(file)
            ?? SysExFile.TryRead(file)
            ?? throw new InvalidDataException("Not a MIDI file: it has no MThd header.");
    }

    /// <inheritdoc cref="Read(string)"/>
    public static MidiSong Read(Stream file)
    {
        long knownLength = file.CanSeek ? file.Length : 0;
        RefuseIfTooLarge(knownLength);

        // A pipe or a device has no length, so the limit is also checked while reading.
        var bytes = new MemoryStream((int)knownLength);
        byte[] buffer = new byte[64 * 1024];
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            RefuseIfTooLarge(bytes.Length + count);
            bytes.Write(buffer, 0, count);
        }

        return Read(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    private static FileStream Open(string path) =>
        Directory.Exists(path) ? throw new IOException($"{path}: This is a folder, not a MIDI file.")
        : Path.Exists(path) ? File.OpenRead(path)
        : throw new FileNotFoundException($"{path}: {FileNames.EncodingFault(path) ?? "No such file."}", path);

    private static void RefuseIfTooLarge(long length)
    {
        if (length > MaxBytes)
        {
            throw new InvalidDataException($"The file is over {MaxMegabytes} MB, the limit for a MIDI file.");
        }
    }
}
