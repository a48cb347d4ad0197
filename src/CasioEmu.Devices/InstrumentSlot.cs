using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;

namespace CasioEmu.Devices;

/// <summary>Keeps the bridge supplied with an instrument that is warm and runs at the device's rate. Control thread.</summary>
internal sealed class InstrumentSlot(Bridge bridge, bool warmsUp, Action<LiveStatus> report)
{
    private Func<int, Instrument>? factory;
    private volatile Instrument? instrument;
    private int sampleRate;

    /// <summary>Any thread.</summary>
    public Instrument? Instrument => instrument;

    public int LatencyFrames => instrument?.LatencyFrames ?? 0;

    /// <summary>With no device open yet, the instrument is made when its rate is known.</summary>
    public void Load(Func<int, Instrument> create)
    {
        if (sampleRate != 0)
        {
            bridge.Attach(instrument = Make(create, sampleRate));
        }

        factory = create;
    }

    public Instrument? Unload()
    {
        Instrument? old = instrument;
        (factory, instrument) = (null, null);
        if (old is not null)
        {
            bridge.Detach(old);
        }

        return old;
    }

    /// <summary>Call it while no output is pulling. At the same rate the instrument stays; at another, its state moves over.</summary>
    public void SetSampleRate(int rate)
    {
        if (rate != sampleRate && factory is not null)
        {
            Instrument next = Make(factory, rate);
            if (instrument is not null)
            {
                bridge.Detach(instrument);
                next.CopyStateFrom(instrument);
            }

            bridge.Attach(instrument = next);
        }

        sampleRate = rate;
    }

    public void Poll()
    {
        while (instrument is not null && instrument.TryTakeWarning(out string? warning))
        {
            report(LiveStatus.Warning(warning));
        }

        if (bridge.TakeFault() is { } fault && factory is { } create)
        {
            report(LiveStatus.Warning($"The instrument failed and starts afresh: {fault.GetType().Name}: {fault.Message}"));
            Unload();
            Load(create);
        }
    }

    private Instrument Make(Func<int, Instrument> create, int rate)
    {
        Instrument made = create(rate);
        if (warmsUp)
        {
            WarmUp.Prepare(made);
        }

        return made;
    }
}
