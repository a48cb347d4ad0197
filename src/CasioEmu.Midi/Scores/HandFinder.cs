using System.Text.RegularExpressions;

namespace CasioEmu.Midi.Scores;

/// <summary>Decides whose each part of a song is: one hand's, both hands', or accompaniment.</summary>
internal static partial class HandFinder
{
    // Celviano 1.3.2: channels 3 and 4 of a lesson song.
    private const int LessonLeftChannel = 2;
    private const int LessonRightChannel = 3;

    /// <summary>A part with less of the piano's notes than this is a few extra notes, and no hand.</summary>
    private const double LeastShareOfAHand = 0.1;

    /// <summary>
    /// Among several parts, one whose notes fall to a hand as often as this is that hand's altogether.
    /// </summary>
    private const double ClearMajority = 0.8;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>
    /// General MIDI programs, best first: acoustic pianos, then electric ones with harpsichord and clavinet, then
    /// organs.
    /// </summary>
    private static readonly (int First, int Last)[] Keyboards = [(0, 3), (4, 7), (16, 20)];

    /// <summary>The hands of each part.</summary>
    public static Hands[] Find(SongNotes song)
    {
        Dictionary<ScorePart, Hands> found = Lesson(song) ?? ByNames(song.Parts)
            ?? ByNotes(song, PianoParts(song.Parts));
        return [.. song.Parts.Select(part => found.GetValueOrDefault(part))];
    }

    private static ScorePart[] PianoParts(IReadOnlyList<ScorePart> parts)
    {
        ScorePart[] melodic = [.. parts.Where(part => !part.IsDrums)];

        // A song for one instrument alone, whichever it is, can only be meant for the player.
        return Keyboards
            .Select(family => Array.FindAll(melodic, p => p.Program >= family.First && p.Program <= family.Last))
            .FirstOrDefault(family => family.Length > 0)
            ?? (melodic.DistinctBy(part => part.Program).Count() == 1 && melodic.Length <= 2 ? melodic : []);
    }

    /// <summary>
    /// Band songs use channels 3 and 4 too, for anything. So the song must be Casio's, or those two must look like
    /// hands.
    /// </summary>
    private static Dictionary<ScorePart, Hands>? Lesson(SongNotes song)
    {
        ScorePart[] both =
            [.. song.Parts.Where(part => part.Channel is LessonLeftChannel or LessonRightChannel && !part.IsDrums)];
        ScorePart? left = Array.Find(both, part => part.Channel == LessonLeftChannel);
        ScorePart? right = Array.Find(both, part => part.Channel == LessonRightChannel);
        if (left is null || right is null)
        {
            return null;
        }

        ScorePart[] pianos = PianoParts(song.Parts);
        bool isFirstPair = song.Parts.All(part => part.Channel >= LessonLeftChannel);
        bool arePianos = both.All(pianos.Contains) || (pianos.Length == 0 && left.Program == right.Program);
        bool isLesson = arePianos ? song.HasCasioSysEx || isFirstPair || left.MeanKey < right.MeanKey
            : song.HasCasioSysEx && pianos.All(both.Contains);
        return isLesson
            ? both.ToDictionary(part => part, part => part.Channel == LessonLeftChannel ? Hands.Left : Hands.Right)
            : null;
    }

    /// <summary>Only when every piano part is named for a hand, and both hands are named.</summary>
    private static Dictionary<ScorePart, Hands>? ByNames(IReadOnlyList<ScorePart> parts)
    {
        Dictionary<ScorePart, Hands> named = PianoParts(parts).ToDictionary(part => part, part =>
            (LeftName().IsMatch(part.Name ?? "") ? Hands.Left : Hands.None)
            | (RightName().IsMatch(part.Name ?? "") ? Hands.Right : Hands.None));
        return named.Values.ToHashSet().SetEquals([Hands.Left, Hands.Right]) ? named : null;
    }

    private static Dictionary<ScorePart, Hands> ByNotes(SongNotes song, ScorePart[] pianos)
    {
        int total = pianos.Sum(part => part.NoteCount);
        if (pianos is [var first, var second]
            && Math.Min(first.NoteCount, second.NoteCount) >= LeastShareOfAHand * total)
        {
            (ScorePart left, ScorePart right) = first.MeanKey < second.MeanKey ? (first, second) : (second, first);
            return new() { [left] = Hands.Left, [right] = Hands.Right };
        }

        Dictionary<ScorePart, Hands> found = pianos.ToDictionary(part => part, _ => Hands.Both);
        if (pianos.Length > 2)
        {
            // Such as a fugue with a track for each voice.
            ScoreNote[] notes = [.. song.Notes.Where(note => found.ContainsKey(song.Parts[note.Part]))];
            ILookup<int, Hands> byPart =
                notes.Zip(HandTracker.Follow(notes)).ToLookup(pair => pair.First.Part, pair => pair.Second);
            foreach (IGrouping<int, Hands> hands in byPart)
            {
                double left = hands.Average(hand => hand == Hands.Left ? 1.0 : 0);
                found[song.Parts[hands.Key]] =
                    left >= ClearMajority ? Hands.Left : 1 - left >= ClearMajority ? Hands.Right : Hands.Both;
            }
        }

        return found;
    }

    [GeneratedRegex(@"(?<![a-z])(left|links|linke|gauche|l\.?h)(?![a-z])", AnyCase)]
    private static partial Regex LeftName();

    [GeneratedRegex(@"(?<![a-z])(right|rechts|rechte|droite|r\.?h)(?![a-z])", AnyCase)]
    private static partial Regex RightName();
}
