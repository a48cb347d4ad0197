using CasioEmu.Codecs.Resampling;

namespace CasioEmu.Codecs.Reading;

/// <summary>Gathers what a decoder gives, as stereo at the instrument's rate.</summary>
internal sealed class ClipBuilder
{
    /// <summary>The most that <see cref="Add"/> takes at once: the longest Opus packet.</summary>
    public const int MaxFrames = 5760;

    private const int MaxMinutes = 60;
    private const int LowestRate = 1_000;
    private const int HighestRate = 768_000;

    /// <summary>18 dB over full scale. A float file may go over, but not by that much.</summary>
    private const float Loudest = 8;

    private readonly int fileRate;
    private readonly StreamResampler converter;
    private readonly float[] stereo = new float[2 * MaxFrames];
    private float[] samples;
    private int count;

    /// <param name="fileRate">The file's sample rate.</param>
    /// <param name="expectedFrames">The file's length if it is known, or 0.</param>
    /// <param name="sampleRate">The rate wanted.</param>
    public ClipBuilder(int fileRate, long expectedFrames, int sampleRate)
    {
        this.fileRate = fileRate is >= LowestRate and <= HighestRate
            ? fileRate
            : throw new InvalidDataException($"it is damaged: it gives its sample rate as {fileRate} Hz");
        CheckLength(expectedFrames);
        converter = new StreamResampler(fileRate, sampleRate, Store);

        // Untouched memory costs nothing, so a header that overstates the length does no harm.
        long frames = StreamResampler.FramesAfter(expectedFrames, fileRate, sampleRate);
        samples = GC.AllocateUninitializedArray<float>(2 * (int)frames);
    }

    /// <summary>How many frames have come, at the file's rate.</summary>
    public long Frames { get; private set; }

    /// <summary>Mono plays on both sides. Of more than two channels, the first two play.</summary>
    public void Add(ReadOnlySpan<float> interleaved, int channels)
    {
        int frames = interleaved.Length / channels;
        int right = Math.Min(1, channels - 1);
        CheckLength(Frames += frames);
        for (int i = 0; i < frames; i++)
        {
            stereo[2 * i] = Safe(interleaved[i * channels]);
            stereo[(2 * i) + 1] = Safe(interleaved[(i * channels) + right]);
        }

        converter.Write(stereo.AsSpan(0, 2 * frames));
    }

    /// <param name="statedFrames">The length that the file claims, if it does.</param>
    /// <param name="fault">What else the decoder found wrong.</param>
    public DecodedAudio Finish(long statedFrames, string? fault = null)
    {
        converter.Finish();
        if (Frames < statedFrames)
        {
            fault ??= $"is damaged or cut short: {Clock(Frames)} of its {Clock(statedFrames)} can be played";
        }

        return Frames == 0 && fault is not null
            ? throw new InvalidDataException("it is damaged or cut short, and none of its sound is left")
            : new DecodedAudio(samples.AsMemory(0, count), fault);
    }

    /// <summary>One bad float would stay in the master section's filters for ever.</summary>
    private static float Safe(float sample) =>
        Math.Abs(sample) <= Loudest ? sample : float.IsFinite(sample) ? float.CopySign(Loudest, sample) : 0;

    private string Clock(long frames) =>
        FormattableString.Invariant($"{frames / fileRate / 60}:{frames / fileRate % 60:00}.{frames * 10 / fileRate % 10}");

    private void CheckLength(long frames)
    {
        if (frames > MaxMinutes * 60L * fileRate)
        {
            throw new InvalidDataException($"it is longer than {MaxMinutes} minutes");
        }
    }

    private void Store(ReadOnlySpan<float> more)
    {
        if (more.Length > samples.Length - count)
        {
            Array.Resize(ref samples, (int)Math.Min(Array.MaxLength, (count * 3L / 2) + more.Length));
        }

        more.CopyTo(samples.AsSpan(count));
        count += more.Length;
    }
}

/// <summary>A recording, whole in memory.</summary>
/// <param name="Samples">Left and right in turn.</param>
/// <param name="Warning">Why some of the file is missing, or null.</param>
internal sealed record DecodedAudio(ReadOnlyMemory<float> Samples, string? Warning);
