using CasioEmu.Midi;

namespace CasioEmu.Timing;

/// <summary>A place in a song that moves with the clock. Every time comes from one anchor, so it never drifts.</summary>
internal sealed class Playhead(Clock clock)
{
    private long anchorFrame;
    private double anchorSeconds;

    public MidiSong? Song { get; set; }

    /// <summary>The next event to play.</summary>
    public int Index { get; set; }

    public bool IsMoving { get; private set; }

    /// <summary>Song seconds to a second of sound.</summary>
    public double Speed { get; private set; } = 1;

    public double Seconds => anchorSeconds + (IsMoving ? (clock.Now - anchorFrame) * Speed / clock.SampleRate : 0);

    /// <summary>Infinite past the last.</summary>
    public double NextEventSeconds =>
        Song is not null && Index < Song.Count ? Song.SecondsAt(Index) : double.PositiveInfinity;

    public long NextEventFrame => FrameOf(NextEventSeconds);

    public long FrameOf(double seconds) => IsMoving && double.IsFinite(seconds)
        ? anchorFrame + clock.FramesIn((seconds - anchorSeconds) / Speed)
        : Clock.Never;

    public void Place(double seconds, bool isMoving) => (anchorFrame, anchorSeconds, IsMoving) = (clock.Now, seconds, isMoving);

    public void SetSpeed(double speed)
    {
        Place(Seconds, IsMoving);
        Speed = speed;
    }

    /// <summary>The next event, if its time has come.</summary>
    public bool TryTake(out ReadOnlySpan<byte> message)
    {
        message = Song is not null && NextEventFrame <= clock.Now ? Song.BytesAt(Index++) : default;
        return !message.IsEmpty;
    }
}
