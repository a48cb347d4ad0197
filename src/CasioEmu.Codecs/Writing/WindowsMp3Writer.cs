using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using CasioEmu.Files.Audio;
using CasioEmu.Files.SafeWriting;
using NAudio.MediaFoundation;
using NAudio.Wave;
using SoundFlow.Codecs.FFMpeg;

namespace CasioEmu.Codecs.Writing;

/// <summary>
/// MP3 where LAME cannot be called: by Windows' own encoder at 256 kbit/s, or where that is absent (the N editions,
/// Wine) by FFmpeg at 128. Windows' encoder pulls its input and may fail late, so the audio waits on disk for both.
/// </summary>
internal sealed class WindowsMp3Writer(Stream stream, int sampleRate) : LossyWriter(sampleRate, Mp3RateFor(sampleRate))
{
    private const int BitsPerSecond = 256_000;

    private readonly WaveFormat format = new(Mp3RateFor(sampleRate), 16, Channels);
    private readonly SampleEncoder samples = new(PcmFormat.S16);
    private readonly ScratchFile pcm = new();

    public override void Dispose() => pcm.Dispose();

    protected override void Encode(ReadOnlySpan<float> stereo) => pcm.Write(samples.Encode(stereo));

    protected override void Complete()
    {
        if (OperatingSystem.IsWindows() && !IsWine() && TryMediaFoundation())
        {
            return;
        }

        try
        {
            EncodeWithFfmpeg();
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            throw new IOException(
                "Cannot write MP3: this Windows has no MP3 encoder, and soundflow-ffmpeg.dll does not load. "
                + "Install CasioEmu again, or write FLAC or Opus.",
                error);
        }
    }

    /// <summary>Wine has only a stub for listing encoders, and it ends the process.</summary>
    private static bool IsWine() =>
        NativeLibrary.TryLoad("ntdll.dll", out nint system)
        && NativeLibrary.TryGetExport(system, "wine_get_version", out _);

    [SupportedOSPlatform("windows")]
    private bool TryMediaFoundation()
    {
        using var mp3 = new ScratchFile();
        try
        {
            pcm.Stream.Position = 0;
            MediaFoundationApi.Startup();
            MediaFoundationEncoder.EncodeToMp3(new RawSourceWaveStream(pcm.Stream, format), mp3.Stream, BitsPerSecond);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // COM turns each failure into an exception of another type, and any of them leaves FFmpeg to try.
            return false;
        }

        mp3.Stream.Position = 0;
        mp3.Stream.CopyTo(stream);
        return mp3.Stream.Length > 0;
    }

    private void EncodeWithFfmpeg()
    {
        // FFmpeg writes from native code, which no exception may cross, so it writes to memory that is emptied here.
        using var mp3 = new MemoryStream();
        var input = new SoundFlow.Structs.AudioFormat
        {
            Format = SoundFlow.Enums.SampleFormat.F32,
            Channels = Channels,
            SampleRate = format.SampleRate,
        };
        using (var encoder = new FFmpegCodecFactory().CreateEncoder(mp3, "mp3", input)
            ?? throw new DllNotFoundException())
        {
            short[] stored = new short[MaxFrames * Channels];
            float[] block = new float[stored.Length];
            pcm.Stream.Position = 0;
            while (pcm.Stream.Read(MemoryMarshal.AsBytes(stored.AsSpan())) / sizeof(short) is > 0 and int count)
            {
                for (int i = 0; i < count; i++)
                {
                    block[i] = stored[i] / -(float)short.MinValue;
                }

                encoder.Encode(block.AsSpan(0, count));
                mp3.WriteTo(stream);
                mp3.SetLength(0);
            }
        }

        mp3.WriteTo(stream);
    }
}
