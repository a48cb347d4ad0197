using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Primitives;

/// <summary>
/// Lets an effect that only adds delayed sound work on whole blocks: it hears one block, and is played during the next.
/// Such an effect is fast, and cannot tell how the host cuts time into slices.
/// </summary>
internal sealed class BlockBridge
{
    private const float Absurd = 1e9f;

    // Twice a block long, because a slice that starts within the block is still read in whole vectors.
    private readonly float[] left = new float[2 * Block.Frames];
    private readonly float[] right = new float[2 * Block.Frames];

    /// <summary>What has been collected during this block. The effect clears it.</summary>
    public StereoBus Input { get; } = new();

    public Span<float> OutputLeft => left.AsSpan(0, Block.Frames);

    public Span<float> OutputRight => right.AsSpan(0, Block.Frames);

    public void ClearOutput()
    {
        OutputLeft.Clear();
        OutputRight.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Collect(StereoBus bus, Slice slice)
    {
        if (bus.HasSignal)
        {
            bus.Left.AsSpan(0, slice.Frames).CopyTo(Input.Left.AsSpan(slice.Offset));
            bus.Right.AsSpan(0, slice.Frames).CopyTo(Input.Right.AsSpan(slice.Offset));
            Input.HasSignal = true;
        }

        // A sample that is no number would go round an effect's loops for ever.
        if (slice.EndsBlock && Input.HasSignal && !(Signal.IsWithin(Input.Left, Absurd) && Signal.IsWithin(Input.Right, Absurd)))
        {
            Input.Clear();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Play(StereoBus bus, Slice slice, in Ramp gain)
    {
        Signal.Add(left.AsSpan(slice.Offset), gain, bus.Left, slice.Frames);
        Signal.Add(right.AsSpan(slice.Offset), gain, bus.Right, slice.Frames);
        bus.HasSignal = true;
    }
}
