using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Acoustics;

/// <summary>How strongly each kind of free string answers: 0 not at all, 1 as on a real grand.</summary>
internal readonly record struct ResonanceLevels(float Damper, float String, float OpenString, float Aliquot)
{
    public bool AreOff => this == default;
}

/// <summary>
/// One set of strings that listens to what is played. All four resonances come from it: they differ only in why a string is free.
/// </summary>
internal sealed class SympatheticStrings(LowRate rate)
{
    public const int KeyCount = 128;

    // The level at which one free string settles, relative to a steady tone at its pitch. Many answer at once under the pedal.
    private const float DamperCoupling = 0.09f;
    private const float StringCoupling = 0.36f;
    private const float OpenStringCoupling = 0.24f;
    private const float AliquotCoupling = 0.24f;

    private const double DampedDecaySeconds = 0.15;
    private const double HighestShareOfRate = 0.46;

    // Below this speed the hammer does not reach the string.
    private const float SilentSpeed = 0.08f;

    private readonly ResonatorBank bank = new(StringScale.Modes.Length, rate.BlockFrames);
    private readonly float[] cents = new float[KeyCount];
    private readonly bool[] isRaised = new bool[KeyCount];
    private readonly (float Loss, float Weight)[] modes = new (float, float)[StringScale.Modes.Length];
    private readonly (float Freedom, float Coupling)[] applied = new (float, float)[StringScale.Strings.Length];
    private ResonanceLevels levels;
    private float pedalLift;
    private int lastStruckKey = -1;
    private bool needsTuning = true;
    private bool needsDamping = true;

    public bool IsRinging => bank.IsRinging;

    public bool IsListening { get; private set; }

    public void SetLevels(in ResonanceLevels newLevels) =>
        (levels, IsListening, needsDamping) = (newLevels, !newLevels.AreOff, true);

    public void SetPedalLift(float lift) => (pedalLift, needsDamping) = (lift, needsDamping || lift != pedalLift);

    public void SetDamperRaised(int key, bool raised) => (isRaised[key], needsDamping) = (raised, true);

    public void Strike(int key, float speed)
    {
        if (speed > SilentSpeed || key == lastStruckKey)
        {
            (lastStruckKey, needsDamping) = (speed > SilentSpeed ? key : -1, true);
        }
    }

    public void SetTuning(ReadOnlySpan<float> centsPerKey)
    {
        needsTuning |= !centsPerKey.SequenceEqual(cents);
        centsPerKey.CopyTo(cents);
    }

    public void Clear() => bank.Clear();

    public void Process(ReadOnlySpan<float> input, Span<float> left, Span<float> right)
    {
        if (needsTuning || needsDamping)
        {
            Update();
        }

        bank.Process(input, left, right);
    }

    private void Update()
    {
        float damperLoss = LossPerFrame(DampedDecaySeconds);
        for (int i = 0; i < applied.Length; i++)
        {
            PianoString wire = StringScale.Strings[i];
            (float Freedom, float Coupling) state = StateOf(wire);
            if (needsTuning)
            {
                Tune(wire);
            }
            else if (state == applied[i])
            {
                continue;
            }

            applied[i] = state;
            float feltLoss = damperLoss * (1 - state.Freedom) * (1 - state.Freedom);
            for (int mode = wire.FirstMode; mode < wire.FirstMode + wire.ModeCount; mode++)
            {
                bank.Set(mode, modes[mode].Loss + feltLoss, modes[mode].Loss * modes[mode].Weight * state.Coupling);
            }
        }

        needsTuning = needsDamping = false;
    }

    private (float Freedom, float Coupling) StateOf(PianoString wire)
    {
        // A note's sample already is its own string, so a held key answers only once another has been struck.
        bool isOwnSound = wire.Kind != StringKind.Aliquot && wire.Key == lastStruckKey && isRaised[wire.Key];
        if (wire.Kind != StringKind.Damped)
        {
            float coupling =
                wire.Kind == StringKind.Open ? levels.OpenString * OpenStringCoupling : levels.Aliquot * AliquotCoupling;
            return (coupling > 0 ? 1 : 0, isOwnSound ? 0 : coupling);
        }

        bool isHeld = isRaised[wire.Key] && levels.String > 0;
        float byKey = isHeld && !isOwnSound ? levels.String * StringCoupling : 0;
        float lift = levels.Damper > 0 ? pedalLift : 0;
        return (isHeld ? 1 : lift, float.Lerp(byKey, (byKey / 2) + (levels.Damper * DamperCoupling), lift));
    }

    private void Tune(PianoString wire)
    {
        double ratio = Math.Pow(2, cents[wire.Key] / 1200.0) / rate.Hertz;
        for (int mode = wire.FirstMode; mode < wire.FirstMode + wire.ModeCount; mode++)
        {
            StringMode partial = StringScale.Modes[mode];
            double share = partial.Hertz * ratio;
            bank.Tune(mode, Math.Tau * Math.Min(share, HighestShareOfRate));
            modes[mode] = (LossPerFrame(partial.DecaySeconds), share < HighestShareOfRate ? partial.Weight : 0);
        }
    }

    private float LossPerFrame(double decaySeconds) => 1 - Signal.Gain((float)(-60 / (decaySeconds * rate.Hertz)));
}
