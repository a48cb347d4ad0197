using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Parameters;
using CasioEmu.Tones;

namespace CasioEmu.Models;

/// <summary>One instrument as data. Every difference between models is a field here, never a test of the name.</summary>
internal sealed record Model
{
    /// <summary>As the command line takes it: <c>gp-510bp</c>.</summary>
    public required string Name { get; init; }

    public string Title => Name.ToUpperInvariant();

    /// <summary>The MIDI Implementation manual that the row follows.</summary>
    public required string Manual { get; init; }

    /// <summary>The manuals only name this model, so it is assumed to equal the one whose manual it follows.</summary>
    public bool IsAssumed { get; init; }

    /// <summary>The value of the System parameter Model, where there is one.</summary>
    public int? Number { get; init; }

    /// <summary>Notes at once. Assumed: the manuals do not say.</summary>
    public required int Polyphony { get; init; }

    public int DspLineCount { get; init; }

    /// <summary>The Control Change numbers that the manual lists under Receive.</summary>
    public required IReadOnlySet<Controller> Controllers { get; init; }

    public required IReadOnlySet<UniversalMessage> UniversalMessages { get; init; }

    public required Transmits Transmits { get; init; }

    /// <summary>IPR and IPS, and a device ID other than 7FH.</summary>
    public bool HasCasioSysEx { get; init; }

    public bool HasNoteOffVelocity { get; init; }

    public bool HasHalfPedal { get; init; }

    /// <summary>The manual knows drum parts. Without them, only an instrument that is not strict plays kits.</summary>
    public bool HasDrums { get; init; }

    /// <summary>The keyboard has sostenuto and soft pedals. Every model receives them.</summary>
    public bool HasThreePedals { get; init; } = true;

    public required int MaxBendSemitones { get; init; }

    /// <summary>How far RPN Coarse Tune reaches to either side.</summary>
    public required int MaxCoarseSemitones { get; init; }

    public required IReadOnlyList<HallType> Halls { get; init; }

    public required IReadOnlyList<ChorusType> Choruses { get; init; }

    public required ToneList Tones { get; init; }

    /// <summary>For each recorder track, the parts that play back its main, layer and lower zones.</summary>
    public required IReadOnlyList<IReadOnlyList<RecorderPart>> RecorderTracks { get; init; }

    public required ParameterList Parameters { get; init; }

    public bool Sends(Transmits what) => (Transmits & what) != 0;
}

/// <summary>What a model sends beyond notes, pedals, tone selection, tuning and reverb type, which all send.</summary>
[Flags]
internal enum Transmits
{
    None = 0,
    VelocityPrefix = 1,

    /// <summary>Volume, when the layer balance or lower volume changes.</summary>
    Volume = 2,

    /// <summary>Pan and the two sends, when a song starts or stops.</summary>
    SongMix = 4,
    RpnNull = 8,

    /// <summary>All Notes Off and Reset All Controllers, when a MIDI send setting changes.</summary>
    Resets = 16,
    ChorusType = 32,
    RecorderPlayback = 64,
}
