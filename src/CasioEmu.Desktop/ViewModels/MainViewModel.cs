using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Recordings;
using CasioEmu.Desktop.Storage;
using CasioEmu.Devices.Reporting;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The whole window. It sends commands, and learns everything else from snapshots in <see cref="Refresh"/>.</summary>
internal sealed partial class MainViewModel : ObservableObject, IDisposable
{
    private const int SaveIntervalMilliseconds = 1000;

    private readonly Services services;
    private readonly TakeLoop takes;
    private readonly SongWatch songWatch;
    private (PanelViewModel? Panel, int[] Values, int[] PanelValues) shown = (null, [], []);
    private long nextSaveMilliseconds;
    private string? audioLoss;
    private bool showsMeters;

    public MainViewModel(Services services)
    {
        this.services = services;
        takes = new TakeLoop(services.Link, services.Folder.Recordings, services.Notices.Pin);
        (Keys, Song, Recorder, Monitor) = (new(services), new(services), new(services, takes), new(services));
        (Sound, Audio, MidiPorts, ParameterFile) = (new(services), new(services), new(services), new(services));
        Practice = new PracticeViewModel(services, Song, services.Folder.Path);
        (Takes, Touch, Help) = (new(services, takes), new(services), new(services.Folder));
        songWatch = new SongWatch(Practice, takes);
        (Panel, Parts) = (new(services.Preferences.Model, services), new(services.Preferences.Model));
        Recorder.ShowModel(Panel.Model);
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

    public TakesViewModel Takes { get; }

    public TouchViewModel Touch { get; }

    public HelpViewModel Help { get; }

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
        Touch.Start();
        await Task.WhenAll(MidiPorts.StartAsync(), Audio.StartAsync(), Sound.StartAsync());
        await Panel.Presets.ReadAsync();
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

    /// <summary>Opens songs, recordings, SoundFonts and parameter files. A song and a recording play together.</summary>
    public Task OpenAsync(IReadOnlyList<string> paths) => Notices.TryAsync(async () =>
    {
        DroppedFiles files = await Task.Run(() => DroppedFiles.Sort(paths));
        await (files.SoundFont is null ? Sound.Settled : Sound.OpenBankAsync(files.SoundFont));
        if (files.SysEx is not null)
        {
            await ParameterFile.LoadAsync(files.SysEx);
        }

        if ((files.Song ?? files.Audio) is not null)
        {
            await Practice.OpenAsync(files.Song, files.Audio);
        }
    });

    /// <summary>Call it many times a second. While nothing changes it makes no garbage.</summary>
    public void Refresh()
    {
        Snapshot? snapshot = services.Link.LatestSnapshot();
        if (snapshot is { Model: not null })
        {
            Show(snapshot);
        }

        Monitor.Refresh(Page == PageId.Monitor);
        Touch.Refresh(Page == PageId.Settings && Panel.Page is { IsTouchCurve: true });
        Sound.Refresh(isAtRest: IsIdle && !Song.IsPlaying && snapshot is { Recorder.State: RecorderState.Idle, Metronome.Beat: 0 }
            && snapshot.KeyboardPedals.Damper < MidiValue.Centre);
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
        Takes.Dispose();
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
            Panel.Editor.Retire();
            (Parts, Panel) = (new(model), new(model, services));
            _ = Panel.Presets.ReadAsync();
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
        Takes.Refresh(snapshot, Page == PageId.Takes);
        songWatch.Refresh();

        // Meters never stand still, and every frame that is drawn costs a little garbage.
        showsMeters = !showsMeters;
        if (showsMeters && Page == PageId.Piano)
        {
            Display.ShowLevels(snapshot);
            Display.ShowChord(snapshot);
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
        Recorder.ShowModel(model);
        Takes.Export.Panel = Recorder.Export.Panel = Panel.Editor;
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
    private void Panic()
    {
        Panel.Metronome.IsOn = false;
        services.Link.Post(Command.Panic);
    }

    [RelayCommand]
    private void ShowDevices() => Page = PageId.Devices;

    [RelayCommand]
    private async Task BrowseSongAsync() =>
        await OpenAsync(await services.Files.OpenAsync("Open a song", FileKind.Song, allowsSeveral: true));

    partial void OnPageChanged(PageId value)
    {
        if (value == PageId.Devices)
        {
            Audio.ListDevicesCommand.Execute(null);
        }
    }
}
