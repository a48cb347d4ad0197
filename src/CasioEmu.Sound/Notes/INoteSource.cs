namespace CasioEmu.Sound.Notes;

/// <summary>
/// An engine that plays SoundFont presets, one note in each numbered slot. It knows nothing of pedals, tuning,
/// volume or pan. Every member runs on the audio thread and allocates nothing.
/// </summary>
/// <remarks>
/// A note's samples depend only on its request and on the calls made for its slot, never on which other slots render
/// with it. A full-scale mono sample at velocity 127 with no attenuation comes out at 0.707 in each channel.
/// </remarks>
internal interface INoteSource
{
    /// <summary>Starts a note at the first frame of the slot's next block, dropping all that the slot held.</summary>
    NoteShape Start(int slot, in NoteRequest request);

    /// <summary>
    /// Starts the preset's release. With <paramref name="keepLevel"/> the caller fades the note itself, so the volume
    /// envelope goes on as if the key were down. An engine that cannot separate the two ignores such a call.
    /// </summary>
    void Release(int slot, bool keepLevel);

    /// <summary>Overwrites the block of each job's slot with its next <see cref="Block.Frames"/> frames.</summary>
    void Render(Span<NoteJob> jobs, NoteBuffers buffers);
}

/// <summary>A SoundFont preset. Bank 128 holds drum kits.</summary>
internal readonly record struct PresetId(int Bank, int Program)
{
    public const int DrumBank = 128;
}

/// <param name="Preset">A preset that the SoundFont has.</param>
/// <param name="Key">0 to 127.</param>
/// <param name="Velocity">1 to 127.</param>
/// <param name="Controls">The live values that the SoundFont's own modulators may follow.</param>
internal readonly record struct NoteRequest(PresetId Preset, int Key, int Velocity, ModulatorInputs Controls);

/// <summary>What the preset does with a note, so that the note layer can scale it.</summary>
/// <param name="Sounds">False when no zone covers the key and velocity.</param>
/// <param name="AttackSeconds">The shortest rise among the note's zones, linear in amplitude.</param>
/// <param name="ReleaseDecibelsPerSecond">The slowest release among the note's zones.</param>
/// <param name="ExclusiveClass">When not 0, the note cuts off others of its class in its part.</param>
/// <param name="Gain">What the source's samples must be multiplied by to reach their proper level.</param>
internal readonly record struct NoteShape(
    bool Sounds, float AttackSeconds, float ReleaseDecibelsPerSecond, int ExclusiveClass, float Gain = 1)
{
    /// <summary>The preset's own share for the reverb, from 0 to 1, which adds to its part's.</summary>
    public float ReverbSend { get; init; }

    /// <summary>The same for the chorus.</summary>
    public float ChorusSend { get; init; }

    /// <summary>The preset turns the modulation wheel's vibrato off.</summary>
    public bool CancelsWheelVibrato { get; init; }
}

/// <summary>One block of one note.</summary>
internal struct NoteJob
{
    public int Slot;

    /// <summary>The distance from the pitch of the requested key, for this block.</summary>
    public float Cents;

    /// <summary>The note's low-pass filter must be this far below <see cref="Cutoff.OpenCents"/>, if it is not lower by itself.</summary>
    public float DullCents;

    /// <summary>Set by the source when this block is the note's last.</summary>
    public bool Ended;
}
