using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Storage;
using CasioEmu.Files.Text;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>
/// The choices that take a new instrument: bank, model and headphones. While it is made, the manuals' "Please Wait ...".
/// Only the first start does not wait: the built-in bank plays until the concert bank is ready and the piano is silent.
/// </summary>
internal sealed partial class SoundViewModel(Services services) : ObservableObject, IDisposable
{
    /// <summary>About a second, so that a rest in the music is not taken for its end.</summary>
    private const int SilentRefreshesToTakeOver = 15;

    private BankOpening? opening;
    private BankOpening? preparing;
    private string? lastFile;
    private int changesUnderWay;
    private int silentRefreshes;

    public static IReadOnlyList<string> Models { get; } = [.. PianoModel.All.Select(model => model.Title)];

    public InstrumentLoader Loader { get; } = new(services);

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

    /// <summary>For the display, whose tone names would otherwise promise more. Null unless the built-in bank plays.</summary>
    [ObservableProperty]
    public partial string? BankLabel { get; private set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(WindowTitle))]
    public partial bool IsWaiting { get; private set; } = true;

    /// <summary>The concert bank is being built while the built-in one plays.</summary>
    [ObservableProperty]
    public partial bool IsPreparing { get; private set; }

    public string WindowTitle => IsWaiting ? "CasioEmu - Please Wait ..." : "CasioEmu";

    [ObservableProperty]
    public partial string WaitingFor { get; private set; } = "Starting";

    [ObservableProperty]
    public partial double Progress { get; private set; }

    [ObservableProperty]
    public partial bool CanCancel { get; private set; }

    /// <inheritdoc cref="InstrumentLoader.Settled"/>
    public Task Settled => Loader.Settled;

    /// <summary>Starts to read the remembered bank. It needs no window yet, so it can overlap the making of one.</summary>
    public void Begin() => opening ??= new BankOpening(
        services.OpenBank, services.Preferences.SoundFont, withStandIn: IsConcert(services.Preferences.SoundFont));

    public Task StartAsync() => Enqueue(async () =>
    {
        Begin();
        (BankOpening first, CanCancel) = (opening!, true);
        WaitingFor = $"Loading {TitleOf(services.Preferences.SoundFont ?? SoundBank.ConcertName)}";
        if (await Task.WhenAny(first.Bank, first.StandIn) == first.StandIn)
        {
            (Loader.Bank, preparing, opening, CanCancel, IsPreparing) = (await first.StandIn, first, null, false, true);
        }
        else if (!await TryTakeAsync(first))
        {
            if (IsConcert(services.Preferences.SoundFont) || !await TryTakeAsync(new BankOpening(services.OpenBank, null)))
            {
                await TryTakeAsync(new BankOpening(services.OpenBank, SoundBank.BuiltinName), canCancel: false);
                SayWhatPlays();
            }
        }
    });

    /// <summary>If the bank cannot be opened, the one that was playing stays.</summary>
    public Task OpenBankAsync(string? nameOrPath) => Enqueue(async () =>
    {
        WaitingFor = $"Loading {TitleOf(nameOrPath ?? SoundBank.ConcertName)}";
        BankOpening? begun = IsConcert(nameOrPath) ? preparing : null;
        if (begun is null)
        {
            preparing?.Dispose();
        }

        (preparing, IsPreparing) = (null, false);
        if (await TryTakeAsync(begun ?? new BankOpening(services.OpenBank, nameOrPath)))
        {
            services.Preferences = services.Preferences with { SoundFont = nameOrPath };
        }
    });

    /// <param name="isAtRest">Nothing sounds, is held down, plays or records.</param>
    public void Refresh(bool isAtRest)
    {
        Progress = Math.Round((opening ?? preparing)?.Fraction ?? Progress, 2);
        silentRefreshes = isAtRest && !IsWaiting ? silentRefreshes + 1 : 0;
        if (IsPreparing && preparing!.Bank.IsCompleted)
        {
            IsPreparing = false;
            ShowLabel();
        }

        if (preparing is { Bank.IsCompleted: true }
            && (silentRefreshes >= SilentRefreshesToTakeOver || !preparing.Bank.IsCompletedSuccessfully))
        {
            _ = TakeOverAsync(preparing);
        }
    }

    public void Dispose() => Cancel();

    private static bool IsConcert(string? nameOrPath) => nameOrPath is null or SoundBank.ConcertName;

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

    private Task Enqueue(Func<Task> whileUnloaded)
    {
        (IsWaiting, Progress) = (++changesUnderWay > 0, 0);
        return Loader.ReplaceAsync(whileUnloaded, () =>
        {
            ShowBank();
            IsWaiting = --changesUnderWay > 0;
            preparing?.GoOn();
        });
    }

    private async Task TakeOverAsync(BankOpening done)
    {
        (preparing, IsPreparing) = (null, false);
        if (await TryTakeAsync(done, canCancel: false))
        {
            await Loader.ReplaceAsync(() => Task.CompletedTask, ShowBank);
            services.Notices.Note("The sampled grand plays now.");
        }
        else
        {
            ShowLabel();
            SayWhatPlays();
        }
    }

    private async Task<bool> TryTakeAsync(BankOpening coming, bool canCancel = true)
    {
        using BankOpening owned = coming;
        (opening, CanCancel) = (coming, canCancel);
        bool isOpen = await services.Notices.TryAsync(async () => Loader.Bank = await coming.Bank);
        foreach (string notice in isOpen ? Loader.Bank!.Notices.Where(notice => notice != SoundBank.VectorChosenNotice) : [])
        {
            services.Notices.Warn(notice);
        }

        (opening, CanCancel, Progress) = (null, false, 1);
        return isOpen;
    }

    private void SayWhatPlays() => services.Notices.Warn(
        "The built-in, synthesized piano plays. For the sampled grand, choose Concert under Bank in Devices, or start again.");

    private void ShowBank()
    {
        if (Loader.Bank is { } playing)
        {
            string[] own = [SoundBank.ConcertName, SoundBank.BuiltinName];
            lastFile = own.Contains(playing.Name) ? lastFile : playing.Name;
            Bank.Show(own.Append(lastFile).OfType<string>().Select(name => new Option<string>(TitleOf(name), name)), playing.Name);
            BankDetails =
                playing.Engine == SoundEngine.Vector ? "Played by the vector engine, for its modulators." : "Played by MeltySynth.";
            ShowLabel();
        }
    }

    private void ShowLabel() => BankLabel = Loader.Bank?.Name != SoundBank.BuiltinName ? null
        : IsPreparing ? "Synthesized sound, while the sampled grand is prepared"
        : preparing is not null ? "Synthesized sound. The sampled grand takes over at the next silence."
        : "Synthesized sound. The sampled grand is Concert, in Devices.";

    [RelayCommand]
    private void Cancel() => (opening ?? preparing)?.Dispose();

    [RelayCommand]
    private async Task BrowseAsync()
    {
        if (await services.Files.OpenAsync("Open a SoundFont", FileKind.SoundFont) is [string path, ..])
        {
            await OpenBankAsync(path);
        }
    }
}
