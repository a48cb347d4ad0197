using CasioEmu.FrontPanel;
using CasioEmu.Keys;
using CasioEmu.Midi;
using CasioEmu.Parts;
using CasioEmu.Sound;
using CasioEmu.Timing;
using CasioEmu.WorkArea;

namespace CasioEmu.Players;

/// <summary>One transport for a MIDI song on the B parts, a WAV clip, or the two together, which is Concert Play.</summary>
internal sealed class SongPlayer(Clock clock, Settings settings, SongParts parts, AudioPlayer audio, Panel panel) : ITimed
{
    public const double SlowestSpeed = 0.25;
    public const double FastestSpeed = 2;

    /// <summary>A seek goes through the song from its start. This much a block keeps that off any one callback.</summary>
    private const int CatchUpEventsPerBlock = 2048;

    /// <summary>A note this close before the seek point counts as on it.</summary>
    private const double SeekSlackSeconds = 0.001;

    private const double ShortestLoopSeconds = 0.1;

    private readonly Playhead head = new(clock);
    private long catchUpFrame = Clock.Never;
    private double wantedSpeed = 1;

    public TransportState State { get; private set; }

    public MidiSong? Song => head.Song;

    public AudioClip? Clip { get; private set; }

    public double Seconds => head.Seconds;

    public double LengthSeconds => Math.Max(Song?.LengthSeconds ?? 0, Clip?.LengthSeconds ?? 0);

    /// <summary>A clip cannot follow a change of tempo, so with one loaded this is 1.</summary>
    public double Speed => head.Speed;

    /// <summary>The A-B repeat, in seconds.</summary>
    public (double Start, double End)? Loop { get; private set; }

    /// <summary>Counts the times that playing ran to the end.</summary>
    public int EndCount { get; private set; }

    public long DueFrame =>
        head.IsMoving ? Math.Min(head.NextEventFrame, head.FrameOf(Loop?.End ?? LengthSeconds)) : catchUpFrame;

    public void Load(MidiSong? song, AudioClip? clip)
    {
        Stop();
        (head.Song, Clip, Loop) = (song, clip, null);
        Seek(0);
        SetSpeed(wantedSpeed);
        UpdateLevel();
    }

    public void Play()
    {
        if (State != TransportState.Playing && (Song is not null || Clip is not null))
        {
            State = TransportState.Playing;
            panel.TransmitMix(withPan: false);
            GoOn();
        }
    }

    public void Pause()
    {
        if (State == TransportState.Playing)
        {
            State = TransportState.Paused;
            Hold(Seconds);
        }
    }

    public void Stop()
    {
        if (State != TransportState.Stopped)
        {
            panel.TransmitMix(withPan: true);
        }

        // The parts keep the song's sounds until it starts again, so that its last notes die away as they were played.
        State = TransportState.Stopped;
        Hold(0);
        (head.Index, catchUpFrame) = (0, Clock.Never);
    }

    public void Seek(double seconds)
    {
        Hold(double.IsNaN(seconds) ? 0 : Math.Clamp(seconds, 0, LengthSeconds));
        parts.Reset();
        (head.Index, catchUpFrame) = (0, clock.Now);
    }

    public void SetSpeed(double speed)
    {
        wantedSpeed = double.IsNaN(speed) ? 1 : Math.Clamp(speed, SlowestSpeed, FastestSpeed);
        head.SetSpeed(Clip is null ? wantedSpeed : 1);
    }

    /// <summary>A stretch that is too short, or backwards, clears the repeat.</summary>
    public void SetLoop(double start, double end)
    {
        (start, end) = (Math.Max(start, 0), Math.Min(end, LengthSeconds));
        Loop = end - start >= ShortestLoopSeconds ? (start, end) : null;
    }

    public void UpdateLevel() => audio.Gain = Levels.Gain(settings[Song is null ? ParameterId.AudioVolume : ParameterId.ConcertPlayVolume]);

    public void Run()
    {
        if (Loop is { } loop && head.FrameOf(loop.End) <= clock.Now)
        {
            Seek(loop.Start);
        }

        if (catchUpFrame <= clock.Now)
        {
            CatchUp();
        }

        while (head.TryTake(out ReadOnlySpan<byte> message))
        {
            parts.Play(message, isCatchingUp: false);
        }

        if (Loop is null && head.FrameOf(LengthSeconds) <= clock.Now)
        {
            EndCount++;
            Stop();
        }
    }

    public void CopyFrom(SongPlayer other)
    {
        wantedSpeed = other.wantedSpeed;
        Load(other.Song, other.Clip);
        (State, Loop, EndCount) = (other.State, other.Loop, other.EndCount);
        Seek(other.Seconds);
    }

    private void Hold(double seconds)
    {
        if (head.IsMoving)
        {
            parts.LetGo();
            audio.Stop();
        }

        head.Place(seconds, isMoving: false);
    }

    private void GoOn()
    {
        if (State != TransportState.Playing || catchUpFrame != Clock.Never)
        {
            return;
        }

        if (head.Index == 0)
        {
            parts.Reset();
        }

        parts.RestorePedals();
        head.Place(Seconds, isMoving: true);
        if (Clip is not null)
        {
            audio.Start(Clip, Seconds);
        }
    }

    private void CatchUp()
    {
        for (int count = 0; Song is not null && head.Index < Song.Count && Song.SecondsAt(head.Index) < Seconds - SeekSlackSeconds; count++)
        {
            if (count == CatchUpEventsPerBlock)
            {
                catchUpFrame = clock.Now + Block.Frames;
                return;
            }

            parts.Play(Song.BytesAt(head.Index++), isCatchingUp: true);
        }

        catchUpFrame = Clock.Never;
        GoOn();
    }
}
