using CasioEmu.Files.Text;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Reporting;
using CasioEmu.SystemExclusive;

namespace CasioEmu.Fuzz.Targets;

/// <summary>
/// SysEx, and whatever else the bytes hold, into a sounding instrument and into <c>explain</c>. The first byte picks the
/// model. Instruments are slow to make, so each lives on from input to input, as a real one would.
/// </summary>
internal sealed class SysExTarget : FuzzTarget, IMidiSink
{
    private readonly float[] audio = new float[2 * 48];
    private readonly MidiStreamParser parser;
    private readonly (Instrument Instrument, Explainer Explainer)[] models;
    private (Instrument Instrument, Explainer Explainer) current;
    private int replies;

    public SysExTarget()
    {
        var bank = SoundBank.FromBytes(SoundFontTarget.SmallFont(), SoundEngine.Melty);
        parser = new MidiStreamParser(this);
        models =
        [
            .. ModelTable.All.DistinctBy(model => model.Manual)
                .Select((model, i) => new InstrumentOptions { Model = model.Name, DeviceId = DeviceId.All - i, Strict = i == 1 })
                .Select(options => (new Instrument(bank, options), new Explainer(options))),
        ];
        Array.ForEach(models, model => model.Instrument.Transmitted += (frame, message) =>
        {
            Require(ParameterMessage.TryRead(message, out _) == Verdict.Accepted, "only an IPS is sent in reply");
            replies++;
        });
    }

    public override int MaxBytes => 256;

    public override IEnumerable<byte[]> Seeds()
    {
        byte[] notes = HexText.Parse("00 B0 40 7F C0 00 90 3C 64 B0 65 00 64 01 06 20 FE 80 3C 00");
        foreach (Parameter row in ModelTable.All[0].Parameters.Where(row => row.Category != Category.Panel))
        {
            yield return [.. notes, .. ParameterMessage.Send(row, row.Max, DeviceId.All).ToArray()];
            yield return [.. notes, .. ParameterMessage.Request(row, DeviceId.All).ToArray()];
        }

        foreach (UniversalMessage message in Enum.GetValues<UniversalMessage>())
        {
            yield return [.. notes, .. new UniversalSysEx(message, DeviceId.All, 0).Write(new byte[UniversalSysEx.MaxLength])];
        }
    }

    public override void Run(byte[] input)
    {
        current = models[input.FirstOrDefault() % models.Length];
        parser.Reset();
        parser.Feed(input);
        for (int channel = 0; channel < MidiValue.ChannelCount; channel++)
        {
            current.Instrument.Send(ShortMessage.Control(channel, Controller.AllSoundOff, 0).Write(new byte[ShortMessage.MaxLength]));
        }

        while (current.Instrument.TryTakeWarning(out _))
        {
        }
    }

    public void Receive(ReadOnlySpan<byte> message)
    {
        (Instrument instrument, Explainer explainer) = current;
        replies = 0;
        Verdict verdict = instrument.Board.MidiIn.Receive(message);
        Require(replies == 0 || (replies == 1 && verdict == Verdict.Accepted), "an ignored message gets no reply");
        Require(explainer.Explain(message).All(line => line.IgnoredBecause is not ""), "an ignored message has a reason");
        instrument.Render(audio);
        Require(audio.All(sample => Math.Abs(sample) <= 1), "the output is finite and does not clip");
    }
}
