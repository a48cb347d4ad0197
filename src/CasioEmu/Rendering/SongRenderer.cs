using CasioEmu.Files.Audio;
using CasioEmu.Midi;
using CasioEmu.Wiring;

namespace CasioEmu.Rendering;

/// <summary>Plays a song into an instrument once, each message on its frame, and hands the sound on in constant memory.</summary>
/// <param name="board">The instrument.</param>
/// <param name="song">The song.</param>
/// <param name="tailSeconds">The audio ends exactly this long after the song. If null it ends at silence.</param>
internal sealed class SongRenderer(Mainboard board, MidiSong song, double? tailSeconds)
{
    /// <summary>The longest that a sound may take to die away, and the longest silence that is kept after the last note.</summary>
    public const double PatienceSeconds = 30;

    private const int BufferFrames = 8192;
    private const int SilenceCheckFrames = 512;

    private readonly float[] buffer = new float[BufferFrames * Mainboard.Channels];
    private Action? bufferIsFull;
    private int filledSamples;
    private long frame;
    private long soundEndFrame;

    /// <summary>Notes and pedals are played on the keyboard. Everything else still goes to MIDI IN.</summary>
    public bool IsOnKeyboard { get; init; }

    /// <summary>Called after the last message, before keys and pedals lift.</summary>
    public Action? SongEnded { get; init; }

    public AudioLength Length => new(FrameAt(song.LengthSeconds + (tailSeconds ?? PatienceSeconds)), IsExact: tailSeconds is not null);

    /// <summary>How much has been rendered.</summary>
    public double Seconds => (double)frame / board.Clock.SampleRate;

    public List<string> Warnings { get; init; } = [];

    /// <exception cref="OperationCanceledException">It was stopped, and a part of the audio has been written.</exception>
    public void Render(Action<ReadOnlySpan<float>> write, Action<double>? report, CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();
        double expectedFrames = 1 + (tailSeconds is null ? FrameAt(song.LengthSeconds) : Length.MaxFrames);
        bufferIsFull = () =>
        {
            stopping.ThrowIfCancellationRequested();
            write(buffer);
            report?.Invoke(Math.Min(frame, expectedFrames - 1) / expectedFrames);
        };

        PlayMessages();
        SongEnded?.Invoke();
        board.Controller.ReleaseAll();
        long latestEnd = Length.MaxFrames;
        while (frame < latestEnd && (tailSeconds is not null || !board.IsSilent))
        {
            RenderUntil(Math.Min(latestEnd, frame + SilenceCheckFrames));
        }

        write(buffer.AsSpan(0, filledSamples));
    }

    private void PlayMessages()
    {
        int lastNote = song.LastNoteIndex;
        for (int i = 0; i < song.Count; i++)
        {
            RenderUntil(FrameAt(song.SecondsAt(i)), mayGiveUp: i > lastNote);
            if (IsOnKeyboard)
            {
                board.KeyboardIn.Receive(song.BytesAt(i));
            }
            else
            {
                board.MidiIn.Send(song.BytesAt(i));
            }
        }

        RenderUntil(FrameAt(song.LengthSeconds), mayGiveUp: true);
        if (lastNote < 0)
        {
            Warnings.Add("The song has no notes.");
        }
        else if (frame < FrameAt(song.LengthSeconds))
        {
            Warnings.Add(FormattableString.Invariant(
                $"The song is silent from {Seconds - PatienceSeconds:F0} s to its end at {song.LengthSeconds:F0} s, so it is cut at {Seconds:F0} s.")
                + " A fixed tail keeps all of it.");
        }
    }

    /// <summary>After the last note, a long silence stops the clock. The messages that are left still arrive.</summary>
    private void RenderUntil(long end, bool mayGiveUp)
    {
        if (!mayGiveUp || tailSeconds is not null)
        {
            RenderUntil(end);
            soundEndFrame = frame;
            return;
        }

        while (frame < end && frame < soundEndFrame + FrameAt(PatienceSeconds))
        {
            RenderUntil(Math.Min(end, frame + SilenceCheckFrames));
            soundEndFrame = board.IsSilent ? soundEndFrame : frame;
        }
    }

    private void RenderUntil(long end)
    {
        while (frame < end)
        {
            int samples = (int)Math.Min((end - frame) * Mainboard.Channels, buffer.Length - filledSamples);
            board.Render(buffer.AsSpan(filledSamples, samples));
            filledSamples += samples;
            frame += samples / Mainboard.Channels;
            if (filledSamples == buffer.Length)
            {
                bufferIsFull?.Invoke();
                filledSamples = 0;
            }
        }
    }

    private long FrameAt(double seconds) => board.Clock.FramesIn(seconds);
}
