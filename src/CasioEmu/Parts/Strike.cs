using CasioEmu.Tones;

namespace CasioEmu.Parts;

/// <summary>Who plays a note. The song player and MIDI IN share the B parts, but never end each other's notes.</summary>
internal enum Origin
{
    Player,
    Song,
}

/// <summary>A sounding note as its part sees it.</summary>
internal struct Strike
{
    /// <summary>The key whose Note Off ends the note.</summary>
    public int Key;

    /// <summary>The string that sounds: the key after coarse tuning.</summary>
    public int String;

    /// <summary>The note's pitch in cents above key 0, without bend, fine or coarse tuning.</summary>
    public float Cents;

    public Origin Origin;

    public TimbreType Timbre;

    public bool IsKeyDown;

    /// <summary>The Note Offs that earlier strikes of the key still wait for, even if those have died or been stolen since.</summary>
    public int OffsAhead;

    /// <summary>How much slower than usual the key came up.</summary>
    public float ReleaseScale;

    public readonly bool IsHeldBy(int key, Origin origin) => IsKeyDown && Key == key && Origin == origin;
}
