using System.Buffers.Binary;
using CasioEmu.Midi.Bars;

namespace CasioEmu.Midi.Files;

/// <summary>Merges the tracks of a Standard MIDI File into one song.</summary>
internal static class StandardMidiFile
{
    public const int MaxHours = 6;

    private const int HeaderFieldBytes = 6;
    private const int HeaderBytes = TrackFinder.ChunkHeaderBytes + HeaderFieldBytes;
    private const int SequentialFormat = 2;

    /// <summary>The song, or null if the file is of another kind.</summary>
    public static MidiSong? TryRead(ReadOnlySpan<byte> wrapped)
    {
        ReadOnlySpan<byte> file = Wrappers.Unwrap(wrapped);
        if (!file.StartsWith(Wrappers.HeaderId))
        {
            return null;
        }

        if (file.Length < HeaderBytes)
        {
            throw new InvalidDataException("The MIDI file is truncated inside its header.");
        }

        int format = BinaryPrimitives.ReadUInt16BigEndian(file[8..]);
        int statedTracks = BinaryPrimitives.ReadUInt16BigEndian(file[10..]);
        short division = BinaryPrimitives.ReadInt16BigEndian(file[12..]);
        long headerEnd = TrackFinder.ChunkHeaderBytes + (long)TrackFinder.DeclaredLength(file);

        var song = new MidiSongBuilder();
        List<TrackSurvey> tracks =
            TrackFinder.Find(file, headerEnd > HeaderBytes && headerEnd < file.Length ? (int)headerEnd : HeaderBytes, statedTracks, song);
        CheckTracks(format, statedTracks, tracks, song);
        song.Title = tracks.Select(track => track.KaraokeTitle).FirstOrDefault(title => title is not null) ?? tracks[0].Name;

        List<TimedTrack> timed = format == SequentialFormat ? OneAfterAnother(tracks, division) : Together(tracks, division);
        double lengthSeconds = timed.Max(track => track.EndSeconds);
        if (lengthSeconds > TimeSpan.FromHours(MaxHours).TotalSeconds)
        {
            throw new InvalidDataException($"The song lasts over {MaxHours} hours, the limit for a MIDI file.");
        }

        song.Reserve(tracks.Sum(track => track.MessageCount));
        song.Meter = division < 0 ? []
            : format == SequentialFormat ? timed.ConvertAll(track => MeterOf([track], division))
            : [MeterOf(timed, division)];
        var collector = new MessageCollector(song);
        foreach (TimedTrack track in timed)
        {
            song.BeginTrack(track.Survey.Name);
            Collect(file, track, collector, song);
        }

        return song.Build(lengthSeconds);
    }

    private static void CheckTracks(int format, int statedTracks, List<TrackSurvey> tracks, MidiSongBuilder song)
    {
        if (tracks.Count == 0)
        {
            throw new InvalidDataException("The MIDI file has no tracks.");
        }

        if (tracks.Count != statedTracks)
        {
            song.Warn($"The header's track count is {statedTracks}, but the file holds {tracks.Count}.");
        }

        if (format > SequentialFormat || (format == 0 && tracks.Count > 1))
        {
            song.Warn($"The header's format, {format}, does not fit the file, which plays as format 1.");
        }

        if (tracks.SelectMany(track => track.Ports).Distinct().Skip(1).Any())
        {
            song.Warn("The song uses several MIDI ports, but the instrument has one MIDI IN: all share its 16 channels.");
        }
    }

    private static List<TimedTrack> Together(List<TrackSurvey> tracks, short division)
    {
        var tempo = new TempoMap(division, tracks.SelectMany(track => track.Tempos));
        return tracks.ConvertAll(track => new TimedTrack(track, tempo, 0));
    }

    private static List<TimedTrack> OneAfterAnother(List<TrackSurvey> tracks, short division)
    {
        var timed = new List<TimedTrack>();
        foreach (TrackSurvey track in tracks)
        {
            timed.Add(new TimedTrack(track, new TempoMap(division, track.Tempos), timed.Count > 0 ? timed[^1].EndSeconds : 0));
        }

        return timed;
    }

    /// <summary>Of tracks that share a tempo map.</summary>
    private static MeterSection MeterOf(List<TimedTrack> tracks, short division) => new(
        division,
        tracks.Max(track => track.Survey.EndTick),
        tracks.SelectMany(track => track.Survey.Signatures),
        tracks[0].SecondsAt);

    private static void Collect(ReadOnlySpan<byte> file, TimedTrack track, MessageCollector collector, MidiSongBuilder song)
    {
        Span<byte> message = stackalloc byte[3];
        var reader = new TrackReader(file[track.Survey.Extent]);
        while (reader.MoveNext())
        {
            double seconds = track.SecondsAt(reader.Tick);
            switch (reader.Status)
            {
                case TrackReader.MetaStatus:
                    break;
                case Wire.SysExStart:
                    collector.AddBytes(seconds, [Wire.SysExStart]);
                    collector.AddBytes(seconds, reader.Data);
                    break;
                case Wire.SysExEnd:
                    collector.AddBytes(seconds, reader.Data);
                    break;
                default:
                    collector.AddMessage(seconds, Repair(reader.Status, reader.Data, message, song));
                    break;
            }
        }

        collector.EndTrack();
    }

    private static Span<byte> Repair(byte status, ReadOnlySpan<byte> data, Span<byte> message, MidiSongBuilder song)
    {
        if (!Wire.IsChannelStatus(status))
        {
            song.Warn("A system message stands in a track without the F7 escape that it needs; it is sent all the same.");
        }

        message[0] = status;
        for (int i = 0; i < data.Length; i++)
        {
            message[i + 1] = Math.Min(data[i], Wire.MaxData);
            if (data[i] > Wire.MaxData)
            {
                song.Warn("A data byte over 127 is read as 127.");
            }
        }

        return message[..(data.Length + 1)];
    }

    private sealed record TimedTrack(TrackSurvey Survey, TempoMap Tempo, double StartSeconds)
    {
        public double EndSeconds => SecondsAt(Survey.EndTick);

        public double SecondsAt(long tick) => StartSeconds + Tempo.SecondsAt(tick);
    }
}
