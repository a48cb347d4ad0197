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

    /// <summary>The level is held and let down at this rate, so that a pause within a sample does not end its note.</summary>
    private const float FallDecibelsPerSecond = 120;

    private readonly float fall = float.Exp10(-FallDecibelsPerSecond / 10 * BlocksBetweenLooks * Block.Frames / sampleRate);
    private float heldPower = 1;

    public readonly bool IsFaint => heldPower < FaintPower;

    /// <param name="power">The mean square of the note's latest samples.</param>
    public void Look(float power) => heldPower = Math.Max(power, heldPower * fall);
}
