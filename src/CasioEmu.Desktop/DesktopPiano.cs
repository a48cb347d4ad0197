using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Rendering.Composition;
using Avalonia.Threading;
using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Storage;
using CasioEmu.Desktop.ViewModels;
using CasioEmu.Desktop.Views;
using CasioEmu.Devices;
using InputRoute = CasioEmu.Devices.RealTime.InputRoute;

namespace CasioEmu.Desktop;

/// <summary>Puts the window, the user's files and the live devices together.</summary>
internal static class DesktopPiano
{
    private const string WithoutWindow = "Use `casioemu serve` to play without a window, or `casioemu render` to write a WAV file.";

    private static readonly TimeSpan BusyInterval = TimeSpan.FromSeconds(1 / 30.0);
    private static readonly TimeSpan IdleInterval = TimeSpan.FromSeconds(1 / 15.0);

    private static X11PlatformOptions X11 => new()
    {
        WmClass = "casioemu",
        UseDBusMenu = false,

        // An input method would take the letters that play notes.
        EnableIme = false,

        // A list in a window of its own has white corners where no compositor runs.
        OverlayPopups = true,

        // So that drawing in software need only touch what changed.
        UseRetainedFramebuffer = true,
    };

    /// <summary>
    /// Shows the piano until it is closed or <paramref name="stopping"/> is cancelled. Once, on the main thread. If a window
    /// is open already, that one comes forward and takes the files.
    /// </summary>
    /// <param name="files">Opened as if they were dropped on the window.</param>
    /// <param name="stopping">Closes the window.</param>
    /// <exception cref="IOException">There is no display to show it on.</exception>
    public static void Run(IReadOnlyList<string> files, CancellationToken stopping) =>
        Run(files, (piano, _) => OpenAsync(piano, files), stopping);

    /// <param name="whenReady">Runs on the window's thread once the piano can be played.</param>
    /// <param name="stopping">Closes the window.</param>
    public static void Run(Func<MainViewModel, LiveSession, Task> whenReady, CancellationToken stopping) => Run([], whenReady, stopping);

    private static void Run(IReadOnlyList<string> files, Func<MainViewModel, LiveSession, Task> whenReady, CancellationToken stopping)
    {
        if (OperatingSystem.IsLinux() && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY")))
        {
            throw new IOException($"There is no display for the window: DISPLAY is not set. {WithoutWindow}");
        }

        var folder = UserFolder.OfThisUser();
        using SingleWindow? only = SingleWindow.Claim(folder, files, SingleWindow.Patience);
        if (only is null)
        {
            return;
        }

        var picker = new StorageFilePicker();
        MainViewModel? piano = null;
        var session = new LiveSession(new LiveOptions { HardwareRoute = InputRoute.Keyboard, Report = status => piano?.Report(status) });
        var link = new LiveLink(session);
        bool hasFinished = false;
        void Finish()
        {
            if (!Interlocked.Exchange(ref hasFinished, true))
            {
                only.StopListening();
                piano?.Stop();
                session.Dispose();
                piano?.Dispose();
            }
        }

        try
        {
            piano = new MainViewModel(new Services(link, link, picker, folder));
            piano.Sound.Begin();
            ClassicDesktopStyleApplicationLifetime lifetime = ConnectToDisplay();

            // After Quit from the Dock, or at logout, macOS ends the process without returning from the main loop.
            lifetime.Exit += (_, _) => Finish();
            Task starting = piano.StartAsync();
            var window = new MainWindow(piano);
            window.ShrinkToScreen();
            picker.Owner = window;
            Dispatcher.UIThread.Post(async () =>
            {
                await starting;
                await whenReady(piano, session);
            });
            only.Listen(handed => Dispatcher.UIThread.Post(async () =>
            {
                window.ComeForward();
                await OpenAsync(piano, handed);
            }));
            Show(lifetime, window, piano, stopping);
        }
        finally
        {
            Finish();
        }
    }

    /// <summary>Whoever starts the program with a piano piece has come to learn it.</summary>
    private static async Task OpenAsync(MainViewModel piano, IReadOnlyList<string> files)
    {
        object? before = piano.Song.Opened;
        await piano.OpenAsync(files);
        piano.Page = !ReferenceEquals(piano.Song.Opened, before) && piano.Song.Hands.HasAny ? PageId.Practice : piano.Page;
    }

    private static ClassicDesktopStyleApplicationLifetime ConnectToDisplay()
    {
        try
        {
            AppBuilder.Configure<App>()
                .UsePlatformDetect()
                .WithInterFont()
                .With(X11)
                .With(new CompositionOptions { UseRegionDirtyRectClipping = true, MaxDirtyRects = 16, DirtyRectMergeEagerness = 0 })
                .SetupWithClassicDesktopLifetime([], lifetime => lifetime.ShutdownMode = ShutdownMode.OnMainWindowClose);
            return (ClassicDesktopStyleApplicationLifetime)Application.Current!.ApplicationLifetime!;
        }
        catch (Exception fault)
        {
            // Avalonia reports a display that refuses it as a plain Exception, and a missing library in many lines.
            string cause = fault.GetBaseException().Message.Split(['\n', '\r'])[0].Split(". ")[0].TrimEnd('.');
            throw new IOException($"The window cannot be opened on this display: {cause}. {WithoutWindow}", fault);
        }
    }

    private static void Show(
        ClassicDesktopStyleApplicationLifetime lifetime, Window window, MainViewModel piano, CancellationToken stopping)
    {
        var timer = new DispatcherTimer(DispatcherPriority.Default) { Interval = BusyInterval };
        var collector = new QuietCollector();

        // Building a bank makes more garbage than any reserve holds.
        piano.Sound.Loader.Loaded += () =>
        {
            if (!piano.Sound.IsPreparing)
            {
                collector.Renew();
            }
        };
        piano.Practice.Loaded += collector.Renew;
        timer.Tick += (_, _) =>
        {
            piano.Refresh();
            collector.Tick(piano.IsIdle && piano.Sound is { IsWaiting: false, IsPreparing: false });
            timer.Interval = piano.IsIdle ? IdleInterval : BusyInterval;
        };
        timer.Start();
        lifetime.MainWindow = window;
        using (stopping.Register(() => Dispatcher.UIThread.Post(window.Close)))
        {
            lifetime.Start();
        }
    }
}
