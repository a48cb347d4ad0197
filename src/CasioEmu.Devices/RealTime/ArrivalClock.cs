namespace CasioEmu.Devices.RealTime;

/// <summary>
/// Gives each moment of arrival a frame, a constant time later, so that a buffer's size changes latency and never rhythm.
/// </summary>
/// <remarks>
/// A message that arrives just after a callback begins can sound no sooner than the end of that callback's frames. So the
/// line from time to frames must pass at or above every such point, and the lower it runs the shorter the delay. Callbacks
/// come late at random but never early, which makes the earliest of them an exact reading of the device's clock. The line
/// is steered towards the earliest of each half second by a proportional-integral loop, which learns the drift.
/// </remarks>
internal sealed class ArrivalClock(int sampleRate, long ticksPerSecond)
{
    private const double MarginSeconds = 0.0005;
    private const double WindowSeconds = 0.5;
    private const int MinWindowCallbacks = 4;

    /// <summary>A whole window this late means that the device dropped out, and the line jumps instead of steering.</summary>
    private const double DropoutSeconds = 0.002;

    private const double ProportionalGain = 0.4;
    private const double IntegralGain = 0.05;
    private const double MaxDrift = 0.002;

    private readonly double framesPerTick = (double)sampleRate / ticksPerSecond;
    private bool hasStarted;

    // The line passes through this point. Frames count from the start of the current callback.
    private long anchorTicks;
    private double anchorFrame;
    private int callbackFrames;

    private double drift;
    private double steering;
    private double leastLateFrames = double.MaxValue;
    private long windowFrames;
    private int windowCallbacks;

    /// <summary>Starts a callback of so many frames.</summary>
    public void Advance(long nowTicks, int frames)
    {
        anchorFrame = hasStarted ? LineAt(nowTicks) - callbackFrames : frames;
        (anchorTicks, callbackFrames, hasStarted) = (nowTicks, frames, true);
        if (anchorFrame - frames < -MarginSeconds * sampleRate)
        {
            // The device is further ahead than ever, as while it first fills its buffers. Messages would miss their frames.
            anchorFrame = frames;
        }

        leastLateFrames = Math.Min(leastLateFrames, anchorFrame - frames);
        windowFrames += frames;
        if (++windowCallbacks >= MinWindowCallbacks && windowFrames >= WindowSeconds * sampleRate)
        {
            Steer();
            (leastLateFrames, windowFrames, windowCallbacks) = (double.MaxValue, 0, 0);
        }
    }

    /// <summary>When a message that arrived at <paramref name="ticks"/> is due, in frames from this callback's start.</summary>
    public double FrameOf(long ticks) => LineAt(ticks) + (MarginSeconds * sampleRate);

    private double LineAt(long ticks) => anchorFrame + ((ticks - anchorTicks) * framesPerTick * (1 + drift + steering));

    private void Steer()
    {
        if (leastLateFrames > DropoutSeconds * sampleRate)
        {
            anchorFrame -= leastLateFrames;
            steering = 0;
            return;
        }

        double error = -leastLateFrames / windowFrames;
        drift = Math.Clamp(drift + (IntegralGain * error), -MaxDrift, MaxDrift);
        steering = ProportionalGain * error;
    }
}
