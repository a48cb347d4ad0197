using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;
using CasioEmu.Midi;

namespace CasioEmu.Devices;

/// <summary>Puts the real-time side's counts of trouble into words. It makes no garbage while they stand still.</summary>
internal sealed class QueueWatch(Dispatcher dispatcher, Action<LiveStatus> report)
{
    private readonly Dictionary<(object Line, Trouble Trouble), long> reported = [];

    private enum Trouble
    {
        Dropped,
        Delayed,
        BrokenSysEx,
    }

    public void Poll()
    {
        foreach (InputLine line in dispatcher.Inputs)
        {
            if (Growth(line, Trouble.Dropped, line.RefusedCount) is > 0 and long dropped)
            {
                Warn($"The queue of MIDI input '{line.Name}' was full: {dropped} messages dropped, but no note-off or pedal release.");
            }

            if (Growth(line, Trouble.Delayed, line.WaitCount) > 0)
            {
                Warn($"The queue of MIDI input '{line.Name}' was full: its messages are late, but none is lost.");
            }

            if (Growth(line, Trouble.BrokenSysEx, line.DiscardedSysExCount) is > 0 and long broken)
            {
                Warn($"MIDI input '{line.Name}': discarded {broken} SysEx, unfinished or over {MidiStreamParser.MaxSysExBytes / 1024} KB.");
            }
        }

        foreach (OutputLine line in dispatcher.Outputs)
        {
            if (Growth(line, Trouble.Dropped, line.RefusedCount) is > 0 and long dropped)
            {
                Warn($"MIDI output '{line.Name}' is not keeping up: {dropped} messages dropped, but no note-off or pedal release.");
            }
        }

        if (dispatcher.FrameOutput is { } port && Growth(port, Trouble.Dropped, port.RefusedCount) is > 0 and long lost)
        {
            Warn($"The queue of midi_out was full: {lost} messages dropped, but no note-off or pedal release.");
        }
    }

    private void Warn(string text) => report(LiveStatus.Warning(text));

    private long Growth(object line, Trouble trouble, long count)
    {
        long growth = count - reported.GetValueOrDefault((line, trouble));
        if (growth != 0)
        {
            reported[(line, trouble)] = count;
        }

        return growth;
    }
}
