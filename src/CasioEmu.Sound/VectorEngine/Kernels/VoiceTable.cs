using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.VectorEngine.Kernels;

/// <summary>One struct of a group's voices in both of its forms: a row for each voice, and a register for each field.</summary>
/// <typeparam name="TRow">The struct over float.</typeparam>
/// <typeparam name="TColumns">The same struct over <typeparamref name="T"/>.</typeparam>
/// <typeparam name="T">The lanes.</typeparam>
internal readonly struct VoiceTable<TRow, TColumns, T>
    where TRow : unmanaged
    where TColumns : unmanaged
    where T : unmanaged, ILanes<T>
{
    private readonly AlignedBuffer<TRow> rows = new(T.Count);
    private readonly AlignedBuffer<TColumns> columns = new(1);

    public VoiceTable()
    {
        // With these sizes, the transpositions stay inside the two buffers.
        if (Fields % 4 != 0 || Unsafe.SizeOf<TColumns>() != Unsafe.SizeOf<TRow>() * T.Count)
        {
            throw new InvalidOperationException($"{typeof(TRow).Name} must hold a multiple of four fields.");
        }
    }

    public Span<TRow> Rows => rows.Span;

    public ref TColumns Columns => ref MemoryMarshal.GetReference(columns.Span);

    private static int Fields => Unsafe.SizeOf<TRow>() / sizeof(float);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RowsToColumns()
    {
        ref float row = ref Unsafe.As<TRow, float>(ref Rows[0]);
        Span<T> fields = MemoryMarshal.CreateSpan(ref Unsafe.As<TColumns, T>(ref Columns), Fields);
        for (int i = 0; i < Fields; i += 4)
        {
            T.LoadColumns(ref Unsafe.Add(ref row, i), Fields, out fields[i], out fields[i + 1], out fields[i + 2], out fields[i + 3]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ColumnsToRows()
    {
        ref float row = ref Unsafe.As<TRow, float>(ref Rows[0]);
        Span<T> fields = MemoryMarshal.CreateSpan(ref Unsafe.As<TColumns, T>(ref Columns), Fields);
        for (int i = 0; i < Fields; i += 4)
        {
            T.StoreColumns(ref Unsafe.Add(ref row, i), Fields, fields[i], fields[i + 1], fields[i + 2], fields[i + 3]);
        }
    }
}
