using System.Runtime.CompilerServices;

namespace CasioEmu.Plugin.Loading;

/// <summary>
/// Puts off collections, each of which stops every audio thread for a moment. The runtime collects once its large or its
/// pinned arrays have grown by a multiple of what it last found alive, and no setting changes that. One new instrument
/// would be enough. Two arrays that are never touched, and so take no memory, make room for dozens.
/// </summary>
internal static class Ballast
{
    private const int LargeBytes = 64 << 20;
    private const int PinnedBytes = 40 << 20;

    private static readonly List<byte[]> Arrays = [];

    /// <summary>Runs the work of loading the bank, and clears up after it if it had to build one.</summary>
    public static T Around<T>(Func<T> load)
    {
        // Under test, the heap is the test's own.
        if (RuntimeFeature.IsDynamicCodeSupported)
        {
            return load();
        }

        if (Arrays.Count == 0)
        {
            Arrays.Add(GC.AllocateUninitializedArray<byte>(LargeBytes));
            Arrays.Add(GC.AllocateUninitializedArray<byte>(PinnedBytes, pinned: true));
            GC.Collect();
        }

        int collections = GC.CollectionCount(0);
        T loaded = load();
        if (GC.CollectionCount(0) > collections)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
        }

        return loaded;
    }
}
