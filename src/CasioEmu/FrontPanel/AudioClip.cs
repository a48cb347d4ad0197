using NAudio.Wave;
using NAudio.Wave.SampleProviders;

namespace CasioEmu.FrontPanel;

/// <summary>A stereo recording held whole in memory, so that the audio thread never waits for a disk. Immutable.</summary>
internal sealed class AudioClip(ReadOnlyMemory<float> interleavedStereo, int sampleRate)
{
    private const int MaxMinutes = 60;

    public ReadOnlySpan<float> Samples => interleavedStereo.Span;

    public int SampleRate => sampleRate;

    public double LengthSeconds => interleavedStereo.Length / 2.0 / sampleRate;

    /// <summary>Whether a file starts as a WAV file does.</summary>
    public static bool IsWav(string path)
    {
        Span<byte> head = stackalloc byte[12];
        using FileStream file = File.OpenRead(path);
        return file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) == head.Length && head[8..].SequenceEqual("WAVE"u8);
    }

    /// <summary>Reads a PCM or floating-point WAV file, at the instrument's sample rate. Not for the audio thread.</summary>
    /// <exception cref="InvalidDataException">It is not such a file, or it is too long.</exception>
    public static AudioClip Load(string path, int sampleRate)
    {
        using FileStream file = File.OpenRead(path);
        try
        {
            using var reader = new WaveFileReader(file);
            double seconds = Math.Min(reader.Length, file.Length) / ((double)reader.WaveFormat.BlockAlign * reader.WaveFormat.SampleRate);
            return seconds <= MaxMinutes * 60
                ? Decode(reader.ToSampleProvider(), seconds, sampleRate)
                : throw new InvalidDataException($"it is longer than {MaxMinutes} minutes");
        }
        catch (Exception fault) when (fault is FormatException or ArgumentException or InvalidOperationException
            or EndOfStreamException or InvalidDataException or ArithmeticException)
        {
            throw new InvalidDataException($"{path} cannot be played as a WAV file: {fault.Message.TrimEnd('.')}.", fault);
        }
    }

    private static AudioClip Decode(ISampleProvider source, double seconds, int sampleRate)
    {
        source = source.WaveFormat.Channels switch
        {
            1 => new MonoToStereoSampleProvider(source),
            2 => source,
            _ => new MultiplexingSampleProvider([source], 2),
        };
        source = source.WaveFormat.SampleRate == sampleRate ? source : new WdlResamplingSampleProvider(source, sampleRate);
        float[] samples = new float[2 * (long)Math.Ceiling(seconds * sampleRate)];
        int count = 0;
        while (count < samples.Length && source.Read(samples.AsSpan(count, Math.Min(2 * sampleRate, samples.Length - count))) is > 0 and int read)
        {
            count += read;
        }

        // One bad float would stay in the master section's filters for ever.
        foreach (ref float sample in samples.AsSpan())
        {
            sample = float.IsFinite(sample) ? Math.Clamp(sample, -8, 8) : 0;
        }

        return new AudioClip(samples.AsMemory(0, count & ~1), sampleRate);
    }
}
