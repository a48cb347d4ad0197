using CasioEmu.Sound.Mixing;

namespace CasioEmu.Sound.Tests.Mixing;

/// <summary>A mixer, a source for its first strip, and a recorder at its output.</summary>
internal sealed class Desk(int sampleRate = 48000, bool dry = false)
{
    private long frame;

    public Mixer Mixer { get; } = new(sampleRate, stripCount: 2, dry);

    public Strip Strip => Mixer[0];

    public PianoStrings Strings => Strip.Strings;

    /// <summary>The most frames to render next.</summary>
    public Func<int> SliceFrames { get; set; } = () => Block.Frames;

    public static Source Sine(double hertz, double amplitude = 0.25) =>
        Mono(seconds => amplitude * Math.Sin(Math.Tau * hertz * seconds));

    /// <summary>A sine with smooth ends, which is then silent.</summary>
    public static Source Note(double hertz, double fromSeconds, double toSeconds) => Mono(seconds =>
        0.125 * (1 - Math.Cos(Math.PI * Math.Clamp(Math.Min(seconds - fromSeconds, toSeconds - seconds) / 0.02, 0, 1)))
        * Math.Sin(Math.Tau * hertz * seconds));

    public static Source Impulse { get; } = Mono(seconds => seconds == 0 ? 0.5 : 0);

    /// <summary>White noise, unrelated between the channels.</summary>
    public static Source Hiss(double amplitude = 0.1)
    {
        var random = new Random(1);
        return _ => (amplitude * ((2 * random.NextDouble()) - 1), amplitude * ((2 * random.NextDouble()) - 1));
    }

    public static Source Mono(Func<double, double> atSeconds) => seconds =>
    {
        double sample = atSeconds(seconds);
        return (sample, sample);
    };

    public static Desk Piano(AcousticsSettings acoustics, int sampleRate = 48000)
    {
        var desk = new Desk(sampleRate);
        desk.Mixer.SetAcoustics(acoustics);
        desk.Strip.SetVoicing(StripVoicing.Neutral with { IsPiano = true });
        desk.Strip.SetDspEffect(DspEffect.DamperResonance);
        return desk;
    }

    /// <summary>Goes on from where the last call ended. The source's time counts from the desk's start.</summary>
    public Recording Play(double seconds, Source? source = null)
    {
        float[] output = new float[2 * (int)Math.Round(seconds * sampleRate)];
        for (int done = 0; done < output.Length / 2;)
        {
            int frames = Math.Min(Math.Min(SliceFrames(), Block.Frames - (int)(frame % Block.Frames)), (output.Length / 2) - done);
            for (int i = 0; source is not null && i < frames; i++)
            {
                (double left, double right) = source((double)(frame + i) / sampleRate);
                (Strip.Bus.Left[i], Strip.Bus.Right[i]) = ((float)left, (float)right);
                Strip.Bus.HasSignal = true;
            }

            Mixer.Render(output.AsSpan(2 * done, 2 * frames));
            done += frames;
            frame += frames;
        }

        return Recording.FromInterleaved(output, sampleRate);
    }

    /// <summary>Plays on while something changes, half a second in and in the middle of a block.</summary>
    public Recording PlayThrough(Action change, Source source)
    {
        Recording before = Play(0.5003, source);
        change();
        return before.Then(Play(0.7, source));
    }

    internal delegate (double Left, double Right) Source(double seconds);
}
