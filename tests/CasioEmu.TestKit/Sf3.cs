using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.TestKit;

/// <summary>Builds SF3 files around two Ogg streams that sox encoded from waveforms of 441 Hz, in mono at 22,050 Hz.</summary>
public static class Sf3
{
    public const int SampleRate = 22_050;
    public const int CyclePoints = 50;

    /// <summary>Four seconds of a sine at half of full scale.</summary>
    public static byte[] Sine => Resource("sine.ogg");

    /// <summary>Half a second of a sine clipped at full scale, which overshoots on decoding.</summary>
    public static byte[] Loud => Resource("loud.ogg");

    /// <summary>Program n plays stream n from key 69, looping its second hundred cycles.</summary>
    public static byte[] Of(params byte[][] streams)
    {
        var samples = new List<SampleHeader>();
        var data = new List<byte>();
        foreach (byte[] stream in streams)
        {
            samples.Add(new SampleHeader(
                $"Sample {samples.Count}", data.Count, data.Count + stream.Length, 100 * CyclePoints, 200 * CyclePoints, SampleRate, RootKey: 69,
                Type: SampleType.Mono | SampleType.Vorbis));
            data.AddRange(stream);
        }

        data.AddRange(new byte[data.Count % 2]);
        var layout = new FontLayout(
            "Compressed",
            [.. samples.Select((sample, n) => new FontPreset(sample.Name, 0, n, [ZoneBuilder.Empty.Instrument(n)]))],
            [.. samples.Select((sample, n) => new FontInstrument(sample.Name, [ZoneBuilder.Instant.Looped().Sample(n)]))],
            samples);
        (byte[] head, byte[] tail) = SoundFontWriter.Frame(layout, data.Count / sizeof(short));
        return [.. head, .. data, .. tail];
    }

    private static byte[] Resource(string name)
    {
        using Stream stream = typeof(Sf3).Assembly.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
