using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Bars;
using CasioEmu.Midi.Scores;
using CasioEmu.Sound;
using CasioEmu.Timing;

namespace CasioEmu.Players;

/// <summary>
/// Moves through a song and its clip, and plays what it passes. It catches up after a seek, counts in, and waits for
/// the player.
/// </summary>
internal sealed class SongCursor(Clock clock, SongParts parts, AudioPlayer audio, PlayAlong along)
{
    /// <summary>
    /// A seek goes through the song from its start. This much a block keeps that off any one callback.
    /// </summary>
    private const int CatchUpEventsPerBlock = 2048;

    private readonly Playhead head = new(clock);
    private long catchUpFrame = Clock.Never;
    private bool isStarted;

    /// <summary>
    /// The parts are not set up for this place yet. That waits for the start, so the last notes die away as played.
    /// </summary>
    private bool isBehind;

    /// <summary>Where the music begins, while the playhead runs up to it through a count-in.</summary>
    private double? entrySeconds;

    public MidiSong? Song => head.Song;

    public AudioClip? Clip { get; private set; }

    public float ClipGain { set => audio.Gain = value; }

    public double Seconds => entrySeconds ?? head.Seconds;

    /// <summary>What is left of a count-in, in the song's time.</summary>
    public double CountInSeconds => Seconds - head.Seconds;

    public double LengthSeconds => Math.Max(Song?.LengthSeconds ?? 0, Clip?.LengthSeconds ?? 0);

    public double Speed => head.Speed;

    public bool IsMoving => head.IsMoving && entrySeconds is null;

    public bool IsWaiting { get; private set; }

    public long DueFrame => !head.IsMoving ? catchUpFrame : FrameOf(Math.Min(
        Math.Min(head.NextEventSeconds, entrySeconds ?? double.PositiveInfinity),
        Math.Min(along.Gate.Seconds, along.Beats.NextSeconds)));

    public long FrameOf(double seconds) => head.FrameOf(seconds);

    public bool IsDue(double seconds) => FrameOf(seconds) <= clock.Now;

    public void Load(MidiSong? song, AudioClip? clip)
    {
        (head.Song, Clip) = (song, clip);
        SetScore(null);
        Seek(0);
        parts.Reset();
    }

    /// <summary>Also takes up any change in what the player is to play.</summary>
    public void SetScore(Score? score)
    {
        score = score?.Song == Song ? score : null;
        if (score?.Bars != along.Score?.Bars)
        {
            along.Beats.Start(score?.Bars, Seconds, countsIn: false);
        }

        if (along.Update(score, Seconds))
        {
            StopWaiting();
        }
    }

    public void SetSpeed(double speed) => head.SetSpeed(speed);

    public void Start()
    {
        isStarted = true;
        GoOn();
    }

    public void Halt()
    {
        isStarted = false;
        Hold(Seconds);
    }

    public void Seek(double seconds)
    {
        Jump(seconds);
        along.Gate.Start(along.Score, along.Gate.Share, seconds);
    }

    public void GoRound(double seconds)
    {
        Jump(seconds);
        along.Gate.GoRound(seconds);
    }

    public void Strike(int key, (double Start, double End)? loop)
    {
        double before = along.Gate.Seconds;
        along.Gate.Strike(key, head, loop);
        if (along.Gate.Seconds != before)
        {
            StopWaiting();
        }
    }

    public void Run()
    {
        if (catchUpFrame <= clock.Now)
        {
            CatchUp();
        }

        if (entrySeconds is double entry && IsDue(entry))
        {
            entrySeconds = null;
            StartClip();
        }

        PlayWhatIsDue();
        while (IsDue(along.Gate.Seconds))
        {
            if (along.Gate.Arrive())
            {
                // What sounds goes on sounding, as an accompanist holds a chord.
                (IsWaiting, entrySeconds) = (true, null);
                head.Place(along.Gate.Seconds, isMoving: false);
                audio.Stop();
            }

            PlayWhatIsDue();
        }
    }

    private void PlayWhatIsDue()
    {
        while (head.NextEventSeconds < along.Gate.Seconds && IsDue(head.NextEventSeconds))
        {
            along.Play(head, isCatchingUp: false);
        }

        while (along.Beats.NextSeconds < along.Gate.Seconds && IsDue(along.Beats.NextSeconds))
        {
            along.Beats.Click();
        }
    }

    private void Jump(double seconds)
    {
        Hold(seconds);
        (head.Index, catchUpFrame, isBehind) = (0, Clock.Never, true);
        GoOn();
    }

    private void Hold(double seconds)
    {
        if (head.IsMoving || IsWaiting)
        {
            parts.LetGo();
            audio.Stop();
        }

        (IsWaiting, entrySeconds) = (false, null);
        head.Place(seconds, isMoving: false);
    }

    private void GoOn()
    {
        if (!isStarted || catchUpFrame != Clock.Never)
        {
            return;
        }

        if (isBehind)
        {
            (isBehind, catchUpFrame) = (false, clock.Now);
            parts.Reset();
            return;
        }

        parts.RestorePedals();
        entrySeconds = Seconds;
        head.Place(along.Beats.Start(along.Score?.Bars, Seconds, along.Setup.CountsIn), isMoving: true);
    }

    private void StopWaiting()
    {
        if (IsWaiting)
        {
            IsWaiting = false;
            head.Place(Seconds, isMoving: true);
            StartClip();
        }
    }

    private void StartClip()
    {
        if (Clip is not null)
        {
            audio.Start(Clip, Seconds);
        }
    }

    private void CatchUp()
    {
        for (int count = 0; head.NextEventSeconds < Seconds - BarMap.SlackSeconds; count++)
        {
            if (count == CatchUpEventsPerBlock)
            {
                catchUpFrame = clock.Now + Block.Frames;
                return;
            }

            along.Play(head, isCatchingUp: true);
        }

        catchUpFrame = Clock.Never;
        GoOn();
    }
}
