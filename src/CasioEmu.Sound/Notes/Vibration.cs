namespace CasioEmu.Sound.Notes;

/// <summary>How hard a string was struck, and how far its own sound has died away since, before any damping.</summary>
/// <param name="sampleRate">In hertz.</param>
/// <param name="force">The amplitude that the blow gave it, where 1 is its preset's at full velocity.</param>
internal struct Vibration(int sampleRate, float force)
{
    /// <summary>A look sees less than a cycle of a low note, so the level is held and let down at this rate.</summary>
    private const float FallDecibelsPerSecond = 40;

    // Assumed: a new blow starts to take the string over at the first of these strengths, and has all of it at the second.
    private const float GlancingStrength = 0.3f, FullStrength = 0.8f;

    private readonly float fall = Audibility.FallBetweenLooks(FallDecibelsPerSecond, sampleRate);
    private float greatestPower;

    public readonly float Force => force;

    /// <summary>The mean square of the source's samples, lately. 0 until the first look.</summary>
    public float Power { get; private set; }

    public void Look(float power)
    {
        Power = Math.Max(power, Power * fall);
        greatestPower = Math.Max(greatestPower, power);
    }

    /// <summary>
    /// The share of this vibration that outlasts another blow. The blow counts against both what is left and what there was,
    /// since a light one dies sooner than the long ring of a hard one.
    /// </summary>
    /// <param name="blow">Its force.</param>
    /// <param name="gain">What damping and earlier blows have left.</param>
    public readonly float ShareAfter(float blow, float gain)
    {
        float remaining = gain * (greatestPower > 0 ? MathF.Sqrt(Power / greatestPower) : 1);
        float strength = blow / Math.Max(float.Epsilon, force * MathF.Sqrt(remaining));
        float taken = Math.Clamp((strength - GlancingStrength) / (FullStrength - GlancingStrength), 0, 1);
        return 1 - (taken * taken);
    }
}
