namespace CasioEmu;

/// <summary>What turns a SoundFont into notes.</summary>
public enum SoundEngine
{
    /// <summary><see cref="Vector"/> for a user's SoundFont that has modulators, and <see cref="Melty"/> for all else.</summary>
    Auto,

    /// <summary>MeltySynth. It ignores a SoundFont's modulators.</summary>
    Melty,

    /// <summary>All of SoundFont 2.04, on the processor's vector units.</summary>
    Vector,
}
