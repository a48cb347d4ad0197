using CasioEmu.Midi.Messages;

namespace CasioEmu.FrontPanel;

/// <summary>The instrument at one moment, for a display. The instrument's thread fills it without allocating.</summary>
internal sealed class Snapshot
{
    public const int ValueCount = (int)ParameterId.ReverbSwitch + 1;
    public const int PartCount = 2 * MidiValue.ChannelCount;

    private readonly int[] values = new int[ValueCount];
    private readonly int[] panelValues = new int[ValueCount];
    private readonly PartSnapshot[] parts = new PartSnapshot[PartCount];

    /// <summary>The model's name. Null until the snapshot is first filled.</summary>
    public string? Model { get; set; }

    public long Frame { get; set; }

    /// <summary>The values that sound, by <see cref="ParameterId"/>.</summary>
    public Span<int> Values => values;

    /// <summary>The player's own values, without what a song has changed.</summary>
    public Span<int> PanelValues => panelValues;

    public ChoiceNumbers Choices { get; set; }

    public Span<PartSnapshot> Parts => parts;

    /// <summary>The keyboard's own keys that are down, before any transposition.</summary>
    public KeySet KeyboardKeys { get; set; }

    public PedalDepths KeyboardPedals { get; set; }

    public int SoundingNotes { get; set; }

    public bool IsSilent { get; set; }

    /// <summary>The output's peaks, where 1 is full scale. They fall back slowly, so a reader that skips snapshots misses none.</summary>
    public (float Left, float Right) Peaks { get; set; }

    public SongSnapshot Song { get; set; }

    public PracticeSnapshot Practice { get; set; }

    public RecorderSnapshot Recorder { get; set; }

    public MetronomeSnapshot Metronome { get; set; }

    public int this[ParameterId id] => values[(int)id];
}

/// <summary>One part. Its tone is given by name.</summary>
internal readonly record struct PartSnapshot(
    string Tone, int DspLines, int SoundingNotes, int StrikeCount, KeySet KeysDown, PedalDepths Pedals, int Volume);

internal readonly record struct SongSnapshot(
    TransportState State,
    double Seconds,
    double LengthSeconds,
    double Speed,
    (double Start, double End)? Loop,
    int EndCount)
{
    public const double SlowestSpeed = 0.25;
    public const double FastestSpeed = 2;
    public const double ShortestLoopSeconds = 0.1;
}

internal readonly record struct RecorderSnapshot(RecorderState State, int Track, double Seconds);

internal readonly record struct MetronomeSnapshot(int Beat, int BeatsPerBar, int ClickCount);
