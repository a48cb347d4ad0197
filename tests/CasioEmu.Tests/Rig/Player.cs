using CasioEmu.Files.Text;

namespace CasioEmu.Tests.Rig;

/// <summary>Sits at an instrument: sends it bytes, lets time pass, and listens to its audio and its MIDI OUT.</summary>
internal sealed class Player
{
    private readonly List<(long Frame, string Hex)> transmitted = [];

    public Player(SoundBank bank, InstrumentOptions options)
    {
        Instrument = new Instrument(bank, options);
        Instrument.Transmitted += (frame, message) => transmitted.Add((frame, HexText.Format(message)));
    }

    public Instrument Instrument { get; }

    /// <summary>What has left MIDI OUT since <see cref="TakeTransmitted"/> was last called.</summary>
    public IReadOnlyList<(long Frame, string Hex)> Transmitted => transmitted;

    /// <summary>For tests that only exchange messages.</summary>
    public static Player WithoutSound(string model = "gp-510bp") =>
        new(SoundBank.Silent, new() { Model = model, Dry = true, SampleRate = 16_000 });

    /// <summary>Any bytes to MIDI IN, as in <c>90 45 64</c>.</summary>
    public Player Send(string hex)
    {
        Instrument.Send(HexText.Parse(hex));
        return this;
    }

    /// <summary>Whole messages, played on the instrument's own keys and pedals.</summary>
    public Player Keys(params string[] messages)
    {
        Array.ForEach(messages, hex => Instrument.PlayKeyboard(HexText.Parse(hex)));
        return this;
    }

    /// <summary>Changes a setting on the panel.</summary>
    public Player Set(string name, string value)
    {
        Instrument.Set(name, value);
        return this;
    }

    public Player Wait(double seconds)
    {
        Render(FramesIn(seconds));
        return this;
    }

    /// <summary>Lets time pass, and returns what sounded in it.</summary>
    public Recording Listen(double seconds) => ListenFrames(FramesIn(seconds));

    public Recording ListenFrames(int frames) => Recording.FromInterleaved(Render(frames), Instrument.Options.SampleRate);

    public string[] TakeTransmitted()
    {
        string[] messages = [.. transmitted.Select(message => message.Hex)];
        transmitted.Clear();
        return messages;
    }

    public List<string> TakeWarnings()
    {
        var warnings = new List<string>();
        while (Instrument.TryTakeWarning(out string? warning))
        {
            warnings.Add(warning);
        }

        return warnings;
    }

    /// <summary>A part by its name, such as <c>B01</c>.</summary>
    public PartState Part(string name) => Instrument.GetParts().Single(part => part.Name == name);

    private int FramesIn(double seconds) => (int)Math.Round(seconds * Instrument.Options.SampleRate);

    private float[] Render(int frames)
    {
        float[] stereo = new float[2 * frames];
        Instrument.Render(stereo);
        return stereo;
    }
}
