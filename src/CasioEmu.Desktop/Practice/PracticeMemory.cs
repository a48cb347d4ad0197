using System.Collections.Immutable;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.Practice;

/// <summary>What the window remembers of practising, from one start to the next.</summary>
internal sealed record PracticeMemory
{
    public const int MaxSongs = 50;
    public const int LeastAheadSeconds = 2;
    public const int MostAheadSeconds = 12;

    /// <summary>The latest first.</summary>
    public ImmutableList<RecentSong> Songs { get; init; } = [];

    public bool CountsIn { get; init; }

    public bool FollowsPanel { get; init; } = true;

    /// <summary>The keys that the player has, or null to go by what is plugged in.</summary>
    public KeyRange? Reach { get; init; }

    public int AheadSeconds { get; init; } = 4;

    public PracticeMemory With(RecentSong song) => Songs is [var first, ..] && first == song
        ? this
        : this with { Songs = [song, .. Without(song.Path).Songs.Take(MaxSongs - 1)] };

    public PracticeMemory Without(string path) => this with { Songs = Songs.RemoveAll(song => song.Path == path) };
}

/// <summary>A song as it was left.</summary>
/// <param name="Path">The full path of its MIDI file, or of an audio file that played alone.</param>
internal sealed record RecentSong(string Path)
{
    public const int NormalPercent = 100;
    public const int SlowestPercent = (int)(NormalPercent * SongSnapshot.SlowestSpeed);
    public const int FastestPercent = (int)(NormalPercent * SongSnapshot.FastestSpeed);

    /// <summary>The recording that played, along with the MIDI file or alone.</summary>
    public string? AudioPath { get; init; }

    public bool IsAudioAlone => AudioPath == Path;

    /// <summary>From the files' names. A MIDI file's own title is often just the name of its first track.</summary>
    public string Name =>
        string.Join(" + ", new[] { Path, AudioPath }.OfType<string>().Distinct().Select(System.IO.Path.GetFileName));

    public double Seconds { get; init; }

    public (double Start, double End)? Loop { get; init; }

    public int TempoPercent { get; init; } = NormalPercent;

    /// <summary>The player's hands, which the song leaves out.</summary>
    public Hands Hands { get; init; }

    public bool Waits { get; init; }

    /// <summary>
    /// The user's choice for those parts where it differs from what was found, by track and channel from 0.
    /// </summary>
    public ImmutableDictionary<(int Track, int Channel), Hands> Corrections { get; init; } = [];

    public Score Correct(Score score) =>
        score.With(score.Parts.Select(
            (part, i) => Corrections.GetValueOrDefault((part.Track, part.Channel), score.FoundHands[i])));
}
