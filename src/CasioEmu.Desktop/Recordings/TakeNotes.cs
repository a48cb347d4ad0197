using System.Text.Json;
using CasioEmu.Files.SafeWriting;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.Recordings;

/// <summary>The song player's files and choices.</summary>
/// <param name="Song">The full path of a MIDI file.</param>
/// <param name="Audio">The full path of a recording.</param>
/// <param name="PartHands">As <see cref="Score.PartHands"/>.</param>
/// <param name="FollowsPanel">The song's piano had the panel's tone and hall.</param>
internal sealed record SongSource(string? Song, string? Audio, IReadOnlyList<Hands> PartHands, bool FollowsPanel);

/// <summary>From a second of the take on, the song ran steadily from one of its seconds to another.</summary>
internal sealed record Passage(double At, double From, double To, double Speed, Hands Muted)
{
    internal double End => TakeSecondsOf(To);

    internal double TakeSecondsOf(double songSeconds) => At + (Math.Max(0, songSeconds - From) / Speed);
}

/// <summary>One song, as it played along with a take.</summary>
internal sealed record Accompaniment(SongSource Source, List<Passage> Passages);

/// <summary>What is known of a take beside its notes: a JSON file of the take's name. A take opens whole without it.</summary>
internal sealed record TakeNotes
{
    public const string Extension = ".json";

    private const int LatestVersion = 1;
    private const double LongestSeconds = 1e6;

    private static readonly JsonSerializerOptions Style = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.KebabCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public int Version { get; init; } = LatestVersion;

    /// <summary>The metronome's when the take began, or null if that is not known.</summary>
    public int? Tempo { get; init; }

    /// <inheritdoc cref="Tempo"/>
    public int? Beat { get; init; }

    /// <summary>With the length, it spares a list the reading of every take. It is 0 until the take has ended.</summary>
    public int NoteCount { get; init; }

    public double Seconds { get; init; }

    public List<Accompaniment> Songs { get; init; } = [];

    private bool IsSound => Version <= LatestVersion && Tempo is null or (>= 20 and <= 255) && Beat is null or (>= 0 and <= 9)
        && Seconds is >= 0 and < LongestSeconds
        && Songs.All(song => song is not null && song.Passages.All(passage =>
            passage is { At: >= 0, From: >= 0, Speed: > 0, End: < LongestSeconds } && passage.To >= passage.From));

    public static string PathBeside(string take) => Path.ChangeExtension(take, Extension);

    /// <summary>Empty notes if the take has none, or if they are damaged or from a later version.</summary>
    public static TakeNotes Beside(string take)
    {
        try
        {
            string path = PathBeside(take);
            return File.Exists(path) && JsonSerializer.Deserialize<TakeNotes>(File.ReadAllText(path), Style) is { IsSound: true } notes
                ? notes
                : new();
        }
        catch (Exception fault) when (fault is JsonException || FileFailure.Is(fault))
        {
            return new();
        }
    }

    public void WriteBeside(string take) => AtomicFile.WriteAllBytes(PathBeside(take), JsonSerializer.SerializeToUtf8Bytes(this, Style));
}
