namespace CasioEmu.Sound;

/// <summary>Where sources add up one slice of audio, of at most a block, starting at index 0.</summary>
internal sealed class StereoBus
{
    public float[] Left { get; } = new float[Block.Frames];

    public float[] Right { get; } = new float[Block.Frames];

    /// <summary>Set by whoever adds to the bus. While it is false, the bus holds only zeros.</summary>
    public bool HasSignal { get; set; }

    public void Clear()
    {
        if (HasSignal)
        {
            Array.Clear(Left);
            Array.Clear(Right);
            HasSignal = false;
        }
    }
}
