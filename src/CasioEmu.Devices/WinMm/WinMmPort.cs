namespace CasioEmu.Devices.WinMm;

/// <summary>An open WinMM port. Its handle is of no more use once the device has been away.</summary>
internal abstract class WinMmPort : IDisposable
{
    private volatile bool isLost;
    private volatile bool isClosed;

    public bool IsClosed => isClosed;

    /// <summary>Control thread. It makes no garbage.</summary>
    public virtual bool PollLost() => isLost;

    /// <summary>It never throws, whatever state the device is in.</summary>
    public void Dispose()
    {
        isClosed = true;
        Close();
    }

    protected static void Require(WinMmResult result)
    {
        if (result != WinMmResult.Success)
        {
            throw new IOException(result == WinMmResult.Allocated ? "Another program is using it." : $"Windows gave error {(int)result}.");
        }
    }

    protected void Lose() => isLost = true;

    protected void Watch(WinMmResult result)
    {
        if (result is WinMmResult.NoDriver or WinMmResult.NoDevice or WinMmResult.InvalidHandle)
        {
            Lose();
        }
    }

    protected abstract void Close();
}
