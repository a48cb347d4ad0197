using CasioEmu.FrontPanel;
using CasioEmu.Keys;
using CasioEmu.Midi;
using CasioEmu.Midi.Scores;
using CasioEmu.Parts;
using CasioEmu.Timing;
using CasioEmu.WorkArea;

namespace CasioEmu.Players;

/// <summary>One transport for a MIDI song on the B parts, a WAV clip, or the two together: Concert Play.</summary>
internal sealed class SongPlayer(
    Settings settings, SongCursor cursor, PlayAlong along, BorrowedSettings borrowed, Panel panel) : ITimed
{
    private readonly Settings settings = settings;
    private readonly SongCursor cursor = cursor;
    private readonly PlayAlong along = along;
    private readonly BorrowedSettings borrowed = borrowed;
    private TransportState state;
    private (double Start, double End)? loop;
    private double wantedSpeed = 1;
    private int endCount;

    public double Seconds => cursor.Seconds;

    public double Speed => cursor.Speed;

    /// <summary>False while it is paused, waits for the player or counts in.</summary>
    public bool IsMoving => cursor.IsMoving;

    public long DueFrame => Math.Min(cursor.DueFrame, cursor.FrameOf(loop?.End ?? cursor.LengthSeconds));

    public void Load(MidiSong? song, AudioClip? clip)
    {
        loop = null;
        Stop();
        cursor.Load(song, clip);
        SetSpeed(wantedSpeed);
        Update();
    }

    public void SetScore(Score? score)
    {
        cursor.SetScore(score);
        along.Lead(state);
    }

    public void Practise(in PracticeSetup setup)
    {
        along.Setup = setup;
        Update();
        if (state != TransportState.Stopped)
        {
            Borrow();
        }
    }

    public void Play()
    {
        if (state != TransportState.Playing && (cursor.Song is not null || cursor.Clip is not null))
        {
            Enter(TransportState.Playing);
            panel.TransmitMix(withPan: false);
            Borrow();
            cursor.Start();
        }
    }

    public void Pause()
    {
        if (state == TransportState.Playing)
        {
            Enter(TransportState.Paused);
            cursor.Halt();
        }
    }

    /// <summary>Goes back to the top, or to the start of the repeat.</summary>
    public void Stop()
    {
        if (state != TransportState.Stopped)
        {
            Enter(TransportState.Stopped);
            panel.TransmitMix(withPan: true);
            borrowed.EndAfterTail();
        }

        cursor.Halt();
        cursor.Seek(loop?.Start ?? 0);
    }

    public void Seek(double seconds) =>
        cursor.Seek(double.IsNaN(seconds) ? 0 : Math.Clamp(seconds, 0, cursor.LengthSeconds));

    /// <summary>A clip cannot follow a change of tempo, so with one loaded the speed is 1.</summary>
    public void SetSpeed(double speed)
    {
        wantedSpeed = double.IsNaN(speed) ? 1 : Math.Clamp(speed, SongSnapshot.SlowestSpeed, SongSnapshot.FastestSpeed);
        cursor.SetSpeed(cursor.Clip is null ? wantedSpeed : 1);
    }

    /// <summary>
    /// A stretch that is too short, or backwards, clears the repeat. It may take in all of the last bar.
    /// </summary>
    public void SetLoop(double start, double end)
    {
        double latest = Math.Max(cursor.LengthSeconds, along.Score?.Bars.Bars[^1].EndSeconds ?? 0);
        (start, end) = (Math.Max(start, 0), Math.Min(end, latest));
        loop = end - start >= SongSnapshot.ShortestLoopSeconds && start < cursor.LengthSeconds ? (start, end) : null;
    }

    /// <summary>Follows the settings and the choices.</summary>
    public void Update()
    {
        ParameterId volume = cursor.Song is null ? ParameterId.AudioVolume : ParameterId.ConcertPlayVolume;
        cursor.ClipGain = Levels.Gain(settings[volume]);
        cursor.SetScore(along.Score);
    }

    /// <param name="key">One of the keyboard's, before any transposition.</param>
    public void KeyStruck(int key)
    {
        borrowed.KeyStruck();
        if (state == TransportState.Playing)
        {
            cursor.Strike(key, loop);
        }
    }

    public void Run()
    {
        if (loop is (double start, double end) && cursor.IsDue(end))
        {
            cursor.GoRound(start);
        }

        cursor.Run();
        if (loop is null && cursor.IsDue(cursor.LengthSeconds))
        {
            endCount++;
            Stop();
        }
    }

    public void Capture(Snapshot into)
    {
        into.Song = new SongSnapshot(state, cursor.Seconds, cursor.LengthSeconds, cursor.Speed, loop, endCount);
        WaitGate gate = along.Gate;
        into.Practice =
            new PracticeSnapshot(cursor.IsWaiting, cursor.CountInSeconds, gate.Missing, gate.Wrong, gate.Share);
    }

    public void CopyFrom(SongPlayer other)
    {
        (wantedSpeed, along.Setup) = (other.wantedSpeed, other.along.Setup);
        borrowed.CopyFrom(other.borrowed);
        settings.Choose(settings.GivenChoices with { Mute = other.settings.Choices.Mute });
        Load(other.cursor.Song, other.cursor.Clip);
        SetScore(other.along.Score);
        (loop, endCount) = (other.loop, other.endCount);
        Seek(other.cursor.Seconds);
        if (other.state != TransportState.Stopped)
        {
            Play();
        }

        if (other.state == TransportState.Paused)
        {
            Pause();
        }
    }

    private void Enter(TransportState next) => along.Lead(state = next);

    private void Borrow() => borrowed.Begin(along.Setup.FollowsPanel && cursor.Song is not null);
}
