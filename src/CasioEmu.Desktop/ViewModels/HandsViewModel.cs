using System.Collections.Immutable;
using CasioEmu.Desktop.Practice;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>
/// Which notes are which hand's, which hands the player takes over from the song, and whether it waits for them.
/// </summary>
internal sealed partial class HandsViewModel(Services services) : ObservableObject
{
    /// <summary>The list has a row of buttons for each. Parts beyond these keep what was found.</summary>
    private const int MaxListedParts = 64;

    private Task correcting = Task.CompletedTask;

    /// <summary>Null without a MIDI song.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(HasNotes), nameof(HasLeft), nameof(HasRight), nameof(HasAny))]
    public partial NoteLanes? Lanes { get; private set; }

    public bool HasNotes => Lanes is not null;

    public bool HasLeft => Present.HasFlag(Hands.Left);

    public bool HasRight => Present.HasFlag(Hands.Right);

    public bool HasAny => Present != Hands.None;

    /// <summary>The player's hands, which the song leaves out.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(MutesLeft), nameof(MutesRight))]
    public partial Hands Muted { get; private set; }

    public bool MutesLeft
    {
        get => Muted.HasFlag(Hands.Left);
        set => Muted = value ? Muted | Hands.Left : Muted & ~Hands.Left;
    }

    public bool MutesRight
    {
        get => Muted.HasFlag(Hands.Right);
        set => Muted = value ? Muted | Hands.Right : Muted & ~Hands.Right;
    }

    /// <summary>
    /// It needs a hand to wait for, so it takes the right one if none is chosen, and goes off with the last.
    /// </summary>
    [ObservableProperty]
    public partial bool Waits { get; set; }

    [ObservableProperty]
    public partial IReadOnlyList<SongTrackViewModel> Tracks { get; private set; } = [];

    public ImmutableDictionary<(int Track, int Channel), Hands> Corrections { get; private set; } = [];

    private Hands Present => Lanes?.Score.PresentHands ?? Hands.None;

    public void Load(Score? score, RecentSong left)
    {
        Corrections = left.Corrections;
        Tracks = score is null ? [] : [.. Enumerable.Range(0, score.Parts.Count)
            .Where(part => !score.Parts[part].IsDrums)
            .OrderBy(part => score.PartHands[part] == Hands.None)
            .ThenBy(part => (score.Parts[part].Track, score.Parts[part].Channel))
            .Take(MaxListedParts)
            .Select(part => new SongTrackViewModel(score, part, hands => Correct(score, part, hands)))];
        Show(score is null ? null : new NoteLanes(score), left.Hands);
        Waits = left.Waits && Muted != Hands.None;
    }

    [RelayCommand]
    private void ToggleWaiting() => Waits = !Waits && HasAny;

    private void Correct(Score score, int part, Hands hands)
    {
        (int, int) key = (score.Parts[part].Track, score.Parts[part].Channel);
        Corrections = hands == score.FoundHands[part] ? Corrections.Remove(key) : Corrections.SetItem(key, hands);
        correcting = CorrectAsync(correcting, score, new RecentSong("") { Corrections = Corrections });
    }

    /// <summary>One after another, so that the last choice stands.</summary>
    private async Task CorrectAsync(Task earlier, Score score, RecentSong wanted)
    {
        await earlier;
        NoteLanes lanes = await Task.Run(() => new NoteLanes(wanted.Correct(score)));
        if (Lanes?.Score.Song == score.Song)
        {
            Show(lanes, Muted);
        }
    }

    private void Show(NoteLanes? lanes, Hands muted)
    {
        services.Link.Post(Command.SetScore(lanes?.Score));
        Lanes = lanes;
        Muted = muted & Present;
    }

    partial void OnMutedChanged(Hands value)
    {
        services.Link.Post(Command.MuteHands(value));
        Waits &= value != Hands.None;
    }

    partial void OnWaitsChanged(bool value) =>
        Muted = !value || Muted != Hands.None ? Muted : HasRight ? Hands.Right : Present;
}
