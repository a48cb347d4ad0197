using System.Numerics;
using System.Runtime.InteropServices;
using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Files.Audio;

/// <summary>Brings audio's peak to -1 dBFS. It is known only at the end, so the audio waits on disk.</summary>
internal sealed class Normalizer : IDisposable
{
    private const int BufferSamples = 1 << 14;

    private static readonly float Target = float.Exp10(-1 / 20f);

    private readonly ScratchFile scratch = new();
    private float peak;

    /// <summary>The same, for audio that is in memory already.</summary>
    public static void Apply(Span<float> samples) => Scale(samples, GainFor(PeakOf(samples)));

    public void Add(ReadOnlySpan<float> samples)
    {
        peak = Math.Max(peak, PeakOf(samples));
        scratch.Write(MemoryMarshal.AsBytes(samples));
    }

    public void CopyTo(Action<ReadOnlySpan<float>> write, CancellationToken cancellation)
    {
        Span<float> buffer = new float[BufferSamples];
        Span<byte> bytes = MemoryMarshal.AsBytes(buffer);
        scratch.Stream.Position = 0;
        while (scratch.Stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) is > 0 and int length)
        {
            int count = length / sizeof(float);
            cancellation.ThrowIfCancellationRequested();
            Scale(buffer[..count], GainFor(peak));
            write(buffer[..count]);
        }
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>Silence stays silence.</summary>
    private static float GainFor(float peak) => float.IsNormal(peak) ? Target / peak : 1;

    private static float PeakOf(ReadOnlySpan<float> samples)
    {
        ReadOnlySpan<Vector<float>> vectors = MemoryMarshal.Cast<float, Vector<float>>(samples);
        Vector<float> peaks = Vector<float>.Zero;
        foreach (Vector<float> vector in vectors)
        {
            peaks = Vector.MaxNative(peaks, Vector.Abs(vector));
        }

        float peak = 0;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            peak = Math.Max(peak, peaks[lane]);
        }

        foreach (float sample in samples[(vectors.Length * Vector<float>.Count)..])
        {
            peak = Math.Max(peak, Math.Abs(sample));
        }

        return peak;
    }

    private static void Scale(Span<float> samples, float gain)
    {
        foreach (ref float sample in samples)
        {
            sample *= gain;
        }
    }
}
