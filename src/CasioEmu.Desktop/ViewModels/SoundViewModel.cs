using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Storage;
using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The choices that take a new instrument: bank, model and headphones. While it is made, the manuals' "Please Wait ...".</summary>
internal sealed partial class SoundViewModel(Services services) : ObservableObject, IDisposable
{
    private CancellationTokenSource? opening;
    private SharedProgress? progress;
    private Task lastChange = Task.CompletedTask;
    private SoundBank? bank;
    private string? lastFile;
    private int changesUnderWay;

    /// <summary>Raised when a new instrument is in place, just before "Please Wait ..." ends.</summary>
    public event Action? Loaded;

    public static IReadOnlyList<string> Models { get; } = [.. PianoModel.All.Select(model => model.Title)];

    public string? Model
    {
        get => services.Preferences.Model.Title;
        set => Change(services.Preferences with { Model = value is null ? services.Preferences.Model : PianoModel.Find(value) });
    }

    public bool Headphones
    {
        get => services.Preferences.Headphones;
        set => Change(services.Preferences with { Headphones = value });
    }

    public Picker<string> Bank => field ??= new(name => OpenBankAsync(name));

    [ObservableProperty]
    public partial string BankDetails { get; private set; } = "";

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(WindowTitle))]
    public partial bool IsWaiting { get; private set; } = true;

    public string WindowTitle => IsWaiting ? "CasioEmu - Please Wait ..." : "CasioEmu";

    [ObservableProperty]
    public partial string WaitingFor { get; private set; } = "Starting";

    [ObservableProperty]
    public partial double Progress { get; private set; }

    [ObservableProperty]
    public partial bool CanCancel { get; private set; }

    /// <summary>Ends when every change that has been asked for is made.</summary>
    public Task Settled => lastChange;

    /// <summary>If the bank cannot be opened, the one that was playing stays.</summary>
    public Task OpenBankAsync(string? nameOrPath) => Enqueue(async () =>
    {
        WaitingFor = $"Loading {TitleOf(nameOrPath ?? SoundBank.ConcertName)}";
        if (await TryOpenAsync(nameOrPath))
        {
            services.Preferences = services.Preferences with { SoundFont = nameOrPath };
        }
        else if (bank is null && (nameOrPath is null or SoundBank.ConcertName || !await TryOpenAsync(null)))
        {
            bank = await Task.Run(() => SoundBank.Open(SoundBank.BuiltinName));
        }

        ShowBank(bank!);
    });

    public void Refresh() => Progress = Math.Round(progress?.Fraction ?? Progress, 2);

    public void Dispose() => Cancel();

    private static string TitleOf(string name) => name switch
    {
        SoundBank.ConcertName => "Concert (sampled grand)",
        SoundBank.BuiltinName => "Built-in (synthesized)",
        _ => SafeText.Clean(Path.GetFileName(name)),
    };

    private void Change(Preferences wanted)
    {
        if (wanted != services.Preferences)
        {
            services.Preferences = wanted;
            OnPropertyChanged(nameof(Model));
            OnPropertyChanged(nameof(Headphones));
            Enqueue(() =>
            {
                WaitingFor = $"Preparing the {Model}";
                return Task.CompletedTask;
            });
        }
    }

    private Task Enqueue(Func<Task> whileUnloaded) => lastChange = ReplaceInstrumentAsync(lastChange, whileUnloaded);

    private async Task ReplaceInstrumentAsync(Task earlier, Func<Task> whileUnloaded)
    {
        (IsWaiting, Progress) = (++changesUnderWay > 0, 0);
        await earlier;
        services.Link.Post(Command.StopRecorder);
        Instrument? old = await services.Link.UnloadAsync();
        await whileUnloaded();
        if (bank is not null)
        {
            await services.Notices.TryAsync(() => services.Link.LoadAsync(FactoryOf(bank, services.Preferences, old)));
        }

        Loaded?.Invoke();
        IsWaiting = --changesUnderWay > 0;
    }

    private static Func<int, Instrument> FactoryOf(SoundBank sounds, Preferences preferences, Instrument? old) => sampleRate =>
    {
        var instrument = new Instrument(
            sounds, new() { Model = preferences.Model.Name, SampleRate = sampleRate, Headphones = preferences.Headphones });
        preferences.PanelOf(preferences.Model).RestoreTo(instrument);

        // Only once: the factory is kept, and must not keep the old bank's samples in memory.
        if (Interlocked.Exchange(ref old, null) is { } predecessor)
        {
            instrument.CopyStateFrom(predecessor);
        }

        return instrument;
    };

    private async Task<bool> TryOpenAsync(string? nameOrPath)
    {
        using CancellationTokenSource cancellation = opening = new();
        SharedProgress decoded = progress = new();
        CanCancel = true;
        bool isOpen = await services.Notices.TryAsync(async () =>
        {
            SoundBank opened = await Task.Run(() => SoundBank.Open(nameOrPath, SoundEngine.Auto, decoded, cancellation.Token));
            cancellation.Token.ThrowIfCancellationRequested();
            bank = opened;
            foreach (string notice in opened.Notices.Where(notice => notice != SoundBank.VectorChosenNotice))
            {
                services.Notices.Warn(notice);
            }
        });
        (opening, progress, CanCancel, Progress) = (null, null, false, 1);
        return isOpen;
    }

    private void ShowBank(SoundBank playing)
    {
        string[] own = [SoundBank.ConcertName, SoundBank.BuiltinName];
        lastFile = own.Contains(playing.Name) ? lastFile : playing.Name;
        Bank.Show(own.Append(lastFile).OfType<string>().Select(name => new Option<string>(TitleOf(name), name)), playing.Name);
        BankDetails = playing.Engine == SoundEngine.Vector ? "Played by the vector engine, for its modulators." : "Played by MeltySynth.";
    }

    [RelayCommand]
    private void Cancel() => opening?.Cancel();

    [RelayCommand]
    private async Task BrowseAsync()
    {
        if (await services.Files.OpenAsync("Open a SoundFont", FileKind.SoundFont) is [string path, ..])
        {
            await OpenBankAsync(path);
        }
    }
}
