using CasioEmu.FrontPanel;
using CasioEmu.Sound;

namespace CasioEmu.Players;

/// <summary>Plays a clip into the master section. Every start, stop and jump is a short fade.</summary>
internal sealed class AudioPlayer(int sampleRate, StereoBus bus)
{
    private const float FadeSeconds = 0.005f;

    private readonly float gainStep = 1 / (FadeSeconds * sampleRate);
    private Reader playing;
    private Reader fading;

    public float Gain { get; set; } = 1;

    public bool IsSounding => playing.Clip is not null || fading.Clip is not null;

    public void Start(AudioClip clip, double seconds)
    {
        Stop();
        playing = new Reader { Clip = clip, Position = Math.Round(seconds * clip.SampleRate), Gain = seconds == 0 ? Gain : 0 };
    }

    public void Stop()
    {
        if (playing.Clip is not null)
        {
            (fading, playing) = (playing, default);
        }
    }

    public void Render(int frames)
    {
        Add(ref playing, Gain, frames);
        Add(ref fading, 0, frames);
        fading = fading.Gain == 0 ? default : fading;
    }

    private void Add(ref Reader reader, float wantedGain, int frames)
    {
        if (reader.Clip is null)
        {
            return;
        }

        // The step is 1 unless the device changed its rate after the clip was loaded.
        double step = reader.Clip.SampleRate / (double)sampleRate;
        ReadOnlySpan<float> samples = reader.Clip.Samples;
        for (int i = 0; i < frames; i++)
        {
            int at = 2 * (int)reader.Position;
            if (at >= samples.Length)
            {
                reader = default;
                return;
            }

            int next = Math.Min(at + 2, samples.Length - 2);
            float between = (float)(reader.Position - Math.Floor(reader.Position));
            reader.Gain = Math.Clamp(wantedGain, reader.Gain - gainStep, reader.Gain + gainStep);
            reader.Position += step;
            bus.Left[i] += reader.Gain * float.Lerp(samples[at], samples[next], between);
            bus.Right[i] += reader.Gain * float.Lerp(samples[at + 1], samples[next + 1], between);
            bus.HasSignal |= reader.Gain > 0;
        }
    }

    private struct Reader
    {
        public AudioClip? Clip;
        public double Position;
        public float Gain;
    }
}
