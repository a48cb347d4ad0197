using System.Runtime.InteropServices;
using CasioEmu.Banks.Concert;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Acoustics;

/// <summary>A bank's recordings of keys falling back. Any number of mixers share it.</summary>
internal sealed class RecordedReleases
{
    // Assumed: the level of the fastest release, about 40 dB under a note at mezzo forte.
    private const float Decibels = -58;

    private readonly (SampleHeader Header, byte[] Points)[] recordings;
    private readonly Dictionary<int, float[][]> bySampleRate = [];

    private RecordedReleases((SampleHeader, byte[])[] recordings) => this.recordings = recordings;

    /// <summary>Null for a bank that has none.</summary>
    public static RecordedReleases? In(SoundFontData font) =>
        KeyReleases.In(font).Select(header => (header, font.ReadSampleBytes(header))).ToArray() is { Length: > 0 } recordings
            ? new RecordedReleases(recordings)
            : null;

    /// <summary>For every key, in whole blocks at the low rate. Not for the audio thread.</summary>
    public float[][] At(LowRate rate)
    {
        lock (bySampleRate)
        {
            if (!bySampleRate.TryGetValue(rate.SampleRate, out float[][]? byKey))
            {
                float[][] takes = [.. recordings.Select(recording => Convert(recording.Header, recording.Points, rate))];
                int lowest = recordings[0].Header.RootKey;
                bySampleRate[rate.SampleRate] = byKey = [.. Enumerable.Range(0, SympatheticStrings.KeyCount)
                    .Select(key => takes[Math.Clamp(key - lowest, 0, takes.Length - 1)])];
            }

            return byKey;
        }
    }

    /// <summary>The sound lies far below both rates, so straight lines between its points will do.</summary>
    private static float[] Convert(SampleHeader header, byte[] bytes, LowRate rate)
    {
        ReadOnlySpan<short> points = MemoryMarshal.Cast<byte, short>(bytes);
        double step = header.SampleRate / rate.Hertz;
        float gain = Signal.Gain(Decibels - (float)KeyReleases.LevelDecibels) / short.MaxValue;
        float[] take = new float[(int)((points.Length - 1) / step) / rate.BlockFrames * rate.BlockFrames];
        for (int i = 0; i < take.Length; i++)
        {
            int before = (int)(i * step);
            take[i] = gain * float.Lerp(points[before], points[before + 1], (float)((i * step) - before));
        }

        return take;
    }
}
