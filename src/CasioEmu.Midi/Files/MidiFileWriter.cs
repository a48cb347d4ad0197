using System.Text;
using NAudio.Midi;

namespace CasioEmu.Midi.Files;

/// <summary>Writes songs as the tracks of a Standard MIDI File: format 0 for one, format 1 for several.</summary>
internal static class MidiFileWriter
{
    // A tick is about 0.1 ms at 120 beats a minute.
    private const int TicksPerBeat = 4800;
    private const int MaxDeltaTicks = 0x0FFFFFFF;
    private const int QuarterNoteBeat = 2;
    private const int ClocksPerBeat = 24;
    private const int ThirtySecondsPerBeat = 8;

    /// <summary>
    /// Each song's title names its track. Tempo and bar only place the grid that an editor draws; times do not change.
    /// </summary>
    public static void Write(Stream to, IReadOnlyList<MidiSong> tracks, double beatsPerMinute = 120, int beatsPerBar = 4)
    {
        int microsecondsPerBeat = (int)Math.Round(60e6 / beatsPerMinute);
        double ticksPerSecond = TicksPerBeat * 1e6 / microsecondsPerBeat;
        var file = new MidiEventCollection(tracks.Count > 1 ? 1 : 0, TicksPerBeat);
        foreach (MidiSong song in tracks.DefaultIfEmpty(new MidiSongBuilder().Build()))
        {
            IList<MidiEvent> track = file.AddTrack();
            if (song.Title is not null)
            {
                track.Add(new RawMetaEvent(MetaEventType.SequenceTrackName, 0, Encoding.UTF8.GetBytes(song.Title)));
            }

            if (file.Tracks == 1)
            {
                track.Add(new TempoEvent(microsecondsPerBeat, 0));
                track.Add(
                    new TimeSignatureEvent(0, Math.Max(1, beatsPerBar), QuarterNoteBeat, ClocksPerBeat, ThirtySecondsPerBeat));
            }

            for (int i = 0; i < song.Count; i++)
            {
                Append(track, new Message((long)Math.Round(song.SecondsAt(i) * ticksPerSecond), song.BytesAt(i).ToArray()));
            }

            Append(track, new MetaEvent(MetaEventType.EndTrack, 0, (long)Math.Round(song.LengthSeconds * ticksPerSecond)));
        }

        // NAudio seeks back to fill in each track's length, which a pipe does not allow.
        using var buffer = new MemoryStream();
        MidiFile.Export(buffer, file);
        to.Write(buffer.ToArray());
    }

    private static void Append(IList<MidiEvent> track, MidiEvent item)
    {
        // Empty text bridges a silence that one delta time cannot hold.
        for (long tick = track.Count > 0 ? track[^1].AbsoluteTime : 0; item.AbsoluteTime - tick > MaxDeltaTicks;)
        {
            tick += MaxDeltaTicks;
            track.Add(new TextEvent("", MetaEventType.TextEvent, tick));
        }

        track.Add(item);
    }

    /// <summary>A message written byte for byte. NAudio's own event types cannot hold an F7H escape.</summary>
    private sealed class Message(long tick, byte[] bytes) : MidiEvent(tick, 1, MidiCommandCode.Sysex)
    {
        public override void Export(ref long absoluteTime, BinaryWriter writer)
        {
            WriteVarInt(writer, (int)(AbsoluteTime - absoluteTime));
            absoluteTime = AbsoluteTime;
            if (Wire.IsChannelStatus(bytes[0]) && bytes.Length == Wire.LengthOf(bytes[0]))
            {
                writer.Write(bytes);
                return;
            }

            bool isSysEx = bytes[0] == Wire.SysExStart;
            ReadOnlySpan<byte> body = bytes.AsSpan(isSysEx ? 1 : 0);
            writer.Write(isSysEx ? Wire.SysExStart : Wire.SysExEnd);
            WriteVarInt(writer, body.Length);
            writer.Write(body);
        }
    }
}
