namespace CasioEmu.Benchmark.Frame;

internal static class Readings
{
    /// <summary>The middle reading, or the upper of the middle two. Each is taken once.</summary>
    public static T Median<T>(this IEnumerable<T> readings)
    {
        T[] sorted = [.. readings.Order()];
        return sorted[sorted.Length / 2];
    }
}
