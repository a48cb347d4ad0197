using CasioEmu.Midi;
using CasioEmu.Midi.Messages;
using CasioEmu.Parts;
using CasioEmu.Receiving;

namespace CasioEmu.Explaining;

/// <summary>
/// Says what a model does with each message, by playing it to a silent instrument and watching. So the words cannot drift
/// from the behaviour. It allocates: keep it off the audio thread.
/// </summary>
internal sealed class Explainer
{
    private readonly ChannelWords channel;
    private readonly SysExWords sysEx;
    private double? sensingDueSeconds;

    public Explainer(InstrumentOptions options)
    {
        Shadow = new Instrument(SoundBank.Silent, options with { Dry = true, SampleRate = InstrumentOptions.LowestSampleRate });
        channel = new ChannelWords(Shadow);
        sysEx = new SysExWords(Shadow);
    }

    /// <summary>The silent instrument. Give it the settings that the real one has.</summary>
    public Instrument Shadow { get; }

    public IEnumerable<Explanation> Explain(MidiSong song) =>
        Enumerable.Range(0, song.Count).Select(i => Explain(song.SecondsAt(i), song.BytesAt(i)));

    /// <param name="seconds">The message's time, which never runs backwards.</param>
    /// <param name="message">One whole message, with its status byte.</param>
    public Explanation Explain(double seconds, ReadOnlySpan<byte> message)
    {
        var fields = ShortMessage.Read(message);
        string timeout = PassTime(seconds, fields.Status);
        (string meaning, string? reason) = fields.IsChannelMessage ? channel.Play(fields, message)
            : fields.Status == Status.SystemExclusive ? sysEx.Play(message)
            : (SystemMeaning(fields), Reasons.For(Shadow.Receive(message), Shadow.Model));
        string part = fields.IsChannelMessage ? Part.NameOf(Shadow.Generator.GroupB[fields.Channel].Number) : Explanation.NoPart;
        return new Explanation(seconds, part, Explanation.HexOf(message), meaning + timeout, reason);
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

    /// <summary>
    /// Time changes only one thing that a message can meet, so the shadow renders only to let Active Sensing expire.
    /// </summary>
    private string PassTime(double seconds, Status next)
    {
        string timeout = "";
        if (seconds > sensingDueSeconds)
        {
            Shadow.Render(new float[2 * (1 + (int)(ActiveSensing.TimeoutSeconds * Shadow.Options.SampleRate))]);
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
