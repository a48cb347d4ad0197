namespace CasioEmu.Plugin.Playing;

/// <summary>One block's messages from MIDI OUT. What does not fit is dropped. Audio thread only.</summary>
internal sealed class ReplyBox
{
    /// <summary>Pinned, since a VST3 host reads a SysEx after the block has ended.</summary>
    private readonly byte[] bytes = GC.AllocateArray<byte>(1 << 15, pinned: true);
    private readonly (int Frame, int Start, int Length)[] replies = new (int, int, int)[1024];
    private int usedBytes;

    public int Count { get; private set; }

    public int FrameOf(int index) => replies[index].Frame;

    public ReadOnlySpan<byte> BytesOf(int index) => bytes.AsSpan(replies[index].Start, replies[index].Length);

    public void Clear() => (Count, usedBytes) = (0, 0);

    public void Add(int frame, ReadOnlySpan<byte> message)
    {
        if (Count < replies.Length && message.TryCopyTo(bytes.AsSpan(usedBytes)))
        {
            replies[Count++] = (frame, usedBytes, message.Length);
            usedBytes += message.Length;
        }
    }
}
