using CasioEmu.Codecs;
using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Recordings;
using CasioEmu.Files.Audio;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>Writes takes as a MIDI file or as audio, with or without the song that played along.</summary>
internal sealed partial class ExportViewModel(Services services) : ObservableObject, IDisposable
{
    private readonly CancellationTokenSource closing = new();
    private (IReadOnlyList<StoredTake?> Takes, DateTime? Began) source = ([], null);
    private SharedProgress? progress;
    private Task exporting = Task.CompletedTask;

    /// <summary>Null is a MIDI file.</summary>
    public static IReadOnlyList<Option<AudioFormat?>> Formats { get; } =
        [new("MIDI", null), .. AudioFormats.All.Select(format => new Option<AudioFormat?>(format.Title(), format))];

    public PanelEditor? Panel { get; set; }

    [ObservableProperty]
    public partial Option<AudioFormat?> Format { get; set; } = Formats[0];

    [ObservableProperty]
    public partial bool HasTakes { get; private set; }

    [ObservableProperty]
    public partial bool HasSong { get; private set; }

    [ObservableProperty]
    public partial bool IncludesSong { get; set; } = true;

    /// <summary>Null unless audio is being written.</summary>
    public int? Percent => (int?)(100 * progress?.Fraction);

    /// <param name="takes">What the next export writes.</param>
    /// <param name="began">For the file's name. Null for the time of the export.</param>
    public void Show(IReadOnlyList<StoredTake?> takes, DateTime? began = null) =>
        (source, HasTakes, HasSong) = ((takes, began), takes.Any(take => take is not null), takes.Any(take => take?.Notes.Songs.Count > 0));

    /// <summary>Gives up an export that is under way, and waits until its unfinished file is gone.</summary>
    public void Dispose()
    {
        closing.Cancel();
        Task.WaitAny(exporting);
        closing.Dispose();
    }

    /// <summary>An extension that the user typed overrules the list.</summary>
    private static AudioFormat? FormatOf(string path, AudioFormat? listed) =>
        Path.GetExtension(path).ToUpperInvariant() is ".MID" or ".MIDI" ? null
        : AudioFormats.OfPath(path) ?? (AudioExtensions.Of(path) is { } other
            ? throw new ArgumentException($"CasioEmu writes .mid, .wav, .flac, .mp3 and .opus, but not .{other}.")
            : listed);

    [RelayCommand]
    private async Task ExportAsync()
    {
        (IReadOnlyList<StoredTake?> takes, DateTime? began) = source;
        FileKind kind = Format.Value is { } audio ? new FileKind($"{audio.Title()} files", audio.Extension()[1..]) : FileKind.Midi;
        string name = FormattableString.Invariant($"Recording {began ?? DateTime.Now:yyyy-MM-dd HH.mm}");
        if (HasTakes && Panel is { } panel && await services.Files.SaveAsync("Export the recording", kind, name) is { } path)
        {
            await services.Notices.TryAsync(
                () => WriteAsync(new RecordingExport(takes, panel.Model, [.. panel.Values], IncludesSong), path));
            progress = null;
        }
    }

    private async Task WriteAsync(RecordingExport export, string path)
    {
        if (FormatOf(path, Format.Value) is { } format)
        {
            Instrument playing =
                services.Link.Instrument ?? throw new IOException("The sounds are still loading. Export again in a moment.");
            SharedProgress shared = progress = new();
            await (exporting = Task.Run(() => export.SaveAudio(path, format, playing, shared, closing.Token)));
            services.Notices.Note($"Saved {path}.");
        }
        else
        {
            await (exporting = Task.Run(() => export.SaveMidi(path)));
            bool lacksAudio = export.Songs.Any(song => song.Source.Audio is not null);
            services.Notices.Note($"Saved {path}.{(lacksAudio ? " A MIDI file cannot hold the audio that played along." : "")}");
        }
    }
}
