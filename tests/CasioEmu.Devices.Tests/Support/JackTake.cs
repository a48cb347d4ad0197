using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.Tests.Support;

/// <summary>What a <see cref="JackProbe"/> sends, and what comes back. Frames count from its start.</summary>
internal sealed class JackTake(int frames, int sampleRate, (int Frame, byte[] Bytes)[] messages)
{
    private readonly float[] left = new float[frames];
    private readonly float[] right = new float[frames];
    private volatile int position;
    private int sent;

    public int Position => position;

    public bool IsFull => position == frames;

    public Recording Audio => new(left, right, sampleRate);

    public List<(int Frame, byte[] Bytes)> Replies { get; } = [];

    /// <summary>From the sender's callback to the recorder's: the synthesizer's callback, and two switches of thread.</summary>
    public CallbackTimes TimesBetween { get; } = new();

    public bool TryTakeMessage(int cycleFrames, out int frameInCycle, out byte[] bytes)
    {
        bool isDue = sent < messages.Length && messages[sent].Frame < position + cycleFrames;
        (int frame, bytes) = isDue ? messages[sent++] : (0, []);
        frameInCycle = Math.Max(frame - position, 0);
        return isDue;
    }

    public void Add(ReadOnlySpan<float> toLeft, ReadOnlySpan<float> toRight, TimeSpan between)
    {
        int count = Math.Min(toLeft.Length, frames - position);
        toLeft[..count].CopyTo(left.AsSpan(position));
        toRight[..count].CopyTo(right.AsSpan(position));
        TimesBetween.Add(between.TotalSeconds, (double)toLeft.Length / sampleRate);
        position += count;
    }
}
