using CasioEmu.Codecs;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Bars;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.Recordings;

/// <summary>
/// Puts together again what the song player played along with a take, in the take's time: with its tempo, waits, repeats
/// and muted hands. It reads the song's own files.
/// </summary>
internal sealed class Backing
{
    /// <summary>A chord is held through a wait, but not through a pause of any length.</summary>
    private const double LongestHoldSeconds = 3;

    private const double FadeSeconds = 0.005;

    private readonly MidiSongBuilder built = new();
    private readonly List<ShortMessage> held = [];
    private readonly PedalDepths[] pedals = new PedalDepths[MidiValue.ChannelCount];

    /// <summary>Null if no MIDI file played.</summary>
    /// <exception cref="IOException">A song is no longer where it was.</exception>
    public static MidiSong? NotesOf(IEnumerable<Accompaniment> songs)
    {
        var backing = new Backing();
        foreach ((SongSource source, List<Passage> passages) in songs.Where(song => song.Source.Song is not null))
        {
            var score = Score.Of(LostNoteOffs.Restore(MidiFileReader.Read(Present(source.Song!))));
            score = source.PartHands.Count == score.Parts.Count ? score.With(source.PartHands) : score;
            backing.Add(score, passages);
        }

        backing.built.Title = "Song";
        return backing.built.Count == 0 ? null : backing.built.Build();
    }

    /// <summary>Null if no recording played.</summary>
    /// <exception cref="IOException">A recording is no longer where it was.</exception>
    public static AudioClip? AudioOf(IEnumerable<Accompaniment> songs, double seconds, int sampleRate)
    {
        float[]? mixed = null;
        int SampleAt(double time) => 2 * (int)Math.Min(Math.Round(time * sampleRate), Array.MaxLength / 2);
        foreach ((SongSource source, List<Passage> passages) in songs.Where(song => song.Source.Audio is not null))
        {
            ReadOnlySpan<float> samples = AudioFiles.Read(Present(source.Audio!), sampleRate).Samples.Span;
            mixed ??= new float[SampleAt(seconds)];
            foreach (Passage passage in passages)
            {
                (int from, int at) = (SampleAt(passage.From), SampleAt(passage.At));
                int count = Math.Min(Math.Min(SampleAt(passage.To), samples.Length) - from, mixed.Length - at);
                for (int i = 0; i < count; i++)
                {
                    float fade = Math.Min(1, Math.Min(i, count - i) / (float)SampleAt(FadeSeconds));
                    mixed[at + i] += fade * samples[from + i];
                }
            }
        }

        return mixed is null ? null : new AudioClip(mixed, sampleRate);
    }

    private static string Present(string path) => File.Exists(path)
        ? path
        : throw new FileNotFoundException($"The song is no longer at {path}. Put it back, or export without the song.");

    private void Add(Score score, List<Passage> passages)
    {
        MidiSong song = score.Song;
        (int next, Passage? before) = (0, null);
        foreach (Passage passage in passages)
        {
            bool hasJumped = before is null || Math.Abs(passage.From - before.To) > BarMap.SlackSeconds;
            if (hasJumped || passage.At - before!.End > LongestHoldSeconds)
            {
                LetGo((before?.End ?? 0) + (hasJumped ? 0 : LongestHoldSeconds));
                next = hasJumped ? CatchUp(song, passage, withSysEx: before is null) : next;
                MovePedals(passage.At, isDown: true);
            }

            for (; next < song.Count && song.SecondsAt(next) < passage.To - BarMap.SlackSeconds; next++)
            {
                bool isMuted = (score.NoteOfMessage(next).Hand & passage.Muted) != Hands.None;
                Play(passage.TakeSecondsOf(song.SecondsAt(next)), song.BytesAt(next), isMuted);
            }

            before = passage;
        }

        LetGo(before?.End ?? 0);
        Array.Clear(pedals);
    }

    /// <summary>Sets the parts up as they stand at the start of a passage, and returns the index of its first message.</summary>
    private int CatchUp(MidiSong song, Passage passage, bool withSysEx)
    {
        Array.Clear(pedals);
        int index = 0;
        for (; index < song.Count && song.SecondsAt(index) < passage.From - BarMap.SlackSeconds; index++)
        {
            var message = ShortMessage.Read(song.BytesAt(index));
            bool isAboutNotes = message.Status is Status.NoteOn or Status.NoteOff
                || message is { Status: Status.ControlChange, Controller: Controller.VelocityPrefix };
            if (message.IsPedal)
            {
                pedals[message.Channel][message.Controller] = message.Data2;
            }
            else if (!isAboutNotes && (withSysEx || message.IsChannelMessage))
            {
                built.Add(passage.At, song.BytesAt(index));
            }
        }

        return index;
    }

    private void Play(double seconds, ReadOnlySpan<byte> bytes, bool isMuted)
    {
        var message = ShortMessage.Read(bytes);
        var release = new ShortMessage(Status.NoteOff, message.Channel, message.Data1, MidiValue.Centre);
        if (message.IsNoteOff ? !held.Remove(release) : isMuted)
        {
            return;
        }

        if (message.IsNoteOn)
        {
            held.Add(release);
        }
        else if (message.IsPedal)
        {
            pedals[message.Channel][message.Controller] = message.Data2;
        }

        built.Add(seconds, bytes);
    }

    private void LetGo(double seconds)
    {
        held.ForEach(release => Put(seconds, release));
        held.Clear();
        MovePedals(seconds, isDown: false);
    }

    private void MovePedals(double seconds, bool isDown)
    {
        for (int channel = 0; channel < pedals.Length; channel++)
        {
            foreach (Controller pedal in PedalDepths.Pedals)
            {
                if (pedals[channel][pedal] is > 0 and int depth)
                {
                    Put(seconds, ShortMessage.Control(channel, pedal, isDown ? depth : 0));
                }
            }
        }
    }

    private void Put(double seconds, in ShortMessage message) => built.Add(seconds, message.Write(stackalloc byte[ShortMessage.MaxLength]));
}
