using CasioEmu.Devices.RealTime;
using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Links;

/// <summary>The window's way to an instrument that another thread plays. Nothing here waits for that thread.</summary>
internal interface IInstrumentLink
{
    /// <summary>Null while a bank loads. Use only those of its members that are for any thread.</summary>
    Instrument? Instrument { get; }

    MonitorFeed Monitor { get; }

    void Post(in Command command);

    /// <summary>Plays the instrument's own keys and pedals.</summary>
    void PlayKeyboard(ReadOnlySpan<byte> message);

    void SendToMidiIn(ReadOnlySpan<byte> message);

    /// <summary>It stays as it is until the next call.</summary>
    Snapshot? LatestSnapshot();

    /// <param name="factory">Given the sample rate. It is called again whenever that changes.</param>
    Task LoadAsync(Func<int, Instrument> factory);

    /// <summary>Fades the instrument out and hands it over.</summary>
    Task<Instrument?> UnloadAsync();
}
