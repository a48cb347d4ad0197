using CasioEmu.Codecs.Writing;
using CasioEmu.Files.Audio;

namespace CasioEmu.Codecs;

internal static class AudioWriters
{
    /// <summary>More than a plain WAV can hold, so that a file of unknown length may become RF64.</summary>
    private const long UnknownFrames = uint.MaxValue;

    /// <param name="format">The kind of file.</param>
    /// <param name="stream">A file, or a pipe. Its failures pass through as they are.</param>
    /// <param name="sampleRate">Of the audio to come. MP3 and Opus resample it if they cannot hold it.</param>
    /// <param name="samples">How WAV and FLAC store samples. It means nothing to MP3 and Opus.</param>
    /// <param name="frames">Exactly how many will come, if that is known. Only WAV uses it.</param>
    /// <exception cref="ArgumentException">FLAC was asked to hold floats.</exception>
    /// <exception cref="IOException">The encoder cannot be loaded, or nothing can be written.</exception>
    public static IAudioWriter Create(
        AudioFormat format, Stream stream, int sampleRate, PcmFormat samples, long? frames = null) => format switch
        {
            AudioFormat.Wav => new WavWriter(stream, sampleRate, samples, new(frames ?? UnknownFrames, frames.HasValue)),
            AudioFormat.Flac when samples == PcmFormat.F32 =>
                throw new ArgumentException("FLAC holds 16-bit or 24-bit samples. Only WAV holds floats."),
            AudioFormat.Flac => new FlacWriter(stream, sampleRate, samples),
            AudioFormat.Mp3 => Mp3(stream, sampleRate),
            AudioFormat.Opus => new OpusWriter(stream, sampleRate),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    private static LossyWriter Mp3(Stream stream, int sampleRate) =>
        Lame.Installed is { } lame ? new LameWriter(lame, stream, sampleRate)
        : OperatingSystem.IsWindows() ? new WindowsMp3Writer(stream, sampleRate)
        : throw new IOException(
            "Cannot write MP3: the encoder that comes with CasioEmu does not load here, and LAME is not installed. "
            + "Install LAME (libmp3lame0 on Debian), or write FLAC or Opus.");
}
