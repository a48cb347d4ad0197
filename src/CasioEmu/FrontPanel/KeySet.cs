namespace CasioEmu.FrontPanel;

/// <summary>Some of the 128 keys.</summary>
internal readonly record struct KeySet(UInt128 Bits)
{
    /// <summary>A0, the first of the keyboard's 88 keys.</summary>
    public const int LowestKey = 21;

    /// <summary>C8, its last.</summary>
    public const int HighestKey = 108;

    public bool IsEmpty => Bits == 0;

    public static KeySet operator |(KeySet a, KeySet b) => new(a.Bits | b.Bits);

    public static KeySet operator &(KeySet a, KeySet b) => new(a.Bits & b.Bits);

    public static KeySet operator -(KeySet a, KeySet b) => new(a.Bits & ~b.Bits);

    public bool Has(int key) => ((Bits >> key) & 1) != 0;

    public KeySet With(int key, bool present) => new(present ? Bits | (UInt128.One << key) : Bits & ~(UInt128.One << key));
}
