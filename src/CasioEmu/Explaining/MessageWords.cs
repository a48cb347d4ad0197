using CasioEmu.Midi.Messages;
using CasioEmu.Receiving;
using CasioEmu.Wiring;

namespace CasioEmu.Explaining;

/// <summary>
/// Says what a model does with each message, by playing it to a silent instrument and watching. So the words cannot drift
/// from the behaviour. It allocates: keep it off the audio thread.
/// </summary>
internal sealed class MessageWords(Mainboard shadow)
{
    private readonly ChannelWords channel = new(shadow);
    private readonly SysExWords sysEx = new(shadow);
    private double? sensingDueSeconds;

    /// <param name="seconds">The message's time, which never runs backwards.</param>
    /// <param name="message">One whole message, with its status byte.</param>
    public Finding Play(double seconds, ReadOnlySpan<byte> message)
    {
        var fields = ShortMessage.Read(message);
        string timeout = PassTime(seconds, fields.Status);
        Finding finding = fields.IsChannelMessage ? channel.Play(fields, message)
            : fields.Status == Status.SystemExclusive ? PlaySysEx(message)
            : new Finding(SystemMeaning(fields), Reasons.For(shadow.MidiIn.Receive(message), shadow.Model));
        return finding with { Meaning = finding.Meaning + timeout };
    }

    private static string SystemMeaning(in ShortMessage message) => message.Status switch
    {
        Status.TimeCode => "MIDI Time Code Quarter Frame",
        Status.SongPosition => $"Song Position {MidiValue.Join(message.Data2, message.Data1)}",
        Status.SongSelect => $"Song Select {message.Data1}",
        Status.ActiveSensing =>
            $"Active Sensing: {ActiveSensing.TimeoutSeconds * 1000:F0} ms without a message now releases the notes",
        _ when Enum.IsDefined(message.Status) => Words.Of(message.Status),
        _ => "Undefined system message",
    };

    private Finding PlaySysEx(ReadOnlySpan<byte> message)
    {
        (string meaning, string? reason) = sysEx.Play(message);
        return new Finding(meaning, reason) { Followed = shadow.Foreign.HasFollowed ? ForeignSysEx.Outcome(message, shadow.Generator) : null };
    }

    /// <summary>
    /// Time changes only one thing that a message can meet, so the shadow renders only to let Active Sensing expire.
    /// </summary>
    private string PassTime(double seconds, Status next)
    {
        string timeout = "";
        if (seconds > sensingDueSeconds)
        {
            shadow.Render(new float[2 * (1 + (int)(ActiveSensing.TimeoutSeconds * shadow.Options.SampleRate))]);
            timeout = FormattableString.Invariant(
                $" (Active Sensing timed out at {sensingDueSeconds:F3} s: notes released, controllers reset)");
            sensingDueSeconds = null;
        }

        if (next == Status.ActiveSensing || sensingDueSeconds is not null)
        {
            sensingDueSeconds = seconds + ActiveSensing.TimeoutSeconds;
        }

        return timeout;
    }
}
