using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CasioEmu.Files.Audio;

internal enum PcmFormat
{
    S24,
    S16,
    F32,
}

/// <summary>Turns floats into the bytes of a WAV file, four at a time. NAudio's converters do not dither.</summary>
internal sealed class SampleEncoder(PcmFormat format)
{
    private const int Lanes = 4;
    private const float FullScale16 = 1 << 15;
    private const float FullScale24 = 1 << 23;
    private const uint DitherSeed = 0x43415349;

    private static readonly Vector128<byte> LowTwoBytes = Vector128.Create((byte)0, 1, 4, 5, 8, 9, 12, 13, 0, 0, 0, 0, 0, 0, 0, 0);
    private static readonly Vector128<byte> LowThreeBytes =
        Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0);

    private byte[] bytes = [];
    private uint position = DitherSeed;

    public int BytesPerSample { get; } = format switch { PcmFormat.S16 => 2, PcmFormat.S24 => 3, _ => 4 };

    /// <summary>Samples clipped at full scale. A float file holds them as they are.</summary>
    public long ClippedCount { get; private set; }

    /// <summary>The bytes, which are valid until the next call.</summary>
    public ReadOnlySpan<byte> Encode(ReadOnlySpan<float> samples)
    {
        if (format == PcmFormat.F32)
        {
            return MemoryMarshal.AsBytes(samples);
        }

        // Each store writes a whole vector, past the bytes that count.
        int length = samples.Length * BytesPerSample;
        if (bytes.Length < length + Vector128<byte>.Count)
        {
            bytes = new byte[length + Vector128<byte>.Count];
        }

        int whole = samples.Length - (samples.Length % Lanes);
        EncodeVectors(samples[..whole], bytes, position);
        if (whole < samples.Length)
        {
            Span<float> rest = stackalloc float[Lanes];
            samples[whole..].CopyTo(rest);
            EncodeVectors(rest, bytes.AsSpan(whole * BytesPerSample), position + (uint)whole);
        }

        position += (uint)samples.Length;
        return bytes.AsSpan(0, length);
    }

    /// <summary>Triangular noise of one step each way. It is a hash of the sample's position, so every render repeats it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Dither(uint position)
    {
        // Chris Wellons's "lowbias32" constants.
        Vector128<uint> hash = Vector128.Create(position) + Vector128<uint>.Indices;
        hash = (hash ^ (hash >> 16)) * 0x7FEB352D;
        hash = (hash ^ (hash >> 15)) * 0x846CA68B;
        hash ^= hash >> 16;
        Vector128<int> difference = (hash >> 16).AsInt32() - (hash & Vector128.Create(0xFFFFu)).AsInt32();
        return Vector128.ConvertToSingle(difference) * (1f / (1 << 16));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EncodeVectors(ReadOnlySpan<float> samples, Span<byte> into, uint firstPosition)
    {
        bool is16Bit = format == PcmFormat.S16;
        float fullScale = is16Bit ? FullScale16 : FullScale24;
        (Vector128<float> lowest, Vector128<float> highest) = (Vector128.Create(-fullScale), Vector128.Create(fullScale - 1));
        Vector128<byte> packing = is16Bit ? LowTwoBytes : LowThreeBytes;
        Vector128<int> clipped = Vector128<int>.Zero;
        for (int i = 0; i < samples.Length; i += Lanes)
        {
            var input = Vector128.Create(samples[i..]);
            clipped -= Vector128.GreaterThan(Vector128.Abs(input), Vector128<float>.One).AsInt32();
            Vector128<float> steps = is16Bit ? (input * fullScale) + Dither(firstPosition + (uint)i) : input * fullScale;
            Vector128<int> rounded = Vector128.ConvertToInt32Native(Vector128.Round(Vector128.ClampNative(steps, lowest, highest)));
            Vector128.ShuffleNative(rounded.AsByte(), packing).CopyTo(into[(i * BytesPerSample)..]);
        }

        ClippedCount += Vector128.Sum(clipped);
    }
}
