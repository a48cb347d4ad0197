using CasioEmu.Desktop.Practice;
using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The song player's transport.</summary>
internal sealed partial class SongViewModel(Services services) : ObservableObject
{
    public const double SlowestPercent = RecentSong.SlowestPercent;
    public const double FastestPercent = RecentSong.FastestPercent;

    /// <summary>A snapshot this close to a seek's target was taken after it.</summary>
    private const double ArrivedSeconds = 0.25;

    private double shownSeconds;
    private Echo seekEcho;

    /// <summary>Null until a song is open.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(Title), nameof(IsLoaded), nameof(HasTempo), nameof(LengthSeconds), nameof(Time))]
    public partial OpenedSong? Opened { get; private set; }

    public HandsViewModel Hands { get; } = new(services);

    public string Title => SafeText.Clean(Opened?.Name ?? "Open a MIDI or audio file, or drop one on the window");

    public bool IsLoaded => Opened is not null;

    /// <summary>An audio file cannot follow a change of tempo.</summary>
    public bool HasTempo => Opened is { Clip: null };

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(PlayName))]
    public partial bool IsPlaying { get; private set; }

    public string PlayName => IsPlaying ? "Pause the song" : "Play the song";

    public double LengthSeconds => Opened?.LengthSeconds ?? 0;

    /// <summary>In whole seconds while it plays, so that it seldom changes. Setting it seeks.</summary>
    public double Seconds
    {
        get => shownSeconds;
        set
        {
            ExactSeconds = Math.Clamp(value, 0, LengthSeconds);
            services.Link.Post(Command.SeekSong(ExactSeconds));
            seekEcho.Expect();
            Show(ExactSeconds);
        }
    }

    /// <summary>It changes at every refresh, and tells nobody.</summary>
    public double ExactSeconds { get; private set; }

    public string Time => $"{Durations.Format(shownSeconds)} / {Durations.Format(LengthSeconds)}";

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(TempoText))]
    public partial int TempoPercent { get; set; } = RecentSong.NormalPercent;

    public string TempoText => $"{TempoPercent}%";

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(RepeatText), nameof(RepeatName))]
    public partial double? RepeatStart { get; private set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(RepeatText), nameof(RepeatName))]
    public partial double? RepeatEnd { get; private set; }

    /// <summary>The repeat, in seconds. One that the player would refuse clears it.</summary>
    public (double Start, double End)? Loop
    {
        get => (RepeatStart, RepeatEnd) is (double start, double end) ? (start, end) : null;
        set
        {
            (double start, double end) = value ?? default;
            bool isLoop = end - start >= SongSnapshot.ShortestLoopSeconds && start < LengthSeconds;
            (RepeatStart, RepeatEnd) = isLoop ? (start, end) : ((double?)null, (double?)null);
            services.Link.Post(isLoop ? Command.SetSongLoop(start, end) : Command.ClearSongLoop);
        }
    }

    public string RepeatText => RepeatStart is not null && RepeatEnd is null ? "A–…" : "A–B";

    public string RepeatName => RepeatStart is null ? "Set the start of a repeat"
        : RepeatEnd is null ? "Set the end of the repeat"
        : "Clear the repeat";

    /// <summary>Hands a song to the player, stopped where it was left.</summary>
    public void Load(OpenedSong song, RecentSong left)
    {
        services.Link.Post(Command.LoadSong(song.Score?.Song, song.Clip));
        Opened = song;
        Hands.Load(song.Score, left);
        TempoPercent = HasTempo ? left.TempoPercent : RecentSong.NormalPercent;
        Loop = left.Loop;
        Seconds = left.Seconds < LengthSeconds ? left.Seconds : 0;
    }

    public void Refresh(in SongSnapshot song)
    {
        // While a bank loads, commands wait, and the snapshot is still that of the song before.
        if (song.LengthSeconds != LengthSeconds)
        {
            return;
        }

        IsPlaying = song.State == TransportState.Playing;
        if (seekEcho.IsOver(Math.Abs(song.Seconds - ExactSeconds) < ArrivedSeconds))
        {
            ExactSeconds = song.Seconds;
            Show(Math.Floor(song.Seconds));
        }
    }

    [RelayCommand]
    private void PlayOrPause() => services.Link.Post(IsPlaying ? Command.PauseSong : Command.PlaySong);

    [RelayCommand]
    private void Stop() => services.Link.Post(Command.StopSong);

    [RelayCommand]
    private void Repeat()
    {
        if (RepeatStart is not double start)
        {
            RepeatStart = ExactSeconds;
        }
        else
        {
            Loop = RepeatEnd is null ? (Math.Min(start, ExactSeconds), Math.Max(start, ExactSeconds)) : null;
        }
    }

    private void Show(double seconds)
    {
        if (SetProperty(ref shownSeconds, seconds, nameof(Seconds)))
        {
            OnPropertyChanged(nameof(Time));
        }
    }

    partial void OnTempoPercentChanged(int value) =>
        services.Link.Post(Command.SetSongSpeed(value / (double)RecentSong.NormalPercent));
}
