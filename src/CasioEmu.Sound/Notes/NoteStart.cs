namespace CasioEmu.Sound.Notes;

/// <summary>All that is fixed when a note is struck.</summary>
internal readonly record struct NoteStart
{
    public required PresetId Preset { get; init; }

    /// <summary>The key and velocity that choose the preset's zones.</summary>
    public required int Key { get; init; }

    public required int Velocity { get; init; }

    public required float Gain { get; init; }

    /// <summary>A second gain, which can change while the note sounds.</summary>
    public required float Trim { get; init; }

    /// <summary>The note's own tuning, on top of its group's.</summary>
    public float Cents { get; init; }

    /// <summary>False for drums, which coarse tuning leaves alone.</summary>
    public bool IsPitched { get; init; }

    public bool IsMuffled { get; init; }

    /// <summary>Leaves out the preset's own effect sends.</summary>
    public bool IsDry { get; init; }

    /// <summary>Damping dulls the note as <see cref="Felt"/> does, rather than only fade it.</summary>
    public bool HasFelt { get; init; }

    /// <summary>Multiplies the preset's attack time.</summary>
    public required float AttackScale { get; init; }

    /// <summary>Added to the attack time, since no factor makes an instant attack slow.</summary>
    public float AttackSeconds { get; init; }
}
