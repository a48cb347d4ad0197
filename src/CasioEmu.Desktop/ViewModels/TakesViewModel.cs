using CasioEmu.Desktop.Recordings;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The Takes view: all that was played, and the recorder's earlier takes.</summary>
internal sealed partial class TakesViewModel(Services services, TakeLoop takes) : ObservableObject, IDisposable
{
    private int? listedRevision;
    private (int? Seconds, int? ExportPercent, bool IsRecording)? shown;
    private Task listing = Task.CompletedTask;
    private DateTime? read;
    private bool wasOnShow;
    private bool hasExplained = Directory.Exists(takes.Shelf.FolderOf(TakePlace.Played));

    public static string Policy { get; } =
        $"Ten seconds of silence end a take. When they fill {TakeShelf.CapMegabytes} MB, the oldest go, "
        + "but never one that you kept or recorded.";

    public ExportViewModel Export { get; } = new(services);

    public bool KeepsAll
    {
        get => services.Preferences.KeepsAll;
        set
        {
            services.Preferences = services.Preferences with { KeepsAll = value };
            services.Link.Post(Command.TakeAll(value));
            OnPropertyChanged();
        }
    }

    [ObservableProperty]
    public partial IReadOnlyList<TakeRow> Rows { get; private set; } = [];

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(IsKept), nameof(CanKeep))]
    public partial TakeRow? Row { get; set; }

    /// <summary>The chosen take, once it has been read.</summary>
    [ObservableProperty]
    public partial MidiSong? Song { get; private set; }

    [ObservableProperty]
    public partial string Usage { get; private set; } = "";

    [ObservableProperty]
    public partial string Status { get; private set; } = "";

    [ObservableProperty]
    public partial bool CanPlay { get; private set; }

    /// <summary>Null unless a take plays.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(IsPlaying), nameof(Progress))]
    public partial double? Seconds { get; private set; }

    public bool IsPlaying => Seconds is not null;

    public double Progress => Song?.LengthSeconds > 0 ? Math.Min(1, (Seconds ?? 0) / Song.LengthSeconds) : 0;

    /// <summary>A take that was recorded on purpose is always kept.</summary>
    public bool CanKeep => Row is { Take.Place: not TakePlace.Earlier };

    public bool IsKept
    {
        get => Row is { Take.Place: not TakePlace.Played };
        set
        {
            if (CanKeep && value != IsKept)
            {
                _ = MoveAsync(Row!.Take, value ? TakePlace.Kept : TakePlace.Played);
            }
        }
    }

    public void Refresh(Snapshot snapshot, bool isOnShow)
    {
        if (isOnShow && !wasOnShow && snapshot.KeyboardKeys.IsEmpty)
        {
            // Whoever comes here wants what they have just played, and not ten seconds from now.
            services.Link.Post(Command.TakeAll(KeepsAll));
        }

        wasOnShow = isOnShow;
        if (!hasExplained && takes.Shelf.Revision > 0 && KeepsAll)
        {
            hasExplained = true;
            services.Notices.Note("CasioEmu keeps all that you play, in the Takes view. You can switch that off there.");
        }

        if (isOnShow && listing.IsCompleted && listedRevision != takes.Shelf.Revision)
        {
            listedRevision = takes.Shelf.Revision;
            listing = services.Notices.TryAsync(ListAsync);
        }

        if (isOnShow)
        {
            ShowTransport(snapshot.Recorder);
        }
    }

    public void Dispose() => Export.Dispose();

    private void ShowTransport(in RecorderSnapshot recorder)
    {
        Seconds = recorder.State == RecorderState.Auditioning ? Math.Round(recorder.Seconds, 1) : null;
        (int? Seconds, int? ExportPercent, bool IsRecording) now =
            ((int?)Seconds, Export.Percent, recorder.State is RecorderState.Armed or RecorderState.Recording);
        if (now != shown)
        {
            (shown, CanPlay) = (now, Song is not null && !now.IsRecording);
            Status = now.ExportPercent is int percent ? $"Exporting {percent}%"
                : now.IsRecording ? "The recorder is running"
                : now.Seconds is int seconds ? $"{Durations.Format(seconds)} / {Row?.Length}"
                : Row?.Length ?? "";
        }
    }

    private async Task ListAsync()
    {
        (List<ShelvedTake> all, long bytes) = await takes.OnShelfAsync(shelf => (shelf.List(), shelf.PlayedBytes));
        DateTime? chosen = Row?.Take.Began;
        TakeRow[] rows = [.. all.Select((take, i) => new TakeRow(take, i == 0 || all[i - 1].Began.Date != take.Began.Date))];

        // The newest is chosen, unless the user is busy with another. After a deletion it is the next older one.
        bool follows = chosen is null || (Row == Rows[0] && !IsPlaying);
        (Rows, Usage) = (rows, FormattableString.Invariant($"{bytes / 1e6:0.0} of {TakeShelf.CapMegabytes} MB"));
        Row = rows.FirstOrDefault(row => follows || row.Take.Began <= chosen) ?? rows.LastOrDefault();
        if (Row is null)
        {
            read = null;
            ShowTake(null);
        }
    }

    private void ShowTake(StoredTake? take)
    {
        (Song, shown) = (take?.Song, null);
        Export.Show([take], Row?.Take.Began);
    }

    private Task<bool> MoveAsync(ShelvedTake take, TakePlace place) => services.Notices.TryAsync(async () =>
    {
        listedRevision = null;
        ShelvedTake moved = await takes.OnShelfAsync(shelf => shelf.Move(take, place));
        if (place == TakePlace.Deleted)
        {
            services.Notices.Offer(
                $"The take of {new TakeRow(take, false)} is deleted.", "Bring it back", () => MoveAsync(moved, take.Place));
        }
    });

    private async Task ReadAsync(TakeRow row)
    {
        ShowTake(null);
        if (await Task.Run(() => StoredTake.Read(row.Take.Path)) is var take && read == row.Take.Began)
        {
            ShowTake(take);
        }
    }

    [RelayCommand]
    private void PlayOrStop() => services.Link.Post(IsPlaying || Song is null ? Command.StopRecorder : Command.Audition(Song));

    [RelayCommand]
    private async Task DeleteAsync()
    {
        if (Row is { } row)
        {
            await MoveAsync(row.Take, TakePlace.Deleted);
        }
    }

    partial void OnRowChanged(TakeRow? value)
    {
        // A new list clears the choice for a moment, and keeping a take only moves its file.
        if (value is not null && value.Take.Began != read)
        {
            read = value.Take.Began;
            if (IsPlaying)
            {
                services.Link.Post(Command.StopRecorder);
            }

            _ = services.Notices.TryAsync(() => ReadAsync(value));
        }
    }
}
