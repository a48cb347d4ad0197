namespace CasioEmu.Explaining;

/// <summary>One message in words.</summary>
/// <param name="Meaning">What it says, and what came of it.</param>
/// <param name="IgnoredBecause">Why the model ignores it, or null if it does not.</param>
internal sealed record Finding(string Meaning, string? IgnoredBecause)
{
    /// <summary>The part that it addresses, such as "B01", or "-".</summary>
    public string Part { get; init; } = "-";

    /// <summary>What CasioEmu does with it beyond what a Casio would, or null.</summary>
    public string? Followed { get; init; }
}
