using System.Buffers.Binary;

namespace CasioEmu.Midi.Files;

/// <summary>Walks a file's chunks to find its tracks. It trusts a chunk's length only as far as the contents bear it out.</summary>
internal static class TrackFinder
{
    public const int ChunkHeaderBytes = 8;

    // The header counts tracks in 16 bits.
    private const int MaxTracks = ushort.MaxValue;

    private static ReadOnlySpan<byte> TrackId => "MTrk"u8;

    public static List<TrackSurvey> Find(ReadOnlySpan<byte> file, int position, int statedTracks, MidiSongBuilder song)
    {
        var tracks = new List<TrackSurvey>();
        while (position < file.Length && tracks.Count < MaxTracks)
        {
            ReadOnlySpan<byte> rest = file[position..];
            if (rest.Length >= ChunkHeaderBytes && rest.StartsWith(TrackId))
            {
                tracks.Add(ReadTrack(file, ref position, song));
            }
            else if (IsChunk(rest))
            {
                song.Warn("A chunk that is not a MIDI track is skipped.");
                position += ChunkHeaderBytes + (int)DeclaredLength(rest);
            }
            else if (statedTracks > 0 && tracks.Count >= statedTracks)
            {
                // A file that was saved over a longer one keeps the end of the old one, whole tracks and all.
                song.Warn("Bytes after the last track are skipped.");
                break;
            }
            else
            {
                song.Warn("Bytes outside any track are skipped.");
                position = NextTrack(file, position + 1);
            }
        }

        return tracks;
    }

    public static uint DeclaredLength(ReadOnlySpan<byte> chunk) => BinaryPrimitives.ReadUInt32BigEndian(chunk[4..]);

    private static TrackSurvey ReadTrack(ReadOnlySpan<byte> file, ref int position, MidiSongBuilder song)
    {
        int start = position + ChunkHeaderBytes;
        long declaredEnd = start + (long)DeclaredLength(file[position..]);

        // A recorder that was stopped short leaves the length at zero, with the events after it.
        bool isUnfinished = declaredEnd == start && !IsChunk(file[start..]);
        int end = isUnfinished || declaredEnd > file.Length ? NextTrack(file, start) : (int)declaredEnd;
        var track = new TrackSurvey(file, start..end, song);
        int used = track.Extent.End.Value;
        position = file[used..].StartsWith(TrackId) ? used : end;

        string? fault = track.State switch
        {
            TrackState.Damaged => "A track is damaged, and plays up to the damage.",
            TrackState.Truncated => "A track is truncated, and plays as far as it goes.",
            TrackState.NoEndOfTrack when declaredEnd > end => "A track is truncated, and plays as far as it goes.",
            TrackState.NoEndOfTrack => "A track has no End of Track.",
            _ when used < position => "Bytes after an End of Track are skipped.",
            _ when used != declaredEnd => "A track's stated length is wrong.",
            _ => null,
        };
        if (fault is not null)
        {
            song.Warn(start == end && declaredEnd == end ? "A track is empty." : fault);
        }

        return track;
    }

    private static bool IsChunk(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= ChunkHeaderBytes
        && !bytes[..4].ContainsAnyExceptInRange((byte)' ', (byte)'~')
        && DeclaredLength(bytes) <= bytes.Length - ChunkHeaderBytes;

    private static int NextTrack(ReadOnlySpan<byte> file, int from) =>
        file[from..].IndexOf(TrackId) is >= 0 and int offset ? from + offset : file.Length;
}
