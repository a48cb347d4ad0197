namespace CasioEmu.Codecs.Tests.Support;

/// <summary>Writes files into a folder of the test's own.</summary>
public abstract class CodecTest : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose()
    {
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    internal static long Encode(
        Stream stream, AudioFormat format, float[] audio, int rate, PcmFormat samples = PcmFormat.S24, int block = 1000)
    {
        using IAudioWriter writer = AudioWriters.Create(format, stream, rate, samples, audio.Length / 2);
        foreach (float[] part in audio.Chunk(2 * block))
        {
            writer.Write(part);
        }

        writer.Finish();
        return writer.ClippedCount;
    }

    internal static AudioFormat FormatOf(string name) => AudioFormats.OfPath(name)!.Value;

    internal string PathOf(string name) => folder.File(name);

    /// <summary>The name's extension chooses the format.</summary>
    internal string Write(string name, float[] audio, int rate = 48_000, PcmFormat samples = PcmFormat.S24)
    {
        using FileStream file = File.Create(PathOf(name));
        Encode(file, FormatOf(name), audio, rate, samples);
        return file.Name;
    }
}
