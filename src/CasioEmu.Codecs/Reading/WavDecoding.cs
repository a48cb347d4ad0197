using NAudio.Wave;

namespace CasioEmu.Codecs.Reading;

internal static class WavDecoding
{
    /// <summary>A program that writes to a pipe cannot know the length, and states about 2 or 4 GB.</summary>
    private const long UnknownLengthFrom = 0x7FFF_0000;

    public static DecodedAudio Decode(Stream file, int sampleRate)
    {
        using WaveFileReader reader = Worded(() => new WaveFileReader(file), "its WAV header is damaged or cut short");
        WaveFormat format = reader.WaveFormat;
        ISampleProvider source = Worded(
            reader.ToSampleProvider, $"it holds {format.BitsPerSample}-bit {format.Encoding}, not plain samples");
        if (format.Channels <= 0 || format.BlockAlign != format.Channels * format.BitsPerSample / 8)
        {
            throw new InvalidDataException("its WAV header is damaged");
        }

        long frames = Math.Min(reader.Length, file.Length - file.Position) / format.BlockAlign;
        long statedBytes = StatedBytes(file);
        var clip = new ClipBuilder(format.SampleRate, frames, sampleRate);
        float[] block = new float[Math.Max(1, ClipBuilder.MaxFrames / format.Channels) * format.Channels];
        while (clip.Frames < frames && source.Read(block) is > 0 and int count)
        {
            clip.Add(block.AsSpan(0, count), format.Channels);
        }

        return clip.Finish(statedBytes < UnknownLengthFrom ? statedBytes / format.BlockAlign : 0);
    }

    /// <summary>The data chunk's length, which stands just before the samples.</summary>
    private static long StatedBytes(Stream atSamples)
    {
        Span<byte> length = stackalloc byte[sizeof(uint)];
        atSamples.Position -= length.Length;
        atSamples.ReadExactly(length);
        return BitConverter.ToUInt32(length);
    }

    private static T Worded<T>(Func<T> step, string fault)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is FormatException or ArgumentException or InvalidOperationException
            or EndOfStreamException or InvalidDataException or ArithmeticException)
        {
            throw new InvalidDataException(fault, error);
        }
    }
}
