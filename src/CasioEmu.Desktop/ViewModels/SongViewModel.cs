using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Scores;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The song player's transport.</summary>
internal sealed partial class SongViewModel(Services services) : ObservableObject
{
    public const double SlowestPercent = 100 * SongSnapshot.SlowestSpeed;
    public const double FastestPercent = 100 * SongSnapshot.FastestSpeed;

    private const int NormalPercent = 100;

    private double exactSeconds;
    private double shownSeconds;
    private Echo seekEcho;
    private Echo loopEcho;

    [ObservableProperty]
    public partial string Title { get; private set; } = "Open a MIDI or WAV file, or drop one on the window";

    [ObservableProperty]
    public partial bool IsLoaded { get; private set; }

    [ObservableProperty]
    public partial bool HasNotes { get; private set; }

    /// <summary>A WAV file cannot follow a change of tempo.</summary>
    [ObservableProperty]
    public partial bool HasTempo { get; private set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(PlayName))]
    public partial bool IsPlaying { get; private set; }

    public string PlayName => IsPlaying ? "Pause the song" : "Play the song";

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(Time))]
    public partial double LengthSeconds { get; private set; }

    /// <summary>Setting it seeks.</summary>
    public double Seconds
    {
        get => shownSeconds;
        set
        {
            services.Link.Post(Command.SeekSong(value));
            seekEcho.Expect();
            Show(value);
        }
    }

    public string Time => $"{Durations.Format(shownSeconds)} / {Durations.Format(LengthSeconds)}";

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(TempoText))]
    public partial int TempoPercent { get; set; } = NormalPercent;

    public string TempoText => $"{TempoPercent}%";

    [ObservableProperty]
    public partial bool MutesLeftHand { get; set; }

    [ObservableProperty]
    public partial bool MutesRightHand { get; set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(RepeatText), nameof(RepeatName))]
    public partial double? RepeatStart { get; private set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(RepeatText), nameof(RepeatName))]
    public partial double? RepeatEnd { get; private set; }

    public string RepeatText => RepeatStart is not null && RepeatEnd is null ? "A–…" : "A–B";

    public string RepeatName =>
        RepeatStart is null ? "Set the start of a repeat" : RepeatEnd is null ? "Set the end of the repeat" : "Clear the repeat";

    /// <summary>Reads a MIDI file, a WAV file, or the two to play together, and starts to play.</summary>
    public async Task OpenAsync(string? songPath, string? wavPath)
    {
        int sampleRate = (services.Link.Instrument?.Options ?? new InstrumentOptions()).SampleRate;
        (MidiSong? song, AudioClip? clip) = await Task.Run(() =>
            (songPath is null ? null : MidiFileReader.Read(songPath), wavPath is null ? null : AudioClip.Load(wavPath, sampleRate)));
        foreach (string warning in song?.Warnings ?? [])
        {
            services.Notices.Warn($"{Path.GetFileName(songPath)}: {warning}");
        }

        // A file's own title is often just the name of its first track.
        Title = SafeText.Clean(string.Join(" + ", new[] { songPath, wavPath }.OfType<string>().Select(Path.GetFileName)));
        (IsLoaded, HasNotes, HasTempo, TempoPercent) = (true, song is not null, clip is null, NormalPercent);
        (RepeatStart, RepeatEnd, MutesLeftHand, MutesRightHand) = (null, null, false, false);
        services.Link.Post(Command.LoadSong(song, clip));
        services.Link.Post(Command.SetScore(song is null ? null : Score.Of(song)));
        services.Link.Post(Command.PlaySong);
    }

    public void Refresh(in SongSnapshot song)
    {
        (IsPlaying, LengthSeconds, exactSeconds) = (song.State == TransportState.Playing, song.LengthSeconds, song.Seconds);
        if (seekEcho.IsOver(Math.Abs(song.Seconds - shownSeconds) < 1))
        {
            Show(Math.Floor(song.Seconds));
        }

        // The player refuses a repeat that is too short.
        if (RepeatEnd is not null && loopEcho.IsOver(song.Loop is not null) && song.Loop is null)
        {
            (RepeatStart, RepeatEnd) = (null, null);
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
            RepeatStart = exactSeconds;
        }
        else if (RepeatEnd is null)
        {
            (RepeatStart, RepeatEnd) = (Math.Min(start, exactSeconds), Math.Max(start, exactSeconds));
            services.Link.Post(Command.SetSongLoop(RepeatStart.Value, RepeatEnd.Value));
            loopEcho.Expect();
        }
        else
        {
            (RepeatStart, RepeatEnd) = (null, null);
            services.Link.Post(Command.ClearSongLoop);
        }
    }

    private void Show(double seconds)
    {
        if (SetProperty(ref shownSeconds, seconds, nameof(Seconds)))
        {
            OnPropertyChanged(nameof(Time));
        }
    }

    partial void OnTempoPercentChanged(int value) => services.Link.Post(Command.SetSongSpeed(value / (double)NormalPercent));

    partial void OnMutesLeftHandChanged(bool value) => Mute();

    partial void OnMutesRightHandChanged(bool value) => Mute();

    private void Mute() => services.Link.Post(
        Command.MuteHands((MutesLeftHand ? Hands.Left : Hands.None) | (MutesRightHand ? Hands.Right : Hands.None)));
}
