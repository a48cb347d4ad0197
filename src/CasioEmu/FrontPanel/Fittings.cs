using System.Collections.Immutable;

namespace CasioEmu.FrontPanel;

/// <summary>What a front panel must know of a model beyond its tones and parameters.</summary>
internal sealed record Fittings
{
    /// <summary>Main, layer and lower: the keyboard's parts A01 to A03, and the channels of a take.</summary>
    public const int ZoneCount = 3;

    public required bool HasThreePedals { get; init; }

    public required bool HasHalfPedal { get; init; }

    /// <summary>For each recorder track, the parts that play back its zones.</summary>
    public required IReadOnlyList<IReadOnlyList<RecorderPart>> RecorderTracks { get; init; }

    public required int MetronomePart { get; init; }

    /// <summary>The lowest key of the right-hand player.</summary>
    public required int DuetSplitKey { get; init; }

    /// <summary>As <see cref="Snapshot.Values"/>.</summary>
    public required ImmutableArray<int> PowerOnValues { get; init; }
}

/// <param name="Part">The part number, counted from 0.</param>
/// <param name="Channel">The part's channel in its manual, counted from 0.</param>
internal readonly record struct RecorderPart(int Part, int Channel);
