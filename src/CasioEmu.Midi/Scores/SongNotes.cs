using System.Runtime.InteropServices;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Midi.Scores;

/// <summary>A song's messages read as notes, parts and pedal marks. Nothing changes after the constructor.</summary>
internal sealed class SongNotes
{
    public const int NoNote = -1;

    /// <summary>For a note that is never let go. Taken at its word, it would tie up a hand to the end.</summary>
    private const double UnendedSeconds = 1;

    /// <summary>How many held notes of one key are searched for that of an Off's own track.</summary>
    private const int MaxUnisons = 8;

    private readonly MidiSong song;
    private readonly List<ScoreNote> notes = [];
    private readonly List<ScorePart> parts = [];
    private readonly Dictionary<int, int> partIndexes = [];
    private readonly Channel[] channels = [.. Enumerable.Range(0, MidiValue.ChannelCount).Select(_ => new Channel())];
    private readonly ChannelVoices voices = new();

    public SongNotes(MidiSong song)
    {
        this.song = song;
        NoteOfMessage = new int[song.Count];
        Array.Fill(NoteOfMessage, NoNote);
        for (int i = 0; i < song.Count; i++)
        {
            Read(i);
        }

        Array.ForEach(channels, channel => channel.MovePedal(song.LengthSeconds, isDown: false));
    }

    /// <summary>In the order of their Note Ons, and with no hands yet.</summary>
    public IReadOnlyList<ScoreNote> Notes => notes;

    public IReadOnlyList<ScorePart> Parts => parts;

    /// <summary>For each message, the note that it starts or ends or is a prefix to, or <see cref="NoNote"/>.</summary>
    public int[] NoteOfMessage { get; }

    public bool HasCasioSysEx => voices.HasCasioSysEx;

    public IReadOnlyList<PedalMark> PedalMarksOf(int channel) => channels[channel].Marks;

    private void Read(int index)
    {
        var message = ShortMessage.Read(song.BytesAt(index));
        Channel channel = channels[message.Channel];
        switch (message)
        {
            case { Status: Status.NoteOn or Status.NoteOff }:
                NoteOfMessage[index] = message.IsNoteOn ? Start(index, message) : End(index, message);
                foreach (int prefix in channel.Prefixes)
                {
                    NoteOfMessage[prefix] = NoteOfMessage[index];
                }

                channel.Prefixes.Clear();
                break;
            case { Status: Status.ControlChange, Controller: Controller.VelocityPrefix }:
            case { Status: Status.ControlChange, Controller: Controller.PortamentoControl }:
                channel.Prefixes.Add(index);
                break;
            case { Status: Status.ControlChange, Controller: Controller.Damper or Controller.ResetAllControllers }:
                channel.MovePedal(song.SecondsAt(index), message.IsPedal && MidiValue.IsOn(message.Data2));
                break;
            case { Status: Status.ControlChange, Controller: Controller.AllSoundOff or >= Controller.AllNotesOff }:
                foreach (List<int>? held in channel.Held)
                {
                    held?.ForEach(note => EndAt(note, index));
                    held?.Clear();
                }

                break;
            default:
                voices.Follow(song.BytesAt(index));
                break;
        }
    }

    private int Start(int index, in ShortMessage message)
    {
        (int track, double seconds) = (song.TrackAt(index), song.SecondsAt(index));
        if (!partIndexes.TryGetValue((track * MidiValue.ChannelCount) + message.Channel, out int part))
        {
            partIndexes[(track * MidiValue.ChannelCount) + message.Channel] = part = parts.Count;
            (int channel, string? name) = (message.Channel, song.Tracks.ElementAtOrDefault(track)?.Name);
            parts.Add(new ScorePart(track, channel, name, voices.ProgramOf(channel), voices.IsDrums(channel)));
        }

        parts[part].Count(message.Data1);
        (channels[message.Channel].Held[message.Data1] ??= []).Add(notes.Count);
        notes.Add(
            new ScoreNote(seconds, Math.Min(seconds + UnendedSeconds, song.LengthSeconds), (byte)message.Data1, part));
        return notes.Count - 1;
    }

    /// <summary>
    /// Ends the key's oldest note, of the same track if there is one: two hands may hold a key on one channel.
    /// </summary>
    private int End(int index, in ShortMessage message)
    {
        if (channels[message.Channel].Held[message.Data1] is not { Count: > 0 } held)
        {
            return NoNote;
        }

        int place = 0;
        for (int i = Math.Min(held.Count, MaxUnisons) - 1; held.Count > 1 && i >= 0; i--)
        {
            place = parts[notes[held[i]].Part].Track == song.TrackAt(index) ? i : place;
        }

        int note = held[place];
        held.RemoveAt(place);
        EndAt(note, index);
        return note;
    }

    private void EndAt(int note, int index) =>
        CollectionsMarshal.AsSpan(notes)[note] = notes[note] with { EndSeconds = song.SecondsAt(index) };

    private sealed class Channel
    {
        private double? pedalDownSeconds;

        /// <summary>By key: the notes that have not ended, oldest first.</summary>
        public List<int>?[] Held { get; } = new List<int>?[MidiValue.KeyCount];

        /// <summary>The messages that wait for the next note.</summary>
        public List<int> Prefixes { get; } = [];

        public List<PedalMark> Marks { get; } = [];

        public void MovePedal(double seconds, bool isDown)
        {
            if (!isDown && pedalDownSeconds is double down)
            {
                Marks.Add(new PedalMark(down, seconds));
            }

            pedalDownSeconds = isDown ? pedalDownSeconds ?? seconds : null;
        }
    }
}
