namespace CasioEmu.Devices.RealTime;

/// <summary>
/// Lets a thread take something away from the audio thread, which never waits: unlink the thing, then
/// <see cref="WaitForExit"/>, and no callback can still hold it.
/// </summary>
internal sealed class CallbackGate
{
    // Odd while a callback is inside.
    private long crossings;

    public void Enter() => Interlocked.Increment(ref crossings);

    public void Exit() => Interlocked.Increment(ref crossings);

    public void WaitForExit()
    {
        Interlocked.MemoryBarrier();
        long seen = Volatile.Read(ref crossings);
        while (long.IsOddInteger(seen) && Volatile.Read(ref crossings) == seen)
        {
            Thread.Sleep(1);
        }
    }
}
