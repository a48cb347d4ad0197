using CasioEmu.Desktop.Recordings;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

internal sealed partial class RecorderTrackViewModel(int index) : ObservableObject
{
    public int Number => index + 1;

    [ObservableProperty]
    public partial bool HasTake { get; set; }

    public override string ToString() => $"Track {Number}";
}

/// <summary>The recorder's transport.</summary>
internal sealed partial class RecorderViewModel(Services services, TakeLoop takes) : ObservableObject, IDisposable
{
    private IReadOnlyList<StoredTake?> loaded = [];
    private (RecorderState State, int Seconds, int? ExportPercent)? shown;

    public ExportViewModel Export { get; } = new(services);

    /// <summary>Empty for a model without a recorder.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(IsFitted))]
    public partial IReadOnlyList<RecorderTrackViewModel> Tracks { get; private set; } = [];

    /// <summary>The track that Record and Clear act on.</summary>
    [ObservableProperty]
    public partial RecorderTrackViewModel? Track { get; set; }

    public bool IsFitted => Tracks.Count > 0;

    /// <summary>Recording, or waiting for the first key.</summary>
    [ObservableProperty]
    public partial bool IsRecording { get; private set; }

    [ObservableProperty]
    public partial bool IsPlaying { get; private set; }

    [ObservableProperty]
    public partial bool HasTakes { get; private set; }

    /// <summary>There is a take to hear, or an armed track to start.</summary>
    [ObservableProperty]
    public partial bool CanPlay { get; private set; }

    [ObservableProperty]
    public partial string Status { get; private set; } = "";

    public void ShowModel(PianoModel model)
    {
        if (Tracks.Count != model.Fittings.RecorderTracks.Count)
        {
            Tracks = [.. model.Fittings.RecorderTracks.Select((_, index) => new RecorderTrackViewModel(index))];
            Track = IsFitted ? Tracks[0] : null;
            ShowTakes();
        }
    }

    public void Refresh(in RecorderSnapshot recorder)
    {
        if (takes.Tracks is var tracks && tracks != loaded)
        {
            for (int track = 0; track < tracks.Count; track++)
            {
                if (tracks[track] != loaded.ElementAtOrDefault(track))
                {
                    services.Link.Post(Command.LoadTrack(track, tracks[track]?.Song));
                }
            }

            loaded = tracks;
            ShowTakes();
        }

        (RecorderState State, int Seconds, int? ExportPercent) now = (recorder.State, (int)recorder.Seconds, Export.Percent);
        if (now != shown)
        {
            shown = now;
            (IsRecording, IsPlaying) = (now.State is RecorderState.Armed or RecorderState.Recording, now.State == RecorderState.Playing);
            CanPlay = now.State == RecorderState.Armed || (HasTakes && !IsRecording);
            Status = Describe(now.State, now.Seconds, now.ExportPercent);
        }
    }

    public void Dispose() => Export.Dispose();

    private string Describe(RecorderState state, int seconds, int? exportPercent)
    {
        string length = Durations.Format(loaded.Take(Tracks.Count).Max(take => take?.Song.LengthSeconds) ?? 0);
        return state switch
        {
            RecorderState.Armed => "Starts with your first key",
            RecorderState.Recording => $"Recording {Durations.Format(seconds)}",
            _ when exportPercent is not null => $"Exporting {exportPercent}%",
            RecorderState.Playing => $"{Durations.Format(seconds)} / {length}",
            _ => !IsFitted ? "Not on this model" : HasTakes ? length : "Empty",
        };
    }

    private void ShowTakes()
    {
        foreach (RecorderTrackViewModel track in Tracks)
        {
            track.HasTake = loaded.ElementAtOrDefault(track.Number - 1) is not null;
        }

        (HasTakes, shown) = (Tracks.Any(track => track.HasTake), null);
        Export.Show([.. loaded.Take(Tracks.Count)]);
    }

    [RelayCommand]
    private void Record() =>
        services.Link.Post(IsRecording || Track is null ? Command.StopRecorder : Command.ArmRecorder(Track.Number - 1));

    [RelayCommand]
    private void Play() => services.Link.Post(Command.PlayRecorder);

    [RelayCommand]
    private void Stop() => services.Link.Post(Command.StopRecorder);

    [RelayCommand]
    private async Task ClearAsync()
    {
        if (Track is { HasTake: true } track)
        {
            await takes.ClearAsync(track.Number - 1);
            services.Notices.Note($"{track} is clear. What it held is in Takes.");
        }
    }

    // An armed recorder follows the choice of track.
    partial void OnTrackChanged(RecorderTrackViewModel? value)
    {
        if (value is not null && shown?.State == RecorderState.Armed)
        {
            services.Link.Post(Command.ArmRecorder(value.Number - 1));
        }
    }
}
