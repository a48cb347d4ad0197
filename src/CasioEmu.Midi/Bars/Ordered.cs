namespace CasioEmu.Midi.Bars;

/// <summary>Something that starts at a time in a song.</summary>
internal interface IMoment
{
    double Seconds { get; }
}

/// <summary>Searches lists that are in time order, without allocating.</summary>
internal static class Ordered
{
    /// <summary>How many items lie before a time, which is also the index of the first that does not.</summary>
    public static int CountBefore<T>(IReadOnlyList<T> items, double seconds)
        where T : struct, IMoment
    {
        int low = 0;
        for (int high = items.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = items[middle].Seconds < seconds ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
