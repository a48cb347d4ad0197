using System.Runtime.InteropServices;

namespace CasioEmu.Codecs.Writing;

/// <summary>LAME's C interface (lame.h), from whichever library exports it.</summary>
internal sealed unsafe class Lame(nint library)
{
    /// <summary>SoundFlow's own interface gives only 128 kbit/s, but on Linux and macOS it exports its LAME.</summary>
    public const string Bundled = "soundflow-ffmpeg";

    private const string EncodeName = "lame_encode_buffer_interleaved_ieee_float";

    /// <summary>On LAME's scale from 0 to 9, the one that it calls "good quality, fast".</summary>
    private const int Quality = 5;

    private static readonly string[] OfTheSystem = OperatingSystem.IsWindows() ? ["libmp3lame.dll"]
        : OperatingSystem.IsMacOS() ? ["libmp3lame.0.dylib", "/opt/homebrew/lib/libmp3lame.0.dylib"]
        : ["libmp3lame.so.0"];

    private readonly delegate* unmanaged[Cdecl]<nint, float*, int, byte*, int, int> encode =
        (delegate* unmanaged[Cdecl]<nint, float*, int, byte*, int, int>)NativeLibrary.GetExport(library, EncodeName);

    /// <summary>The system's comes first, as the bundled build takes three times as long.</summary>
    public static Lame? Installed { get; } =
        OfTheSystem.Append(Bundled).Select(Load).FirstOrDefault(lame => lame is not null);

    /// <summary>Looks beside the program and in the system's folders, never in the current one.</summary>
    public static Lame? Load(string name)
    {
        const DllImportSearchPath Places = DllImportSearchPath.AssemblyDirectory | DllImportSearchPath.SafeDirectories;
        return NativeLibrary.TryLoad(name, typeof(Lame).Assembly, Places, out nint library)
            && NativeLibrary.TryGetExport(library, EncodeName, out _) ? new Lame(library) : null;
    }

    /// <returns>An encoder of stereo at a constant bit rate, to be given to <see cref="Close"/>.</returns>
    public nint Open(int sampleRate, int kilobits)
    {
        nint encoder = ((delegate* unmanaged[Cdecl]<nint>)Export("lame_init"))();
        Checked(encoder == 0 ? -1 : 0);
        Set("lame_set_in_samplerate", sampleRate);
        Set("lame_set_out_samplerate", sampleRate);
        Set("lame_set_num_channels", 2);
        Set("lame_set_brate", kilobits);
        Set("lame_set_quality", Quality);
        Set("lame_set_bWriteVbrTag", 1);
        int result = ((delegate* unmanaged[Cdecl]<nint, int>)Export("lame_init_params"))(encoder);
        if (result < 0)
        {
            Close(encoder);
        }

        Checked(result);
        return encoder;

        void Set(string name, int value) => ((delegate* unmanaged[Cdecl]<nint, int, int>)Export(name))(encoder, value);
    }

    /// <returns>How many bytes came out. The first of all are a blank frame, which keeps the tag's place.</returns>
    public int Encode(nint encoder, ReadOnlySpan<float> stereo, Span<byte> mp3)
    {
        fixed (float* samples = stereo)
        fixed (byte* bytes = mp3)
        {
            return Checked(encode(encoder, samples, stereo.Length / 2, bytes, mp3.Length));
        }
    }

    public int Flush(nint encoder, Span<byte> mp3)
    {
        fixed (byte* bytes = mp3)
        {
            var flush = (delegate* unmanaged[Cdecl]<nint, byte*, int, int>)Export("lame_encode_flush");
            return Checked(flush(encoder, bytes, mp3.Length));
        }
    }

    /// <summary>The first frame, which states the length and how much a player must cut from each end.</summary>
    public int TagFrame(nint encoder, Span<byte> mp3)
    {
        fixed (byte* bytes = mp3)
        {
            var tag = (delegate* unmanaged[Cdecl]<nint, byte*, nuint, nuint>)Export("lame_get_lametag_frame");
            return (int)tag(encoder, bytes, (nuint)mp3.Length);
        }
    }

    public void Close(nint encoder) => ((delegate* unmanaged[Cdecl]<nint, int>)Export("lame_close"))(encoder);

    private static int Checked(int result) =>
        result >= 0 ? result : throw new IOException($"The MP3 encoder failed, with LAME's error {result}.");

    private nint Export(string name) => NativeLibrary.GetExport(library, name);
}
