using CasioEmu.Sound.Mixing;
using CasioEmu.Tuning;

namespace CasioEmu.Tones;

/// <summary>What a tone does to its preset. A dry instrument uses <see cref="None"/> for every tone.</summary>
internal sealed record Voicing
{
    public static Voicing None { get; } = new();

    public float LevelDecibels { get; init; }

    public StripVoicing Strip { get; init; } = StripVoicing.Neutral;

    /// <summary>Over 1, a velocity picks the samples of a harder stroke; under 1, of a softer one. Loudness stays.</summary>
    public float Hardness { get; init; } = 1;

    /// <summary>Scales the velocity curve's range in decibels. Under 1, soft notes are louder.</summary>
    public float Dynamics { get; init; } = 1;

    /// <summary>Each key has one string, tine or bar, which a repeated note takes over rather than double.</summary>
    public bool IsStruck { get; init; }

    /// <summary>For a grand: the bank that holds its piano, where our own banks have more than one.</summary>
    public int PianoBank { get; init; }

    public Stretch Stretch { get; init; } = Stretch.Off;
}
