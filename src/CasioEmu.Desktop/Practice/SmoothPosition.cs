namespace CasioEmu.Desktop.Practice;

/// <summary>
/// Snapshots move in steps of an audio buffer, which would make falling notes shake. This follows them evenly.
/// </summary>
internal struct SmoothPosition
{
    /// <summary>A larger difference is a jump in the song, and no unevenness.</summary>
    private const double JumpSeconds = 0.1;

    private const double Pull = 0.1;

    private double lastWallSeconds;

    public double Seconds { get; private set; }

    /// <param name="songSeconds">Where the latest snapshot has the song.</param>
    /// <param name="speed">Song seconds to a second, or 0 while it stands still.</param>
    /// <param name="wallSeconds">Any steady clock.</param>
    public void Follow(double songSeconds, double speed, double wallSeconds)
    {
        double expected = Seconds + ((wallSeconds - lastWallSeconds) * speed);
        bool isEven = speed > 0 && Math.Abs(songSeconds - expected) < JumpSeconds;
        (Seconds, lastWallSeconds) = (isEven ? double.Lerp(expected, songSeconds, Pull) : songSeconds, wallSeconds);
    }
}
