using CasioEmu.Devices.RealTime;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Queues;

namespace CasioEmu.Desktop.ViewModels;

/// <param name="Source">Which way it went.</param>
/// <param name="IsTiming">Timing Clock or Active Sensing, which many keyboards send without pause.</param>
/// <param name="Words">As <c>explain</c> has it.</param>
internal sealed record MonitorLine(MonitorSource Source, bool IsTiming, Explanation Words)
{
    /// <summary>Set for a message that reaches no B part. What one would make of it, after a semicolon, is beside the point.</summary>
    public string? Channel { get; init; }

    public string Part => Channel ?? Words.Part;

    public string Hex => Words.Hex;

    public string Time => FormattableString.Invariant($"{Words.Seconds:F3}");

    public string Way => Source switch { MonitorSource.MidiIn => "IN", MonitorSource.MidiOut => "OUT", _ => "KEYS" };

    public bool IsPlayed => Source == MonitorSource.Keyboard;

    public bool IsReceived => Source == MonitorSource.MidiIn;

    public bool IsIgnored => Channel is null && Words.IgnoredBecause is not null;

    public string Meaning => Channel is not null
        ? Words.Meaning.Split(';')[0]
        : Words.Meaning + (IsIgnored ? $" — ignored: {Words.IgnoredBecause}" : "")
            + (Words.Followed is null ? "" : $" — CasioEmu follows it: {Words.Followed}");

    public override string ToString() => $"{Way} {Time}  {Part}  {Hex}  {Meaning}";
}

/// <summary>Keeps the latest messages as bytes, which makes no garbage, and words them only when somebody looks.</summary>
internal sealed class MonitorLog
{
    public const int MostMessages = 1000;

    private const int BacklogBytes = 1 << 19;

    private readonly MessageQueue backlog = new(BacklogBytes);
    private readonly Explainer midiIn;
    private readonly Explainer keys;
    private readonly Explainer midiOut;
    private int count;

    public MonitorLog(PianoModel model)
    {
        var options = new InstrumentOptions { Model = model.Name };
        (midiIn, keys, midiOut) = (new(options), new(options), new(options));
        Add = Keep;
    }

    public MonitorHandler Add { get; }

    /// <summary>The silent twin that follows MIDI IN. Its settings decide some of the words.</summary>
    public Instrument Shadow => midiIn.Instrument;

    /// <summary>The oldest message that has not been worded yet, or null.</summary>
    public MonitorLine? TakeLine()
    {
        if (!backlog.TryPeek(out long stamp, out ReadOnlySpan<byte> bytes, out int tag))
        {
            return null;
        }

        (var source, var message) = ((MonitorSource)tag, ShortMessage.Read(bytes));
        Explainer explainer = ExplainerOf(source, message);
        Explanation words = explainer.Explain(bytes, BitConverter.Int64BitsToDouble(stamp))[0];
        Drop();
        return new MonitorLine(source, message.Status is Status.TimingClock or Status.ActiveSensing, words)
        {
            Channel = explainer == midiIn ? null : message.IsChannelMessage ? $"Ch {message.Channel + 1}" : words.Part,
        };
    }

    private Explainer ExplainerOf(MonitorSource source, in ShortMessage message)
    {
        bool isPlayed = message.IsNoteOn || message.IsNoteOff || message.IsPedal
            || message is { Status: Status.ControlChange, Controller: Controller.VelocityPrefix };
        return source == MonitorSource.MidiOut ? midiOut : source == MonitorSource.Keyboard && isPlayed ? keys : midiIn;
    }

    private void Keep(double seconds, MonitorSource source, ReadOnlySpan<byte> message)
    {
        while (count == MostMessages || !backlog.TryEnqueue(BitConverter.DoubleToInt64Bits(seconds), message, (int)source))
        {
            if (!backlog.TryPeek(out _, out ReadOnlySpan<byte> oldest, out int tag))
            {
                return;
            }

            // A message that is never shown still changes what later ones mean.
            ExplainerOf((MonitorSource)tag, ShortMessage.Read(oldest)).Instrument.Receive(oldest);
            Drop();
        }

        count++;
    }

    private void Drop()
    {
        backlog.Dequeue();
        count--;
    }
}
