using CasioEmu.Codecs.Resampling;
using CasioEmu.Files.Audio;

namespace CasioEmu.Codecs.Writing;

/// <summary>What MP3 and Opus share: audio reaches the codec within full scale, and at a rate that it holds.</summary>
internal abstract class LossyWriter : IAudioWriter
{
    protected const int Channels = IAudioWriter.Channels;

    /// <summary>The most that <see cref="Encode"/> gets at once.</summary>
    protected const int MaxFrames = 4096;

    private readonly float[] limited = new float[MaxFrames * Channels];
    private readonly StreamResampler converter;

    protected LossyWriter(int sampleRate, int codecRate) => converter = new StreamResampler(sampleRate, codecRate, Limit);

    public long ClippedCount { get; private set; }

    public void Write(ReadOnlySpan<float> interleavedStereo) => converter.Write(interleavedStereo);

    public void Finish()
    {
        converter.Finish();
        Complete();
    }

    public abstract void Dispose();

    /// <summary>Only MPEG-1's rates allow more than 160 kbit/s.</summary>
    protected static int Mp3RateFor(int sampleRate) =>
        sampleRate == 32_000 ? sampleRate : sampleRate % 11_025 == 0 ? 44_100 : 48_000;

    protected abstract void Encode(ReadOnlySpan<float> stereo);

    protected abstract void Complete();

    private void Limit(ReadOnlySpan<float> samples)
    {
        while (!samples.IsEmpty)
        {
            int count = Math.Min(samples.Length, limited.Length);
            samples[..count].CopyTo(limited);
            foreach (ref float sample in limited.AsSpan(0, count))
            {
                if (!(Math.Abs(sample) <= 1))
                {
                    // LAME aborts the process when it meets a NaN.
                    sample = float.IsNaN(sample) ? 0 : Math.Sign(sample);
                    ClippedCount++;
                }
            }

            Encode(limited.AsSpan(0, count));
            samples = samples[count..];
        }
    }
}
