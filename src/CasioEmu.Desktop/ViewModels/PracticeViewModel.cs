using CasioEmu.Desktop.Practice;
using CasioEmu.Desktop.Storage;
using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>A row of the list of recent songs.</summary>
internal sealed record RecentSongViewModel(RecentSong Song, IAsyncRelayCommand OpenCommand, IRelayCommand ForgetCommand)
{
    public string Name => SafeText.Clean(Song.Name);

    public string ForgetName => $"Forget {Name}";

    public string Folder => SafeText.Clean(Path.GetDirectoryName(Song.Path) ?? "");

    public string Details => string.Join("  ·  ", new[]
    {
        Song.Hands switch
        {
            Hands.Left => "left hand",
            Hands.Right => "right hand",
            Hands.Both => "both hands",
            _ => null,
        },
        Song.TempoPercent == RecentSong.NormalPercent ? null : $"{Song.TempoPercent}%",
        Song.Loop is null ? null : "loop",
        Song.Seconds < 1 ? null : Durations.Format(Song.Seconds),
    }.OfType<string>());
}

/// <summary>The Practice view. It also opens every song, since each is taken up as it was left.</summary>
internal sealed partial class PracticeViewModel : ObservableObject
{
    /// <summary>While a song plays, its position alone is not worth writing more often.</summary>
    private const double PositionStepSeconds = 15;

    private readonly Services services;
    private readonly JsonStore<PracticeMemory> file;
    private RecentSong? open;
    private int openings;

    public PracticeViewModel(Services services, SongViewModel song, string folder)
    {
        (this.services, Song) = (services, song);
        file = new(Path.Combine(folder, PracticeFormat.FileName), PracticeFormat.Format, services.Notices.Warn);
        (Bars, Options) = (new(song), new(services, file));
        Roll = new RollViewModel(song, Bars, Options);
        ShowRecent();
        song.Hands.PropertyChanged += (_, _) => Options.Post(song.Hands.Waits);
    }

    /// <summary>Raised when a song has been read, which makes much garbage, and before it sounds.</summary>
    public event Action? Loaded;

    public SongViewModel Song { get; }

    public BarsViewModel Bars { get; }

    public PracticeOptionsViewModel Options { get; }

    public RollViewModel Roll { get; }

    /// <summary>All but the song that is open.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(HasRecent))]
    public partial IReadOnlyList<RecentSongViewModel> Recent { get; private set; } = [];

    public bool HasRecent => Recent.Count > 0;

    public SongLights Lights { get; private set; }

    /// <summary>Reads a MIDI file, an audio file, or the two to play together, and starts to play.</summary>
    public Task OpenAsync(string? songPath, string? audioPath)
    {
        Remember(stepSeconds: 0);
        string path = Path.GetFullPath((songPath ?? audioPath)!);
        RecentSong left = file.Current.Songs.Find(song => song.Path == path) ?? new RecentSong(path);
        audioPath = audioPath is null ? null : Path.GetFullPath(audioPath);
        return OpenAsync(left with { AudioPath = audioPath }, startsPlaying: true);
    }

    /// <param name="snapshot">The transport has had it already.</param>
    /// <param name="isShown">The view is on screen.</param>
    public void Refresh(Snapshot snapshot, bool isShown)
    {
        Options.Refresh(snapshot);
        Options.Post(Song.Hands.Waits);
        Lights = SongLights.Of(Song.Hands.Lanes, snapshot, showsAccompaniment: !isShown);
        Bars.Refresh();
        if (isShown)
        {
            Roll.Refresh(snapshot);
        }
    }

    public Task SaveAsync(bool isClosing)
    {
        Remember(Song.IsPlaying && !isClosing ? PositionStepSeconds : 0);
        return file.SaveAsync();
    }

    private async Task OpenAsync(RecentSong left, bool startsPlaying)
    {
        int opening = ++openings;
        Instrument? live = services.Link.Instrument;
        OpenedSong song = await Task.Run(() =>
        {
            PracticeWarmUp.Run(live);
            return OpenedSong.Read(left, (live?.Options ?? new InstrumentOptions()).SampleRate);
        });
        if (opening != openings)
        {
            return;
        }

        foreach (string warning in song.Warnings)
        {
            services.Notices.Warn(warning);
        }

        Remember(stepSeconds: 0);
        Song.Load(song, left);
        file.Current = file.Current.With(open = left);
        ShowRecent();
        Options.Post(Song.Hands.Waits);
        Bars.Refresh();
        Loaded?.Invoke();
        if (startsPlaying)
        {
            services.Link.Post(Command.PlaySong);
        }
    }

    private void Remember(double stepSeconds)
    {
        HandsViewModel hands = Song.Hands;
        if (open is not null && (Math.Abs(open.Seconds - Song.ExactSeconds) > stepSeconds
            || (open.Loop, open.TempoPercent, open.Hands, open.Waits, open.Corrections)
                != (Song.Loop, Song.TempoPercent, hands.Muted, hands.Waits, hands.Corrections)))
        {
            file.Current = file.Current.With(open = open with
            {
                Seconds = Song.ExactSeconds,
                Loop = Song.Loop,
                TempoPercent = Song.TempoPercent,
                Hands = hands.Muted,
                Waits = hands.Waits,
                Corrections = hands.Corrections,
            });
        }
    }

    private void ShowRecent() => Recent =
    [
        .. file.Current.Songs.Where(song => song.Path != open?.Path).Select(song => new RecentSongViewModel(
            song,
            new AsyncRelayCommand(() => services.Notices.TryAsync(() => OpenAsync(song, startsPlaying: false))),
            new RelayCommand(() =>
            {
                file.Current = file.Current.Without(song.Path);
                ShowRecent();
            }))),
    ];
}
