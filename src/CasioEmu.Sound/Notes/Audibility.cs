namespace CasioEmu.Sound.Notes;

/// <summary>
/// Tells when a dying note is too faint to be worth rendering. A pianist's pedalling catches dozens of such remains,
/// which would otherwise be half of all the notes that sound.
/// </summary>
internal struct Audibility(int sampleRate)
{
    /// <summary>A look at a note costs about as much as mixing it, so it comes only this often.</summary>
    public const int BlocksBetweenLooks = 16;

    /// <summary>96 dB below full scale, which is under one step of 16 bits.</summary>
    private const float FaintPower = 2.5e-10f;

    /// <summary>50 dB for a string that is about to stop anyway, and 60 dB for one that may outlast what covers it.</summary>
    private const float DampedMaskedShare = 1e-5f, RingingMaskedShare = 1e-6f;

    /// <summary>The level is held and let down at this rate, so that a pause within a sample does not end its note.</summary>
    private const float FallDecibelsPerSecond = 120;

    private readonly float fall = FallBetweenLooks(FallDecibelsPerSecond, sampleRate);
    private float heldPower = 1;

    public readonly bool IsFaint => heldPower < FaintPower;

    /// <summary>Whether a string, whose sound has no pauses, is lost under the others of its part or under the floor.</summary>
    public static bool IsLost(float power, float partPower, bool isBeingDamped) =>
        power < Math.Max(FaintPower, partPower * (isBeingDamped ? DampedMaskedShare : RingingMaskedShare));

    public static float FallBetweenLooks(float decibelsPerSecond, int sampleRate) =>
        float.Exp10(-decibelsPerSecond / 10 * BlocksBetweenLooks * Block.Frames / sampleRate);

    /// <param name="power">The mean square of the note's latest samples.</param>
    public void Look(float power) => heldPower = Math.Max(power, heldPower * fall);
}
