namespace CasioEmu.Timing;

/// <summary>The instrument's only time: the count of frames that it has rendered.</summary>
internal sealed class Clock(int sampleRate)
{
    /// <summary>The due frame of something that has nothing to do.</summary>
    public const long Never = long.MaxValue;

    public int SampleRate => sampleRate;

    /// <summary>The next frame to be rendered.</summary>
    public long Now { get; set; }

    public double Seconds => Now / (double)sampleRate;

    public long FramesIn(double seconds) => (long)Math.Round(seconds * sampleRate);
}

/// <summary>Something that acts by itself at a frame of its choosing. Rendering stops exactly there.</summary>
internal interface ITimed
{
    long DueFrame { get; }

    /// <summary>Called once the due frame has come. Afterwards it must lie in the future.</summary>
    void Run();
}
