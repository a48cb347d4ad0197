using Concentus;

namespace CasioEmu.Codecs.Resampling;

/// <summary>Changes stereo audio's sample rate as it passes, and keeps its start and its length.</summary>
internal sealed class StreamResampler(int fromRate, int toRate, Action<ReadOnlySpan<float>> sink)
{
    private const int Channels = 2;
    private const int BufferFrames = 4096;

    /// <summary>On Speex's scale of 0 to 10, the lowest that keeps aliases 100 dB down.</summary>
    private const int Quality = 5;

    private readonly IResampler? resampler = fromRate == toRate ? null : WithoutDelay(fromRate, toRate);
    private readonly float[] input = new float[BufferFrames * Channels];
    private readonly float[] output = new float[BufferFrames * Channels];
    private long framesIn;
    private long framesOut;

    public static long FramesAfter(long frames, int fromRate, int toRate) =>
        (long)((((Int128)frames * toRate) + fromRate - 1) / fromRate);

    public void Write(ReadOnlySpan<float> stereo)
    {
        if (resampler is null)
        {
            sink(stereo);
            return;
        }

        framesIn += stereo.Length / Channels;
        while (stereo.Length >= Channels)
        {
            int count = Math.Min(stereo.Length, input.Length);
            stereo[..count].CopyTo(input);
            stereo = stereo[(Convert(resampler, count / Channels) * Channels)..];
        }
    }

    /// <summary>Pushes out what the filter still holds.</summary>
    public void Finish()
    {
        Array.Clear(input);
        while (resampler is not null && framesOut < FramesAfter(framesIn, fromRate, toRate))
        {
            Convert(resampler, BufferFrames);
        }
    }

    private static IResampler WithoutDelay(int fromRate, int toRate)
    {
        IResampler resampler = ResamplerFactory.CreateResampler(Channels, fromRate, toRate, Quality);
        resampler.SkipZeroes();
        return resampler;
    }

    /// <returns>How many of the frames were taken.</returns>
    private int Convert(IResampler speex, int frames)
    {
        int made = BufferFrames;
        speex.ProcessInterleaved(input, ref frames, output, ref made);
        made = (int)Math.Min(made, FramesAfter(framesIn, fromRate, toRate) - framesOut);
        framesOut += made;
        sink(output.AsSpan(0, made * Channels));
        return frames;
    }
}
