namespace CasioEmu.Midi.Files;

/// <summary>
/// Adds the bytes of one track after another to a song, as whole messages. Joining a SysEx's packets here, before the
/// tracks are merged, keeps another track's notes from cutting it short.
/// </summary>
internal sealed class MessageCollector : IMidiSink
{
    private readonly MidiSongBuilder song;
    private readonly MidiStreamParser parser;
    private double seconds;

    public MessageCollector(MidiSongBuilder song)
    {
        this.song = song;
        parser = new MidiStreamParser(this);
    }

    public void AddMessage(double atSeconds, ReadOnlySpan<byte> message)
    {
        if (parser.IsInsideSysEx)
        {
            song.Add(atSeconds, message);
        }
        else
        {
            AddBytes(atSeconds, message);
        }
    }

    public void AddBytes(double atSeconds, ReadOnlySpan<byte> bytes)
    {
        seconds = atSeconds;
        parser.Feed(bytes);
    }

    public void EndTrack()
    {
        parser.Reset();
        if (parser.DiscardedSysExCount > 0)
        {
            song.Warn("A SysEx message is over 64 KB or has no F7 at its end, and is discarded.");
        }

        if (parser.StrayByteCount > 0)
        {
            song.Warn("Some bytes form no MIDI message, and are skipped.");
        }
    }

    void IMidiSink.Receive(ReadOnlySpan<byte> message) => song.Add(seconds, message);
}
