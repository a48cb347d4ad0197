using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Storage;
using CasioEmu.Devices.Reporting;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

internal enum PageId
{
    Piano,
    Practice,
    Settings,
    Parts,
    Monitor,
    Devices,
}

/// <summary>The whole window. It sends commands, and learns everything else from snapshots in <see cref="Refresh"/>.</summary>
internal sealed partial class MainViewModel : ObservableObject, IDisposable
{
    private const int SaveIntervalMilliseconds = 1000;

    private readonly Services services;
    private readonly TakeLoop takes;
    private (PanelViewModel? Panel, int[] Values, int[] PanelValues) shown = (null, [], []);
    private long nextSaveMilliseconds;
    private string? audioLoss;
    private bool showsMeters;

    public MainViewModel(Services services, string recordingsFolder)
    {
        this.services = services;
        takes = new TakeLoop(services.Link, recordingsFolder, services.Notices.Warn);
        (Keys, Song, Recorder, Monitor) = (new(services), new(services), new(services, takes), new(services));
        (Sound, Audio, MidiPorts, ParameterFile) = (new(services), new(services), new(services), new(services));
        Practice = new PracticeViewModel(services, Song, Path.GetDirectoryName(recordingsFolder)!);
        (Panel, Parts) = (new(services.Preferences.Model, services), new(services.Preferences.Model));
        Recorder.ShowSettings(Panel.Model, []);
    }

