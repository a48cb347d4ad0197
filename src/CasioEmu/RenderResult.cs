namespace CasioEmu;

/// <summary>What a render gave.</summary>
public sealed class RenderResult
{
    internal RenderResult(double seconds, long clippedSamples, IReadOnlyList<string> warnings) =>
        (Seconds, ClippedSamples, Warnings) = (seconds, clippedSamples, warnings);

    /// <summary>The length of the audio, with its tail.</summary>
    public double Seconds { get; }

    /// <summary>Samples that an integer format could not hold.</summary>
    public long ClippedSamples { get; }

    /// <summary>What the user should know of the render, one line each: a song with no notes, or a silence that was cut.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
