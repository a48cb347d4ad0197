using CasioEmu.Codecs.Reading;
using CasioEmu.Files.Audio;

namespace CasioEmu.Codecs;

/// <summary>Opens recordings to play along with. A file's content decides its format, whatever its name.</summary>
internal static class AudioFiles
{
    private const string Formats = "WAV, FLAC, MP3 or Opus";

    /// <summary>
    /// Whether a file is meant as audio, by its content or else by its name. <see cref="Read"/> then opens it or says
    /// why not. It reads nothing from a pipe, which would lose those bytes.
    /// </summary>
    public static bool IsAudio(string path)
    {
        bool hasAudioName = AudioExtensions.Of(path) is not null;
        if (!HasContent(path))
        {
            return hasAudioName;
        }

        using FileStream file = File.OpenRead(path);
        var signature = AudioSignature.Of(file);
        return !signature.IsSong && (hasAudioName || signature.Format is not null || signature.OtherAudio is not null);
    }

    /// <summary>Throws what <see cref="Read"/> would, as far as a file's first bytes tell. It takes no time.</summary>
    public static void Check(string path) => Naming(path, () => Identify(path));

    /// <summary>Reads a whole file as stereo at some rate. What is left of a damaged one comes with a warning.</summary>
    /// <exception cref="InvalidDataException">It is no such audio, nothing of it is left, or it is too long.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public static DecodedAudio Read(string path, int sampleRate)
    {
        DecodedAudio audio = Naming(path, () => Decode(path, sampleRate));
        return audio.Warning is null ? audio : audio with { Warning = $"{path} {audio.Warning}." };
    }

    private static T Naming<T>(string path, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException($"{path} cannot be played: {fault.Message}.", fault);
        }
        catch (OutOfMemoryException fault)
        {
            throw new InvalidDataException($"{path} cannot be played: it does not fit in memory.", fault);
        }
        catch (DllNotFoundException fault)
        {
            throw new IOException(
                $"{path} cannot be played: the miniaudio library, which reads FLAC and MP3, is missing or does not load.",
                fault);
        }
    }

    private static bool HasContent(string path) =>
        File.Exists(path) && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path))
            is FileInfo { Exists: true, Length: > 0 };

    private static (AudioFormat Format, long Start) Identify(string path)
    {
        if (!HasContent(path))
        {
            throw Directory.Exists(path) ? new InvalidDataException("it is a folder")
                : File.Exists(path) ? new InvalidDataException("it is empty, or is not a plain file")
                : new FileNotFoundException($"{path}: No such file.", path);
        }

        using FileStream file = File.OpenRead(path);
        var signature = AudioSignature.Of(file);
        if (signature.OtherAudio is { } other)
        {
            throw new InvalidDataException($"it is {other}. Convert it to {Formats}");
        }

        // An MP3 that was cut from a broadcast starts in the middle of a frame, so only its name tells.
        bool isNamedMp3 = AudioFormats.OfPath(path) == AudioFormat.Mp3;
        AudioFormat format =
            signature.Format ?? (isNamedMp3 ? AudioFormat.Mp3 : throw new InvalidDataException($"it is not {Formats}"));
        return (format, Math.Min(signature.Start, file.Length));
    }

    private static DecodedAudio Decode(string path, int sampleRate)
    {
        (AudioFormat format, long start) = Identify(path);
        using FileStream file = File.OpenRead(path);
        file.Position = start;
        DecodedAudio audio = format switch
        {
            AudioFormat.Wav => WavDecoding.Decode(file, sampleRate),
            AudioFormat.Opus => OpusDecoding.Decode(Rest(file), sampleRate),
            _ => MiniaudioDecoding.Decode(Rest(file), format.Title(), sampleRate),
        };
        return audio.Samples.IsEmpty ? throw new InvalidDataException("it holds no sound") : audio;
    }

    /// <summary>Compressed audio takes less room than it will once decoded, so it is read at once.</summary>
    private static byte[] Rest(FileStream file)
    {
        long length = file.Length - file.Position;
        byte[] bytes = length <= Array.MaxLength
            ? GC.AllocateUninitializedArray<byte>((int)length)
            : throw new InvalidDataException("it is larger than 2 GB");
        file.ReadExactly(bytes);
        return bytes;
    }
}
