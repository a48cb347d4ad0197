namespace CasioEmu.Banks.Signals;

/// <summary>A view of two channels of equal length.</summary>
internal readonly record struct Stereo(Memory<float> Left, Memory<float> Right, int SampleRate)
{
    public int Frames => Left.Length;

    public Memory<float>[] Channels => [Left, Right];

    public float Peak => Math.Max(Waveform.Peak(Left.Span), Waveform.Peak(Right.Span));

    /// <summary>The mean of the two channels' powers.</summary>
    public double Power => (Waveform.Power(Left.Span) + Waveform.Power(Right.Span)) / 2;

    public int FramesIn(double seconds) => (int)Math.Round(seconds * SampleRate);

    public Stereo Slice(Range frames) => new(Left[frames], Right[frames], SampleRate);

    public Stereo Between(double fromSeconds, double toSeconds) =>
        Slice(FramesIn(fromSeconds)..Math.Min(Frames, FramesIn(toSeconds)));

    /// <summary>Moves the right channel later by dropping the start of the left; or earlier, for a negative number.</summary>
    public Stereo Shifted(int frames) => frames >= 0
        ? new(Left[frames..], Right[..^frames], SampleRate)
        : new(Left[..^-frames], Right[-frames..], SampleRate);
}
