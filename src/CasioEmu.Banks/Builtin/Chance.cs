namespace CasioEmu.Banks.Builtin;

/// <summary>Seeded random numbers. Unlike those of <see cref="Random"/>, they are the same in every version of .NET.</summary>
internal sealed class Chance(int seed)
{
    // Knuth's linear congruential generator for 64 bits.
    private const ulong Multiplier = 6364136223846793005;
    private const ulong Increment = 1442695040888963407;

    private ulong state = ((ulong)seed * Increment) + Multiplier;

    public double Between(double low, double high)
    {
        state = (state * Multiplier) + Increment;
        return low + ((high - low) * (uint)(state >> 32) * (1.0 / uint.MaxValue));
    }

    public double Phase() => Between(0, Math.Tau);
}
