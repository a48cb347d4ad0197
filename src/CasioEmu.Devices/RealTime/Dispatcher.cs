using CasioEmu.FrontPanel;
using CasioEmu.Midi.Queues;

namespace CasioEmu.Devices.RealTime;

/// <summary>
/// Renders one callback, stopping at each message's and command's frame to hand it to the instrument, and carries what the
/// instrument transmits to the outputs. Audio thread, but where a member says otherwise.
/// </summary>
internal sealed class Dispatcher(TimeProvider time) : IInputTarget
{
    private const int CommandCapacity = 4096;

    private readonly SpscQueue<(long Ticks, Command Command)> commands = new(CommandCapacity);
    private readonly EchoDetector echoes = new();
    private (long Ticks, Command Command)? nextCommand;
    private volatile InputLine[] inputs = [];
    private volatile OutputLine[] outputs = [];

    // The callback in hand.
    private Cycle cycle;
    private long firstInstrumentFrame;
    private int rendered;
    private int lastFrameOut;
    private double startSeconds;

    public MonitorFeed Monitor { get; } = new();

    /// <summary>Control thread.</summary>
    public InputLine[] Inputs => inputs;

    /// <summary>Control thread.</summary>
    public OutputLine[] Outputs
    {
        get => outputs;
        set => outputs = value;
    }

    /// <summary>Control thread, while no output is pulling.</summary>
    public FrameOutputLine? FrameOutput { get; set; }

    /// <summary>Control thread. A line is never taken away, so that what it holds can always be released.</summary>
    public InputLine AddInput(string name, InputRoute route)
    {
        var line = new InputLine(name, time, this) { Route = route };
        inputs = [.. inputs, line];
        return line;
    }

    /// <summary>One thread at a time. Commands are stamped like messages, so the two keep their order.</summary>
    public bool TryPost(in Command command) => commands.TryEnqueue((time.GetTimestamp(), command));

    /// <summary>With no instrument the buffer is silent, messages are dropped and commands wait.</summary>
    public void Render(Span<float> stereo, in Cycle next, bool releasesAll)
    {
        (cycle, rendered, lastFrameOut) = (next, 0, 0);
        firstInstrumentFrame = cycle.Instrument?.Frame ?? 0;
        FrameOutput?.BeginCycle();
        InputLine[] lines = inputs;
        foreach (InputLine line in lines)
        {
            line.Settle();
        }

        while (TryFindNext(lines, out InputLine? line, out int frame))
        {
            RenderUpTo(frame, stereo);
            if (line is not null)
            {
                line.DeliverNext();
            }
            else
            {
                Command command = nextCommand!.Value.Command;
                nextCommand = null;
                cycle.Instrument!.Apply(command);
            }
        }

        if (releasesAll)
        {
            cycle.Instrument?.ReleaseAll();
        }

        RenderUpTo(cycle.Frames, stereo);
        startSeconds = SecondsAt(cycle.Frames);
        cycle = default;
    }

    /// <summary>The instrument's <see cref="Instrument.Transmitted"/> handler.</summary>
    public void Transmit(long instrumentFrame, ReadOnlySpan<byte> message)
    {
        if (cycle.Instrument is null)
        {
            return;
        }

        int frame = lastFrameOut = (int)Math.Clamp(instrumentFrame - firstInstrumentFrame, lastFrameOut, cycle.Frames - 1);
        FrameOutput?.Write(frame, message);
        foreach (OutputLine output in outputs)
        {
            output.Post(cycle.StartTicks + (frame * time.TimestampFrequency / cycle.SampleRate), message);
        }

        echoes.NoteSent(SecondsAt(frame), message);
        Monitor.Add(SecondsAt(frame), MonitorSource.MidiOut, message);
    }

    void IInputTarget.Play(InputLine from, InputRoute route, ReadOnlySpan<byte> message)
    {
        if (cycle.Instrument is not { } instrument || route == InputRoute.Off)
        {
            return;
        }

        if (route == InputRoute.MidiIn)
        {
            Monitor.Add(SecondsAt(rendered), MonitorSource.MidiIn, message);
            instrument.Receive(message);
            return;
        }

        from.EchoRun = echoes.Extend(from.EchoRun, SecondsAt(rendered), message);
        Monitor.Add(SecondsAt(rendered), MonitorSource.Keyboard, message);
        if (from.Touch is { } touch)
        {
            touch.Play(message, instrument);
        }
        else
        {
            instrument.PlayKeyboard(message);
        }
    }

    /// <summary>The line whose message is due first in this callback, or null for a command.</summary>
    private bool TryFindNext(InputLine[] lines, out InputLine? first, out int frame)
    {
        if (nextCommand is null && commands.TryDequeue(out (long, Command) posted))
        {
            nextCommand = posted;
        }

        first = null;
        double earliest = nextCommand is { } waiting && cycle.Instrument is not null ? cycle.Clock.FrameOf(waiting.Ticks) : double.MaxValue;
        foreach (InputLine line in lines)
        {
            double due = line.NextFrame(cycle.Clock);
            if (due < earliest)
            {
                (earliest, first) = (due, line);
            }
        }

        frame = (int)Math.Clamp(earliest, rendered, cycle.Frames);
        return frame < cycle.Frames;
    }

    private void RenderUpTo(int frame, Span<float> stereo)
    {
        Span<float> piece = stereo[(2 * rendered)..(2 * frame)];
        rendered = frame;
        if (cycle.Instrument is null)
        {
            piece.Clear();
        }
        else if (!piece.IsEmpty)
        {
            cycle.Instrument.Render(piece);
        }
    }

    private double SecondsAt(int frame) => startSeconds + ((double)frame / cycle.SampleRate);

    internal readonly record struct Cycle(Instrument? Instrument, int Frames, int SampleRate, long StartTicks, ArrivalClock Clock);
}
