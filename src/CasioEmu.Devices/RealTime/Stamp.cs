namespace CasioEmu.Devices.RealTime;

/// <summary>When a message arrived: a time, or a frame of the audio callback that is about to render.</summary>
internal readonly record struct Stamp(long Value, bool IsFrame)
{
    public static Stamp OfTime(long ticks) => new(ticks, false);

    public static Stamp OfFrame(int frame) => new(frame, true);

    public double DueFrame(ArrivalClock clock) => IsFrame ? Value : clock.FrameOf(Value);
}
