using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SharpFuzz.Common;

namespace CasioEmu.Fuzz;

/// <summary>The map in which SharpFuzz's instrumentation counts each branch taken. Reading it here saves installing AFL.</summary>
internal static unsafe class Coverage
{
    private const int MapBytes = 1 << 16;

    private static readonly byte[] Seen = new byte[MapBytes];

    public static int Edges { get; private set; }

    private static Span<byte> Map => new(Trace.SharedMem, MapBytes);

    public static void Clear()
    {
        Map.Clear();
        Trace.PrevLocation = 0;
    }

    /// <summary>Whether the last run took a new branch, or an old one a new number of times (by powers of two).</summary>
    public static bool TakeNew()
    {
        bool isNew = false;
        Span<byte> map = Map;
        for (int edge = 0; map[edge..].IndexOfAnyExcept((byte)0) is >= 0 and int skipped; edge++)
        {
            edge += skipped;
            int bucket = 1 << BitOperations.Log2(map[edge]);
            Edges += Seen[edge] == 0 ? 1 : 0;
            isNew |= (Seen[edge] & bucket) == 0;
            Seen[edge] |= (byte)bucket;
        }

        return isNew;
    }

    /// <summary>The map must exist before any instrumented code runs.</summary>
    [ModuleInitializer]
    internal static void Allocate() => Trace.SharedMem = (byte*)NativeMemory.AllocZeroed(MapBytes);
}
