using CasioEmu.Timing;

namespace CasioEmu.Receiving;

/// <summary>Celviano 9, CDP 12: once FEH has come, silence on that input means that the cable is out.</summary>
internal sealed class ActiveSensing(Clock clock, Action release) : ITimed
{
    /// <summary>Assumed: the manuals give no timeout. MIDI 1.0 has a sender repeat itself within 300 ms.</summary>
    public const double TimeoutSeconds = 0.4;

    public long DueFrame { get; private set; } = Clock.Never;

    public void MessageArrived(bool isActiveSensing)
    {
        if (isActiveSensing || DueFrame != Clock.Never)
        {
            DueFrame = clock.Now + clock.FramesIn(TimeoutSeconds);
        }
    }

    public void Run()
    {
        DueFrame = Clock.Never;
        release();
    }
}
