using System.Runtime.InteropServices;

namespace CasioEmu.Codecs.Reading;

/// <summary>
/// FLAC and MP3, by miniaudio. SoundFlow's own way to it would start an audio back end, and FFmpeg's decoders print
/// their complaints.
/// </summary>
internal static unsafe partial class MiniaudioDecoding
{
    private const string Library = "miniaudio";
    private const int FloatSamples = 5;
    private const int AsInTheFile = 0;

    public static DecodedAudio Decode(ReadOnlySpan<byte> file, string formatName, int sampleRate)
    {
        nint config = AllocateConfig(FloatSamples, AsInTheFile, AsInTheFile);
        nint decoder = AllocateDecoder();
        try
        {
            fixed (byte* bytes = file)
            {
                if (Open(bytes, (nuint)file.Length, config, decoder) != 0)
                {
                    throw new InvalidDataException($"it is damaged, or is not {formatName}");
                }

                try
                {
                    return ReadAll(decoder, sampleRate);
                }
                finally
                {
                    _ = Close(decoder);
                }
            }
        }
        finally
        {
            Free(decoder);
            Free(config);
        }
    }

    private static DecodedAudio ReadAll(nint decoder, int sampleRate)
    {
        _ = GetFormat(decoder, out _, out int channels, out int fileRate, 0, 0);
        long statedFrames = GetLength(decoder, out long length) == 0 ? Math.Max(0, length) : 0;
        var clip = new ClipBuilder(fileRate, statedFrames, sampleRate);
        float[] block = new float[ClipBuilder.MaxFrames * channels];
        while (true)
        {
            // The end and a fault both show as no more frames. The length tells them apart.
            _ = Read(decoder, block, ClipBuilder.MaxFrames, out long frames);
            if (frames == 0)
            {
                return clip.Finish(statedFrames);
            }

            clip.Add(block.AsSpan(0, (int)frames * channels), channels);
        }
    }

    [LibraryImport(Library, EntryPoint = "sf_allocate_decoder_config")]
    private static partial nint AllocateConfig(int format, int channels, int sampleRate);

    [LibraryImport(Library, EntryPoint = "sf_allocate_decoder")]
    private static partial nint AllocateDecoder();

    [LibraryImport(Library, EntryPoint = "sf_free")]
    private static partial void Free(nint memory);

    [LibraryImport(Library, EntryPoint = "ma_decoder_init_memory")]
    private static partial int Open(byte* file, nuint length, nint config, nint decoder);

    [LibraryImport(Library, EntryPoint = "ma_decoder_uninit")]
    private static partial int Close(nint decoder);

    [LibraryImport(Library, EntryPoint = "ma_decoder_get_data_format")]
    private static partial int GetFormat(
        nint decoder, out int format, out int channels, out int sampleRate, nint channelMap, nuint mapLength);

    [LibraryImport(Library, EntryPoint = "ma_decoder_get_length_in_pcm_frames")]
    private static partial int GetLength(nint decoder, out long frames);

    [LibraryImport(Library, EntryPoint = "ma_decoder_read_pcm_frames")]
    private static partial int Read(nint decoder, Span<float> samples, long frames, out long framesRead);
}
