using System.Diagnostics;
using CasioEmu.Desktop.Playing;
using CasioEmu.Desktop.Practice;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The falling notes, and the few words that stand over them.</summary>
internal sealed partial class RollViewModel(SongViewModel song, BarsViewModel bars, PracticeOptionsViewModel options)
    : ObservableObject
{
    /// <summary>
    /// Someone who is only a little late needs no telling. These are refreshes, of about a thirtieth of a second.
    /// </summary>
    private const int PatientRefreshes = 30, StuckRefreshes = 180;

    private SmoothPosition position;
    private double entrySeconds;
    private KeySet missing;
    private int waitingRefreshes;

    /// <summary>
    /// Raised when the picture or the time has changed. They are no bound properties, so that moving makes no garbage.
    /// </summary>
    public event Action? Moved;

    public RollPicture? Picture { get; private set; }

    /// <summary>The song's time at the keys.</summary>
    public double Seconds => position.Seconds;

    /// <summary>The beat of a count-in, or null.</summary>
    [ObservableProperty]
    public partial int? Count { get; private set; }

    [ObservableProperty]
    public partial string? Hint { get; private set; }

    public void Scroll(int barCount)
    {
        if (barCount != 0 && Picture is not null)
        {
            bars.Current += barCount;
        }
    }

    public void Refresh(Snapshot snapshot)
    {
        PracticeSnapshot practice = snapshot.Practice;
        (RollPicture? shown, double shownSeconds) = (Picture, Seconds);
        bool isMoving = song.IsPlaying && !practice.IsWaiting;
        position.Follow(
            song.ExactSeconds - practice.CountInSeconds,
            isMoving ? snapshot.Song.Speed : 0,
            Stopwatch.GetTimestamp() / (double)Stopwatch.Frequency);
        entrySeconds = practice.CountInSeconds > 0 ? snapshot.Song.Seconds : double.NegativeInfinity;
        KeyRange reach = song.Hands.Waits ? practice.Share.Reach : KeyRange.Piano;
        Compose(practice.Share with { Hands = song.Hands.Muted, Reach = reach });
        if (!ReferenceEquals(shown, Picture) || shownSeconds != Seconds)
        {
            Moved?.Invoke();
        }

        Count = practice.CountInSeconds > 0 && snapshot.Metronome.Beat > 0 ? snapshot.Metronome.Beat : null;
        ShowHint(practice.IsWaiting ? practice.Missing : default);
    }

    private void Compose(PlayersShare share)
    {
        (double start, double end) = song.Loop ?? (double.NegativeInfinity, double.PositiveInfinity);
        (double Start, double End) stretch = (Math.Max(entrySeconds, start), end);
        if (song.Hands.Lanes is not { } lanes)
        {
            Picture = null;
        }
        else if ((Picture?.Lanes, Picture?.Share, Picture?.Stretch, Picture?.AheadSeconds)
            != (lanes, share, stretch, options.AheadSeconds))
        {
            Picture = new RollPicture(lanes, share, stretch, options.AheadSeconds);
        }
    }

    private void ShowHint(KeySet awaited)
    {
        waitingRefreshes = awaited.IsEmpty ? 0 : waitingRefreshes + 1;
        if (waitingRefreshes < PatientRefreshes)
        {
            Hint = !song.IsLoaded || song.Hands.HasAny ? null
                : song.Hands.HasNotes ? "No piano part was found. Under Setup, give a track to your hands."
                : "An audio file has no notes to show.";
        }
        else if (awaited != missing || waitingRefreshes is PatientRefreshes or StuckRefreshes)
        {
            Hint = $"Play  {NamesOf(awaited)}"
                + (waitingRefreshes < StuckRefreshes ? "" : "   ·   No such key? Choose your keyboard under Setup.");
        }

        missing = awaited;
    }

    private string NamesOf(KeySet keys)
    {
        bool inFlats = Picture?.Lanes.IsInFlats(Picture.Share.KeyShift) == true;
        IEnumerable<int> fromTheBass = Enumerable.Range(0, KeySet.HighestKey + 1).Where(keys.Has);
        return string.Join("  ", fromTheBass.Select(key => KeyNames.Of(key, inFlats)));
    }
}
