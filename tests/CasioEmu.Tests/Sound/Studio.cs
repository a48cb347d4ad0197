namespace CasioEmu.Tests.Sound;

/// <summary>Instruments on the builtin bank with their full sound, and a way to record them.</summary>
internal static class Studio
{
    private static readonly SoundBank Builtin = SoundBank.Open("builtin");

    /// <summary>Each setting is written as on the command line: <c>hall=room</c>.</summary>
    public static Instrument Open(InstrumentOptions options, params string[] settings)
    {
        var instrument = new Instrument(Builtin, options);
        foreach (string[] setting in settings.Select(text => text.Split('=')))
        {
            instrument.Set(setting[0], setting[1]);
        }

        return instrument;
    }

    /// <summary>Sends bytes to MIDI IN, and records what follows.</summary>
    public static Recording Play(this Instrument instrument, double seconds, params byte[] bytes)
    {
        instrument.Send(bytes);
        float[] samples = new float[2 * (int)Math.Round(seconds * instrument.Options.SampleRate)];
        instrument.Render(samples);
        return Recording.FromInterleaved(samples, instrument.Options.SampleRate);
    }
}
