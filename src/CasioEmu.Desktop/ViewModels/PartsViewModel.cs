using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

internal sealed partial class PartViewModel(int number, string role) : ObservableObject
{
    private const int FullStep = 5;
    private const int SoundingStep = 2;

    private int? strikeCount;
    private int step;

    public string Name { get; } = $"{(char)('A' + (number / MidiValue.ChannelCount))}{(number % MidiValue.ChannelCount) + 1:00}";

    /// <summary>What plays it: "Main", "Track 1", "Ch 4". Empty for a part that the model leaves idle.</summary>
    public string Role => role;

    public bool IsUsed => role.Length > 0;

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(Summary))]
    public partial string Tone { get; private set; } = "";

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(Summary))]
    public partial bool HoldsDspLine { get; private set; }

    /// <summary>It leaps to 1 with each new note, and falls back part of the way while notes still sound.</summary>
    [ObservableProperty]
    public partial double Activity { get; private set; }

    public string Summary => $"{Name} {Role}: {Tone}{(HoldsDspLine ? ", holds a DSP line" : "")}";

    public void Refresh(in PartSnapshot part)
    {
        (Tone, HoldsDspLine) = (IsUsed ? part.Tone : "Not used", part.DspLines > 0);
        step = part.StrikeCount > strikeCount ? FullStep : Math.Max(step - 1, part.SoundingNotes > 0 ? SoundingStep : 0);
        (strikeCount, Activity) = (part.StrikeCount, step / (double)FullStep);
    }
}

internal sealed partial class DspLineViewModel(int index) : ObservableObject
{
    private (PartViewModel? Part, string? Tone) shown;

    public string Title { get; } = $"DSP LINE {index + 1}";

    [ObservableProperty]
    public partial string Holder { get; private set; } = "Free";

    [ObservableProperty]
    public partial bool IsHeld { get; private set; }

    public void Show(PartViewModel? part, string? tone)
    {
        if (part != shown.Part || tone != shown.Tone)
        {
            shown = (part, tone);
            (IsHeld, Holder) = (part is not null, part is null ? "Free" : $"{part.Name}  {tone}");
        }
    }
}

/// <summary>The 32 parts of one model, and who holds its DSP lines.</summary>
internal sealed partial class PartsViewModel(PianoModel model) : ObservableObject
{
    private const int ChannelCount = MidiValue.ChannelCount;
    private const double PolyphonySteps = 32;

    private static readonly string[] Zones = ["Main", "Layer", "Lower"];

    public IReadOnlyList<PartViewModel> Parts { get; } =
        [.. Enumerable.Range(0, Snapshot.PartCount).Select(number => new PartViewModel(number, RoleOf(number, model)))];

    public IReadOnlyList<DspLineViewModel> DspLines { get; } =
        [.. Enumerable.Range(0, model.DspLines).Select(index => new DspLineViewModel(index))];

    public string PolyphonyTitle { get; } = $"NOTES IN USE, OF {model.Polyphony}";

    [ObservableProperty]
    public partial double PolyphonyInUse { get; private set; }

    public void Refresh(Snapshot snapshot)
    {
        int line = 0;
        for (int number = 0; number < Parts.Count; number++)
        {
            PartSnapshot part = snapshot.Parts[number];
            Parts[number].Refresh(part);
            for (int held = 0; held < part.DspLines && line < DspLines.Count; held++)
            {
                DspLines[line++].Show(Parts[number], part.Tone);
            }
        }

        while (line < DspLines.Count)
        {
            DspLines[line++].Show(null, null);
        }

        PolyphonyInUse = Math.Ceiling(PolyphonySteps * snapshot.SoundingNotes / model.Polyphony) / PolyphonySteps;
    }

    private static string RoleOf(int number, PianoModel model) => number switch
    {
        < Fittings.ZoneCount => Zones[number],
        _ when number == model.Fittings.MetronomePart => "Click",
        >= ChannelCount => $"Ch {number - ChannelCount + 1}",
        _ => model.Fittings.RecorderTracks.Index().Where(track => track.Item.Any(part => part.Part == number))
            .Select(track => $"Track {track.Index + 1}").FirstOrDefault(""),
    };
}