    public static IReadOnlyList<PageId> Pages { get; } = Enum.GetValues<PageId>();

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(PageIndex))]
    public partial PageId Page { get; set; }

    public int PageIndex
    {
        get => (int)Page;
        set => Page = value < 0 ? Page : (PageId)value;
    }

    [ObservableProperty]
    public partial PanelViewModel Panel { get; private set; }

    [ObservableProperty]
    public partial PartsViewModel Parts { get; private set; }

    public DisplayViewModel Display { get; } = new();

    public KeysViewModel Keys { get; }

    public SongViewModel Song { get; }

    public PracticeViewModel Practice { get; }

    public RecorderViewModel Recorder { get; }

    public MonitorViewModel Monitor { get; }

    public SoundViewModel Sound { get; }

    public AudioViewModel Audio { get; }

    public MidiPortsViewModel MidiPorts { get; }

    public ParameterFileViewModel ParameterFile { get; }

    public NoticesViewModel Notices => services.Notices;

    public PreferencesStore Store => services.Store;

    /// <summary>Nothing sounds or moves, so the window need not refresh as often.</summary>
    public bool IsIdle { get; private set; }

    public async Task StartAsync()
    {
        await MidiPorts.StartAsync();
        await Audio.StartAsync();
        await Sound.OpenBankAsync(services.Preferences.SoundFont);
    }

    /// <summary>Any thread.</summary>
    public void Report(LiveStatus status)
    {
        switch (status.Kind)
        {
            case StatusKind.AudioLost:
                Volatile.Write(ref audioLoss, status.Text);
                break;
            case StatusKind.Warning:
                Notices.Warn(status.Text);
                break;
            case StatusKind.Note:
                Notices.Note(status.Text);
                break;
        }
    }

    /// <summary>Opens songs, WAV files, SoundFonts and parameter files. A song and a WAV file together are played together.</summary>
    public Task OpenAsync(IReadOnlyList<string> paths) => Notices.TryAsync(async () =>
    {
        DroppedFiles files = await Task.Run(() => DroppedFiles.Sort(paths));
        await (files.SoundFont is null ? Sound.Settled : Sound.OpenBankAsync(files.SoundFont));
        if (files.SysEx is not null)
        {
            await ParameterFile.LoadAsync(files.SysEx);
        }

        if ((files.Song ?? files.Wav) is not null)
        {
            await Practice.OpenAsync(files.Song, files.Wav);
        }
    });

    /// <summary>Call it many times a second. While nothing changes it makes no garbage.</summary>
    public void Refresh()
    {
        if (services.Link.LatestSnapshot() is { Model: not null } snapshot)
        {
            Show(snapshot);
        }

        Monitor.Refresh(Page == PageId.Monitor);
        Sound.Refresh();
        Audio.Complain(Interlocked.Exchange(ref audioLoss, null));
        Audio.Refresh();
        MidiPorts.Refresh();
        Notices.Refresh();
        if (Environment.TickCount64 >= nextSaveMilliseconds)
        {
            nextSaveMilliseconds = Environment.TickCount64 + SaveIntervalMilliseconds;
            _ = Store.SaveAsync();
            _ = Practice.SaveAsync(isClosing: false);
        }
    }

    /// <summary>Call it before the devices close, so that a take ends when the player stopped it.</summary>
    public void Stop()
    {
        services.Link.Post(Command.StopRecorder);
        Sound.Dispose();
    }

    /// <summary>Returns when the recording and the settings are on disk.</summary>
    public void Dispose()
    {
        takes.Dispose();
        Recorder.Dispose();
        if (services.Link.LatestSnapshot() is { Model: { } model } last)
        {
            Remember(PianoModel.Find(model), last.PanelValues);
        }

        Store.SaveAsync().Wait();
        Practice.SaveAsync(isClosing: true).Wait();
    }

    private void Show(Snapshot snapshot)
    {
        if (snapshot.Model != Panel.Model.Name)
        {
            var model = PianoModel.Find(snapshot.Model!);
            (Parts, Panel) = (new(model), new(model, services));
        }

        if (Panel != shown.Panel || !snapshot.Values.SequenceEqual(shown.Values) || !snapshot.PanelValues.SequenceEqual(shown.PanelValues))
        {
            ShowSettings(Panel.Model, [.. snapshot.Values], [.. snapshot.PanelValues]);
        }

        Panel.Refresh(snapshot);
        Song.Refresh(snapshot.Song);
        Practice.Refresh(snapshot, Page == PageId.Practice);
        Keys.Refresh(snapshot, Practice.Lights);
        Recorder.Refresh(snapshot.Recorder);

        // Meters never stand still, and every frame that is drawn costs a little garbage.
        showsMeters = !showsMeters;
        if (showsMeters && Page == PageId.Piano)
        {
            Display.ShowLevels(snapshot);
        }
        else if (showsMeters && Page == PageId.Parts)
        {
            Parts.Refresh(snapshot);
        }

        IsIdle = snapshot.IsSilent && (!Song.IsPlaying || snapshot.Practice.IsWaiting) && !Keys.IsAnyDown;
    }

    private void ShowSettings(PianoModel model, int[] values, int[] panelValues)
    {
        shown = (Panel, values, panelValues);
        Display.ShowSettings(model, values);
        Keys.ShowSettings(model, values);
        Recorder.ShowSettings(model, values);
        ParameterFile.ShowSettings(Panel.Editor, values);
        Monitor.ShowSettings(model, values);
        Remember(model, panelValues);
    }

    private void Remember(PianoModel model, ReadOnlySpan<int> values)
    {
        var panel = StoredPanel.Of(model, values);
        if (!panel.Changes.SequenceEqual(services.Preferences.PanelOf(model).Changes))
        {
            services.Preferences = services.Preferences with { Panels = services.Preferences.Panels.SetItem(model.Name, panel) };
        }
    }

    [RelayCommand]
    private void Panic() => services.Link.Post(Command.Panic);

    [RelayCommand]
    private void ShowDevices() => Page = PageId.Devices;

    [RelayCommand]
    private async Task BrowseSongAsync() => await OpenAsync(await services.Files.OpenAsync("Open a song", FileKind.Song, allowsSeveral: true));

    partial void OnPageChanged(PageId value)
    {
        if (value == PageId.Devices)
        {
            Audio.ListDevicesCommand.Execute(null);
        }
    }
}
