using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Notes;

/// <summary>
/// The gain that the note layer puts on a note: its attack, damping and final fade. It runs as a straight line to
/// the end of each block, and a change starts a new line on its own frame.
/// </summary>
internal struct NoteLevel
{
    /// <summary>Damping this deep ends the note.</summary>
    private const float EndDecibels = 90;

    /// <summary>How fast a lifted pedal's remaining damping is applied once the pedal is back.</summary>
    private const float OwedDecibelsPerSecond = 500;

    private const float TrimPerSecond = 50;
    private const float NepersPerDecibel = 0.11512925f;

    private readonly float secondsPerFrame;
    private readonly float gain;
    private readonly float presetAttackSeconds;
    private readonly float attackSeconds;

    // The state where the present line starts.
    private long age;
    private float dampedDecibels;
    private float fade;
    private float trim;

    private float decibelsPerSecond;
    private float owedUpToDecibels;
    private float owedAtRate;
    private float fadePerSecond;
    private float wantedTrim;

    // Nothing moves the present line. Every change draws a new one.
    private bool isSteady;

    public NoteLevel(int sampleRate, float gain, float trim, float presetAttackSeconds, float attackSeconds)
    {
        secondsPerFrame = 1f / sampleRate;
        this.gain = gain;
        this.trim = wantedTrim = trim;
        this.presetAttackSeconds = presetAttackSeconds;
        this.attackSeconds = attackSeconds;
        fade = 1;
        Ramp = GainRamp.Steady(Gain());
    }

    public GainRamp Ramp { get; private set; }

    /// <summary>Frames played on the present line.</summary>
    public int Position { get; set; }

    public readonly bool IsFading => fadePerSecond > 0;

    public readonly bool HasEnded => fade <= 0 || dampedDecibels >= EndDecibels;

    public readonly float Now
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Ramp.Start + (Ramp.Step * Position);
    }

    /// <summary>All the damping up to the start of the present line.</summary>
    public readonly float DampedDecibels => dampedDecibels;

    public readonly long AgeFrames => age + Position;

    public readonly bool IsRising => AgeFrames * secondsPerFrame < attackSeconds;

    private readonly bool IsMoving =>
        decibelsPerSecond > 0 || fadePerSecond > 0 || dampedDecibels < owedUpToDecibels || trim != wantedTrim
        || (attackSeconds != presetAttackSeconds && age * secondsPerFrame < Math.Max(attackSeconds, presetAttackSeconds));

    public void Damp(float rate, int framesLeft)
    {
        if (rate != decibelsPerSecond)
        {
            Settle();
            decibelsPerSecond = rate;
            Aim(framesLeft);
        }
    }

    /// <summary>Damps the note by this much more, even if its dampers lift again at once.</summary>
    public void Owe(float decibels, int framesLeft)
    {
        Settle();
        (owedUpToDecibels, owedAtRate) = (dampedDecibels + decibels, decibelsPerSecond);
        Aim(framesLeft);
    }

    public void FadeOut(float seconds, int framesLeft)
    {
        Settle();
        fadePerSecond = Math.Max(fadePerSecond, 1 / seconds);
        Aim(framesLeft);
    }

    public void Trim(float value, int framesLeft)
    {
        Settle();
        wantedTrim = value;
        Aim(framesLeft);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartBlock()
    {
        if (isSteady)
        {
            (age, Position) = (age + Position, 0);
        }
        else
        {
            Settle();
            Aim(Block.Frames);
        }
    }

    /// <summary>Draws the line from the present gain to where the note will be in <paramref name="frames"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Aim(int frames)
    {
        isSteady = !IsMoving;
        if (!isSteady)
        {
            NoteLevel then = this;
            then.Advance(frames);
            Ramp = Ramp with { Step = (then.Gain() - Ramp.Start) / frames };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle()
    {
        Ramp = GainRamp.Steady(Now);
        if (!isSteady)
        {
            Advance(Position);
        }
        else
        {
            age += Position;
        }

        Position = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance(int frames)
    {
        float seconds = frames * secondsPerFrame;
        age += frames;
        bool owes = dampedDecibels < owedUpToDecibels && (decibelsPerSecond < owedAtRate || decibelsPerSecond == 0);
        dampedDecibels += (owes ? Math.Max(OwedDecibelsPerSecond, owedAtRate) : decibelsPerSecond) * seconds;
        fade = Math.Max(0, fade - (fadePerSecond * seconds));
        trim = Math.Clamp(wantedTrim, trim - (TrimPerSecond * seconds), trim + (TrimPerSecond * seconds));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly float Gain() =>
        HasEnded ? 0 : gain * trim * fade * fade * (3 - (2 * fade)) * Rise() * MathF.Exp(-dampedDecibels * NepersPerDecibel);

    /// <summary>The preset's rise is linear, so dividing by it leaves the wanted one, whether longer or shorter.</summary>
    private readonly float Rise()
    {
        if (attackSeconds == presetAttackSeconds)
        {
            return 1;
        }

        float seconds = Math.Max(age, 1) * secondsPerFrame;
        return Math.Min(1, seconds / attackSeconds) / Math.Min(1, seconds / presetAttackSeconds);
    }
}
