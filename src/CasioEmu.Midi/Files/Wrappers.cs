using System.Buffers.Binary;

namespace CasioEmu.Midi.Files;

/// <summary>The containers that a Standard MIDI File comes in.</summary>
internal static class Wrappers
{
    private const int RiffHeaderBytes = 12;
    private const int RiffChunkHeaderBytes = 8;
    private const int MacBinaryHeaderBytes = 128;
    private const int MacBinaryDataLengthOffset = 83;

    public static ReadOnlySpan<byte> HeaderId => "MThd"u8;

    /// <summary>The MIDI file inside an RMID or MacBinary file; any other file as it is.</summary>
    public static ReadOnlySpan<byte> Unwrap(ReadOnlySpan<byte> file)
    {
        if (file.Length > RiffHeaderBytes && file.StartsWith("RIFF"u8) && file[8..].StartsWith("RMID"u8))
        {
            return RiffData(file[RiffHeaderBytes..]);
        }

        if (file.Length > MacBinaryHeaderBytes && file[0] == 0 && file[MacBinaryHeaderBytes..].StartsWith(HeaderId))
        {
            return Limit(file[MacBinaryHeaderBytes..], BinaryPrimitives.ReadUInt32BigEndian(file[MacBinaryDataLengthOffset..]));
        }

        return file;
    }

    private static ReadOnlySpan<byte> RiffData(ReadOnlySpan<byte> chunks)
    {
        while (chunks.Length >= RiffChunkHeaderBytes)
        {
            uint length = BinaryPrimitives.ReadUInt32LittleEndian(chunks[4..]);
            ReadOnlySpan<byte> body = chunks[RiffChunkHeaderBytes..];
            if (chunks.StartsWith("data"u8))
            {
                return Limit(body, length);
            }

            chunks = body[(int)Math.Min((long)length + (length & 1), body.Length)..];
        }

        return [];
    }

    // A length of zero was never filled in.
    private static ReadOnlySpan<byte> Limit(ReadOnlySpan<byte> bytes, uint length) =>
        length > 0 && length < bytes.Length ? bytes[..(int)length] : bytes;
}
