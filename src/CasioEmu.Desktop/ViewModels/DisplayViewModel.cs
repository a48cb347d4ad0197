using System.Globalization;
using CasioEmu.Desktop.Playing;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The display: what the keys play, and every setting that might otherwise puzzle the player.</summary>
internal sealed partial class DisplayViewModel : ObservableObject
{
    private const string Separator = "  ·  ";
    private const double MeterRangeDecibels = 48;
    private const double MeterSteps = 32;

    /// <summary>Named only while they are not at their defaults.</summary>
    private static readonly ParameterId[] Noteworthy =
    [
        ParameterId.LocalControl, ParameterId.MasterVolume, ParameterId.Transpose, ParameterId.OctaveShift,
        ParameterId.MasterCoarseTune, ParameterId.TemperamentType, ParameterId.Chorus,
    ];

    private KeySet named;

    [ObservableProperty]
    public partial string Number { get; private set; } = "";

    [ObservableProperty]
    public partial string Tone { get; private set; } = "";

    [ObservableProperty]
    public partial string Zones { get; private set; } = "";

    [ObservableProperty]
    public partial string Details { get; private set; } = "";

    /// <summary>The chord or note that is held.</summary>
    [ObservableProperty]
    public partial string Chord { get; private set; } = "";

    [ObservableProperty]
    public partial string ChordNotes { get; private set; } = "";

    /// <summary>From 0 at -48 dB to 1 at full scale.</summary>
    [ObservableProperty]
    public partial double LeftLevel { get; private set; }

    /// <inheritdoc cref="LeftLevel"/>
    [ObservableProperty]
    public partial double RightLevel { get; private set; }

    public void ShowSettings(PianoModel model, int[] values)
    {
        int Of(ParameterId id) => values[(int)id];
        string Label(ParameterId id) => model[id]!.Label(Of(id));

        Number = Of(ParameterId.Tone).ToString("00", CultureInfo.InvariantCulture);
        Tone = Label(ParameterId.Tone);
        string?[] zones = Of(ParameterId.Duet) != 0 ? ["Duet: two pianos side by side"] :
        [
            Of(ParameterId.Layer) == ZoneViewModel.NoTone ? null : $"with {Label(ParameterId.Layer)}",
            Of(ParameterId.Split) == ZoneViewModel.NoTone ? null : $"{Label(ParameterId.Split)} below {Label(ParameterId.SplitPoint)}",
        ];
        Zones = string.Join(Separator, zones.OfType<string>());

        // A Patch write changes the hall that sounds and leaves the panel's setting alone.
        ParameterId room = model[ParameterId.ReverbType] is null ? ParameterId.HallSimulator : ParameterId.ReverbType;
        string? hall = Of(ParameterId.ReverbSwitch) == 0 || Of(room) == 0 ? null : Label(room);
        IEnumerable<string> changed = Noteworthy
            .Select(id => model[id])
            .Where(row => row is not null && Of(row.Key) != row.Default)
            .Select(row => row!.Key is ParameterId.TemperamentType or ParameterId.Chorus ? Label(row.Key) : $"{row.Title} {Label(row.Key)}");
        Details = string.Join(Separator, [hall ?? "No reverb", $"A = {Label(ParameterId.Tuning)} Hz", .. changed]);
    }

    /// <summary>Names the player's keys, or else those of a keyboard on MIDI IN's first channel. A song's would only flicker.</summary>
    public void ShowChord(Snapshot snapshot)
    {
        KeySet held = snapshot.KeyboardKeys.IsEmpty && snapshot.Song.State == TransportState.Stopped
            ? snapshot.Parts[MidiValue.ChannelCount].KeysDown
            : snapshot.KeyboardKeys;
        if (held != named)
        {
            (Chord, ChordNotes) = ChordNames.Of(named = held);
        }
    }

    public void ShowLevels(Snapshot snapshot) => (LeftLevel, RightLevel) = (LevelOf(snapshot.Peaks.Left), LevelOf(snapshot.Peaks.Right));

    // In steps, so that the meter is drawn again only when it would look different.
    private static double LevelOf(float peak) =>
        Math.Floor(MeterSteps * Math.Clamp(1 + (20 * Math.Log10(peak) / MeterRangeDecibels) + (0.5 / MeterSteps), 0, 1)) / MeterSteps;
}
