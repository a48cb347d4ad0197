using System.Buffers.Binary;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Recordings;

/// <summary>
/// A take on disk. It only ever grows, so whatever stops the program, all that was flushed can be read back.
/// </summary>
/// <remarks>
/// Version 1: the 14 bytes "CasioEmu take\n", the version and the track from 0 as one byte each, then 12-byte records.
/// A record is a little-endian 64-bit count of microseconds, a MIDI message padded to three bytes, and the byte 01H.
/// The last record of a take that was stopped has the message FCH.
/// </remarks>
internal sealed class TakeFile : IDisposable
{
    public const string Extension = ".take";

    private const byte Version = 1;
    private const int RecordBytes = 12;
    private const byte RecordEnd = 1;

    /// <summary>No take is longer, so a later time is damage.</summary>
    private const long MaxMicroseconds = 1000L * 3600 * 1_000_000;

    /// <summary>Flushing survives a killed process. Only reaching the disk survives a power cut, and that is slow.</summary>
    private const int SyncMilliseconds = 500;

    private readonly FileStream file;
    private long nextSync;
    private bool isSynced;

    /// <summary>Starts a new file. No other program can read it until it is disposed.</summary>
    public TakeFile(string path, int track)
    {
        file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None);
        file.Write([.. Magic, Version, (byte)track]);
    }

    private static ReadOnlySpan<byte> Magic => "CasioEmu take\n"u8;

    /// <summary>Reads as far as the file is whole.</summary>
    /// <exception cref="InvalidDataException">It is no take, or one from a later version.</exception>
    public static (Take Take, MidiSong Song, bool WasStopped) Read(string path)
    {
        ReadOnlySpan<byte> bytes = File.ReadAllBytes(path);
        if (bytes.Length < Magic.Length + 2 || !bytes.StartsWith(Magic))
        {
            throw new InvalidDataException("it is not a recording");
        }

        if (bytes[Magic.Length] != Version)
        {
            throw new InvalidDataException("a newer version of CasioEmu wrote it");
        }

        var take = new Take(bytes[Magic.Length + 1]);
        for (bytes = bytes[(Magic.Length + 2)..]; bytes.Length >= RecordBytes && bytes[RecordBytes - 1] == RecordEnd;
            bytes = bytes[RecordBytes..])
        {
            long microseconds = BinaryPrimitives.ReadInt64LittleEndian(bytes);
            var message = ShortMessage.Read(bytes.Slice(sizeof(long), ShortMessage.MaxLength));
            if (microseconds <= MaxMicroseconds && message.Status == Status.Stop)
            {
                return (take, take.Finish(microseconds), true);
            }

            if (microseconds > MaxMicroseconds || !take.TryAdd(microseconds, message))
            {
                break;
            }
        }

        // A note struck just before the end should still be heard.
        return (take, take.Finish(take.Microseconds + 1_000_000), false);
    }

    /// <summary>Replaces a file that was cut short with a whole one.</summary>
    public static void Mend(string path, int track, MidiSong song)
    {
        string whole = path + ".mending";
        File.Delete(whole);
        using (var mended = new TakeFile(whole, track))
        {
            for (int i = 0; i < song.Count; i++)
            {
                mended.Add((long)Math.Round(song.SecondsAt(i) * 1e6), song.BytesAt(i));
            }

            mended.Stop((long)Math.Round(song.LengthSeconds * 1e6));
        }

        File.Move(whole, path, overwrite: true);
    }

    public void Add(long microseconds, ReadOnlySpan<byte> message)
    {
        Span<byte> record = stackalloc byte[RecordBytes];
        BinaryPrimitives.WriteInt64LittleEndian(record, microseconds);
        message.CopyTo(record[sizeof(long)..]);
        record[^1] = RecordEnd;
        file.Write(record);
        isSynced = false;
    }

    public void Flush()
    {
        if (!isSynced)
        {
            isSynced = Environment.TickCount64 >= nextSync;
            nextSync = isSynced ? Environment.TickCount64 + SyncMilliseconds : nextSync;
            file.Flush(flushToDisk: isSynced);
        }
    }

    public void Stop(long microseconds)
    {
        Add(microseconds, [(byte)Status.Stop]);
        file.Flush(flushToDisk: true);
    }

    public void Dispose() => file.Dispose();
}
