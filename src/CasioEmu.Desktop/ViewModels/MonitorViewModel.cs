using Avalonia.Collections;
using CasioEmu.Devices.RealTime;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The MIDI monitor: the latest messages in and out, the newest last.</summary>
internal sealed partial class MonitorViewModel : ObservableObject
{
    /// <summary>Nobody reads faster, and laying out text is the one thing here that makes garbage.</summary>
    private const int RefreshesPerUpdate = 6;

    private readonly Services services;
    private readonly List<MonitorLine> kept = [];
    private MonitorLog? log;
    private int refreshes;

    public MonitorViewModel(Services services)
    {
        this.services = services;
        services.Link.Monitor.IsEnabled = true;
    }

    public AvaloniaList<MonitorLine> Lines { get; } = [];

    [ObservableProperty]
    public partial bool ShowsIn { get; set; } = true;

    [ObservableProperty]
    public partial bool ShowsKeys { get; set; } = true;

    [ObservableProperty]
    public partial bool ShowsOut { get; set; } = true;

    [ObservableProperty]
    public partial bool ShowsTiming { get; set; }

    [ObservableProperty]
    public partial bool IsPaused { get; set; }

    public void ShowSettings(PianoModel model, int[] values)
    {
        log = log?.Shadow.Model == model ? log : new MonitorLog(model);
        foreach (PianoParameter row in model.InRestoringOrder(values))
        {
            log.Shadow.Apply(Command.Restore(row.Key, values[(int)row.Key]));
        }
    }

    public void Refresh(bool isOnShow)
    {
        if (log is null)
        {
            return;
        }

        services.Link.Monitor.Drain(log.Add);
        if (isOnShow && !IsPaused && ++refreshes % RefreshesPerUpdate == 0)
        {
            Word(log);
        }
    }

    private void Word(MonitorLog from)
    {
        int before = kept.Count;
        while (from.TakeLine() is { } line)
        {
            // Hidden timing messages would push all others out within seconds.
            if (ShowsTiming || !line.IsTiming)
            {
                kept.Add(line);
            }
        }

        if (kept.Count > before)
        {
            Lines.AddRange([.. kept.Skip(before).Where(IsShown)]);
            int excess = Math.Max(0, kept.Count - MonitorLog.MostMessages);
            Lines.RemoveRange(0, kept.Take(excess).Count(IsShown));
            kept.RemoveRange(0, excess);
        }
    }

    private bool IsShown(MonitorLine line) => (ShowsTiming || !line.IsTiming) && line.Source switch
    {
        MonitorSource.MidiIn => ShowsIn,
        MonitorSource.Keyboard => ShowsKeys,
        _ => ShowsOut,
    };

    private void Filter()
    {
        Lines.Clear();
        Lines.AddRange([.. kept.Where(IsShown)]);
    }

    [RelayCommand]
    private void Clear()
    {
        kept.Clear();
        Lines.Clear();
    }

    partial void OnShowsInChanged(bool value) => Filter();

    partial void OnShowsKeysChanged(bool value) => Filter();

    partial void OnShowsOutChanged(bool value) => Filter();

    partial void OnShowsTimingChanged(bool value) => Filter();
}
