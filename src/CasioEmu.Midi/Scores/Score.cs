using CasioEmu.Midi.Bars;

namespace CasioEmu.Midi.Scores;

/// <summary>
/// A song as a pianist reads it: notes with their hands, bars and pedal marks. Immutable, and safe on the audio thread.
/// </summary>
internal sealed class Score
{
    private readonly SongNotes read;
    private readonly ScoreNote[] notes;

    private Score(MidiSong song, SongNotes read, BarMap bars, Hands[] found, Hands[] chosen)
    {
        (Song, this.read, Bars, FoundHands, PartHands) = (song, read, bars, found, chosen);
        notes = [.. read.Notes.Select(note => note with { Hand = chosen[note.Part] })];
        if (chosen.Contains(Hands.Both))
        {
            // The other parts' notes are followed too, since they show where the hands are.
            int[] played = [.. Enumerable.Range(0, notes.Length).Where(i => notes[i].Hand != Hands.None)];
            foreach ((int i, Hands hand) in played.Zip(HandTracker.Follow(played.Select(i => notes[i]))))
            {
                notes[i] = notes[i].Hand == Hands.Both ? notes[i] with { Hand = hand } : notes[i];
            }
        }

        PresentHands = notes.Aggregate(Hands.None, (hands, note) => hands | note.Hand);
        PedalMarks = Parts.Where((_, part) => chosen[part] != Hands.None)
            .Select(part => read.PedalMarksOf(part.Channel))
            .MaxBy(marks => marks.Count) ?? [];
    }

    public MidiSong Song { get; }

    public BarMap Bars { get; }

    /// <summary>In the order of their Note Ons.</summary>
    public ReadOnlySpan<ScoreNote> Notes => notes;

    public IReadOnlyList<ScorePart> Parts => read.Parts;

    /// <summary>By part: what was found, before any correction.</summary>
    public IReadOnlyList<Hands> FoundHands { get; }

    /// <summary>By part. The notes of a part for both are shared out by following the hands.</summary>
    public IReadOnlyList<Hands> PartHands { get; }

    /// <summary>The hands that have any note.</summary>
    public Hands PresentHands { get; }

    /// <summary>Those of the hands' channel, or of the one that has more.</summary>
    public IReadOnlyList<PedalMark> PedalMarks { get; }

    /// <summary>Analyses a song. Not for the audio thread.</summary>
    public static Score Of(MidiSong song)
    {
        var read = new SongNotes(song);
        Hands[] found = HandFinder.Find(read);
        return new Score(song, read, new BarMap(song.Meter, song.LengthSeconds), found, found);
    }

    /// <summary>The same song with the user's choice of hands for each part.</summary>
    public Score With(IEnumerable<Hands> partHands) =>
        partHands.SequenceEqual(PartHands) ? this : new Score(Song, read, Bars, [.. FoundHands], [.. partHands]);

    /// <summary>
    /// The note that a message starts or ends or is a prefix to. For any other message it has no hand.
    /// </summary>
    public ScoreNote NoteOfMessage(int index) =>
        read.NoteOfMessage[index] is not SongNotes.NoNote and int note ? notes[note] : default;

    /// <summary>The index of the first note that starts on or after a time.</summary>
    public int NoteFrom(double seconds) => Ordered.CountBefore(notes, seconds);

    /// <summary>A line for the user if muting these hands would change nothing, or else null.</summary>
    public string? WarningOnMuting(Hands hands) => (PresentHands & hands) != Hands.None ? null
        : PresentHands == Hands.None ? "Nothing is muted: the song has no piano part."
        : $"Nothing is muted: the song has no notes for the {(hands == Hands.Left ? "left" : "right")} hand.";

    /// <summary>The song without the notes of some hands. Its pedals and its length stay.</summary>
    public MidiSong Without(Hands hands)
    {
        var rest = new MidiSongBuilder { Title = Song.Title };
        for (int i = 0; i < Song.Count; i++)
        {
            if ((NoteOfMessage(i).Hand & hands) == Hands.None)
            {
                rest.Add(Song.SecondsAt(i), Song.BytesAt(i));
            }
        }

        return rest.Build(Song.LengthSeconds);
    }
}
