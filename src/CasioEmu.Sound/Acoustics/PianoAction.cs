namespace CasioEmu.Sound.Acoustics;

/// <summary>How loud each mechanical noise is: 0 off, 1 as on a real grand.</summary>
internal readonly record struct NoiseLevels(float Damper, float PedalAction, float KeyOn, float KeyOff);

/// <summary>Turns the movements of keys and pedal into noises, louder for a faster movement.</summary>
/// <param name="player">Plays them.</param>
/// <param name="releases">Each key's recorded release, or null for a synthesized one.</param>
internal sealed class PianoAction(NoisePlayer player, float[][]? releases)
{
    // The pedal's speed is how far it has lately moved, forgetting with this time constant. A switch pedal's jump is the fastest.
    private const double PedalMemorySeconds = 0.06;
    private const float ForceCurve = 0.7f;

    // Each noise has a point on the way down and another on the way up, so a foot that trembles at one makes it once.
    private const float DampersLeaveAt = 0.3f, DampersLandAt = 0.1f;
    private const float PedalDownAt = 0.7f, PedalUpAt = 0.15f;

    // Even the slowest key falls back under its own weight.
    private const float SlowestReturn = 0.25f;

    // The keyboard's share of the stereo image.
    private const float KeyboardWidth = 0.6f;

    private double movedAtSeconds;
    private float depth;
    private float travel;
    private bool areDampersOff;
    private bool isPedalDown;

    public NoiseLevels Levels { get; set; }

    public void KeyDown(int key, float speed) => player.Start(Noise.KeyDown, Levels.KeyOn * speed * speed, PlaceOf(key));

    public void KeyUp(int key, float speed)
    {
        float gain = Levels.KeyOff * float.Lerp(SlowestReturn, 1, speed);
        if (releases is null)
        {
            player.Start(Noise.KeyUp, gain, PlaceOf(key));
        }
        else
        {
            player.Start(releases[key], gain, PlaceOf(key));
        }
    }

    public void MovePedal(float newDepth, float lift, double seconds)
    {
        travel = (travel * (float)Math.Exp((movedAtSeconds - seconds) / PedalMemorySeconds)) + (newDepth - depth);
        (depth, movedAtSeconds) = (newDepth, seconds);
        float force = MathF.Pow(MathF.Min(MathF.Abs(travel), 1), ForceCurve);
        if (areDampersOff ? lift < DampersLandAt : lift > DampersLeaveAt)
        {
            areDampersOff = !areDampersOff;
            player.Start(areDampersOff ? Noise.DampersLift : Noise.DampersFall, Levels.Damper * force);
        }

        if (isPedalDown ? depth < PedalUpAt : depth > PedalDownAt)
        {
            isPedalDown = !isPedalDown;
            player.Start(isPedalDown ? Noise.PedalDown : Noise.PedalUp, Levels.PedalAction * force);
        }
    }

    private static float PlaceOf(int key) => 0.5f + (KeyboardWidth * (((float)key / SympatheticStrings.KeyCount) - 0.5f));
}
