using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Queues;

namespace CasioEmu.Devices.RealTime;

/// <summary>Puts one MIDI keyboard's strokes through its velocity curve, and tells one reader how hard they were.</summary>
internal sealed class KeyboardTouch
{
    private const int StrokeCapacity = 256;

    private readonly int[] prefixes = new int[MidiValue.ChannelCount];
    private readonly SpscQueue<int> strokes = new(StrokeCapacity);
    private volatile VelocityCurve curve = VelocityCurve.Straight;

    /// <summary>Any thread.</summary>
    public VelocityCurve Curve
    {
        get => curve;
        set => curve = value;
    }

    /// <summary>For one thread. The 14-bit velocity of the oldest stroke not yet taken, as the keyboard sent it.</summary>
    public bool TryTakeStroke(out int velocity) => strokes.TryDequeue(out velocity);

    /// <summary>Audio thread. Plays one whole message on the instrument's keyboard.</summary>
    public void Play(ReadOnlySpan<byte> message, Instrument instrument)
    {
        var fields = ShortMessage.Read(message);
        if (!fields.IsNoteOn)
        {
            bool isPrefix = fields is { Status: Status.ControlChange, Controller: Controller.VelocityPrefix };
            prefixes[fields.Channel] = isPrefix ? fields.Data2 : fields.IsNoteOff ? 0 : prefixes[fields.Channel];
            instrument.PlayKeyboard(message);
            return;
        }

        int velocity = MidiValue.Join(fields.Data2, prefixes[fields.Channel]);
        prefixes[fields.Channel] = 0;
        strokes.TryEnqueue(velocity);
        int shaped = curve.Apply(velocity);
        Span<byte> bytes = stackalloc byte[ShortMessage.MaxLength];
        instrument.PlayKeyboard(ShortMessage.Control(fields.Channel, Controller.VelocityPrefix, MidiValue.Lower(shaped)).Write(bytes));
        instrument.PlayKeyboard((fields with { Data2 = MidiValue.Upper(shaped) }).Write(bytes));
    }
}
