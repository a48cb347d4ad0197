using CasioEmu.Devices.Tests.Support;
using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;

namespace CasioEmu.Desktop.Tests.Support;

/// <summary>An instrument with no window around it, for the tests of what is stored.</summary>
internal sealed class Pianist(SoundBank? bank = null)
{
    public const int SampleRate = 32_000;

    public Instrument Instrument { get; } = new(bank ?? SoundBank.Silent, new() { Dry = true, SampleRate = SampleRate });

    public static Pianist OnSines(TemporaryFolder folder) => new(SoundBank.Open(Sines.WriteFont(folder.File("sines.sf2"))));

    public static string[] HexOf(MidiSong song) => [.. Enumerable.Range(0, song.Count).Select(i => HexText.Format(song.BytesAt(i)))];

    public Pianist Do(params Command[] commands)
    {
        Array.ForEach(commands, command => Instrument.Apply(command));
        return this;
    }

    public Pianist Set(string name, string value)
    {
        Instrument.Set(name, value);
        return this;
    }

    public Pianist Keys(params string[] messages)
    {
        Array.ForEach(messages, message => Instrument.SendToKeyboard(HexText.Parse(message)));
        return this;
    }

    public Pianist Wait(double seconds)
    {
        Instrument.Render(new float[2 * (int)Math.Round(seconds * SampleRate)]);
        return this;
    }

    public Snapshot Look()
    {
        var snapshot = new Snapshot();
        Instrument.Capture(snapshot);
        return snapshot;
    }
}
