namespace CasioEmu.Devices.Ports;

/// <summary>An open port that needs nothing but closing.</summary>
internal sealed class Connection(Action close) : IDisposable
{
    public void Dispose() => close();
}
