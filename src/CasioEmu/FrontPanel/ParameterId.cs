namespace CasioEmu.FrontPanel;

/// <summary>Every setting of the instrument as a whole. The numbers mean nothing outside a running program.</summary>
internal enum ParameterId
{
    // System
    Model,

    // Patch
    MasterFineTune,
    MasterCoarseTune,
    ChorusType,
    ChorusRate,
    ChorusDepth,
    ChorusFeedback,
    ChorusTone,
    ReverbType,
    ReverbTime,
    ReverbEarlyReflection,
    ReverbHighDamp,
    ReverbTone,
    PortamentoTime,
    PortamentoOnOff,

    // Spec
    Tuning,
    StretchTune,
    ConcertPlayVolume,
    SongVolume,
    AudioVolume,
    Transpose,
    OctaveShift,
    KeyboardChannel,
    LocalControl,
    HallSimulator,
    Chorus,
    Brilliance,
    HammerResponse,
    LidSimulator,
    DamperResonance,
    DamperNoise,
    StringResonance,
    OpenStringResonance,
    AliquotResonance,
    PedalActionNoise,
    KeyOnActionNoise,
    KeyOffActionNoise,
    HalfPedalPosition,
    VolumeSyncEq,
    HeadphoneMode,
    HighResoVelocityEnable,
    TemperamentType,
    TemperamentBaseNote,

    // Set by universal messages alone
    MasterVolume,
    ChorusSendToReverb,

    // Panel
    Volume,
    Tone,
    Layer,
    LayerBalance,
    LayerDetune,
    Split,
    SplitPoint,
    LowerVolume,
    Duet,
    Touch,
    Metronome,
    Tempo,
    Beat,
    MetronomeVolume,

    /// <summary>No parameter of any model: 0 once Hall Simulator is off, until a reverb type is written again.</summary>
    ReverbSwitch,
}
