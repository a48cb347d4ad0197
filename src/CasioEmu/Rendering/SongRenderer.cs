using CasioEmu.Files.Audio;
using CasioEmu.Midi;

namespace CasioEmu.Rendering;

/// <summary>Plays a song into an instrument, each message on its frame, and writes the sound as WAV in constant memory.</summary>
internal sealed class SongRenderer(Instrument instrument, MidiSong song)
{
    public const double MaxTailSeconds = 30;

    private const int BufferFrames = 8192;
    private const int SilenceCheckFrames = 512;

    private readonly int sampleRate = instrument.WaveFormat.SampleRate;
    private readonly float[] buffer = new float[BufferFrames * WavWriter.Channels];
    private int filledSamples;
    private long frame;

    /// <summary>Notes and pedals are played on the keyboard. Everything else still goes to MIDI IN.</summary>
    public bool IsOnKeyboard { get; init; }

    /// <summary>
    /// The audio ends exactly this long after the song. If null it ends at silence, or after <see cref="MaxTailSeconds"/>.
    /// </summary>
    public double? TailSeconds { get; init; }

    /// <summary>Called after the last message, before keys and pedals lift.</summary>
    public Action? SongEnded { get; init; }

    /// <summary>Plays the song once.</summary>
    /// <exception cref="OperationCanceledException">It was stopped, and the stream holds a part of the audio.</exception>
    public RenderedAudio WriteWav(Stream stream, SampleFormat format, IProgress<double>? progress, CancellationToken stopping)
    {
        long songEnd = FrameAt(song.LengthSeconds);
        long latestEnd = FrameAt(song.LengthSeconds + (TailSeconds ?? MaxTailSeconds));
        double expectedFrames = 1 + (TailSeconds is null ? songEnd : latestEnd);
        using var wav = new WavWriter(stream, sampleRate, format, new AudioLength(latestEnd, IsExact: TailSeconds is not null));

        for (int i = 0; i < song.Count; i++)
        {
            RenderUntil(FrameAt(song.SecondsAt(i)));
            Send(song.BytesAt(i));
        }

        RenderUntil(songEnd);
        SongEnded?.Invoke();
        instrument.ReleaseAll();
        while (frame < latestEnd && (TailSeconds is not null || !instrument.IsSilent))
        {
            RenderUntil(Math.Min(latestEnd, frame + SilenceCheckFrames));
        }

        wav.Write(buffer.AsSpan(0, filledSamples));
        progress?.Report(1);
        return new RenderedAudio((double)frame / sampleRate, wav.ClippedCount);

        void RenderUntil(long end)
        {
            while (frame < end)
            {
                int samples = (int)Math.Min((end - frame) * WavWriter.Channels, buffer.Length - filledSamples);
                instrument.Render(buffer.AsSpan(filledSamples, samples));
                filledSamples += samples;
                frame += samples / WavWriter.Channels;
                if (filledSamples == buffer.Length)
                {
                    stopping.ThrowIfCancellationRequested();
                    wav.Write(buffer);
                    filledSamples = 0;
                    progress?.Report(Math.Min(frame, expectedFrames - 1) / expectedFrames);
                }
            }
        }
    }

    private long FrameAt(double seconds) => (long)Math.Round(seconds * sampleRate);

    private void Send(ReadOnlySpan<byte> message)
    {
        if (IsOnKeyboard)
        {
            instrument.PlayKeyboard(message);
        }
        else
        {
            instrument.Send(message);
        }
    }
}

/// <param name="Seconds">The length of the audio, with its tail.</param>
/// <param name="ClippedSamples">Samples that an integer format could not hold.</param>
internal readonly record struct RenderedAudio(double Seconds, long ClippedSamples);
