using System.ComponentModel;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;
using Avalonia.Platform.Storage;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Desktop.Views;

/// <summary>The frame around the pages. It takes the keys that play, files that are dropped, and its own size.</summary>
internal sealed partial class MainWindow : Window
{
    private const double SideMargin = 12;
    private const double TitleBarHeight = 32;

    /// <summary>Between these two sizes the layout stretches. Outside them the whole window is drawn smaller or larger.</summary>
    private static readonly (Size Tightest, Size Loosest) Layouts = (new(1024, 600), new(1200, 700));

    private readonly MainViewModel piano;
    private readonly ComputerKeyboard computerKeys;
    private readonly Dictionary<PageId, Control> pages = [];

    public MainWindow(MainViewModel piano)
    {
        DataContext = this.piano = piano;
        computerKeys = new ComputerKeyboard(piano.Keys);
        InitializeComponent();
        (Width, Height) = (piano.Store.Current.WindowWidth, piano.Store.Current.WindowHeight);
        WindowState = piano.Store.Current.IsMaximized ? WindowState.Maximized : WindowState.Normal;
        ShowPage();

        // Tunnelling, so that no focused control but a text box sees the space bar or a letter.
        AddHandler(KeyDownEvent, OnKeyDownFirst, RoutingStrategies.Tunnel);
        AddHandler(KeyUpEvent, (_, e) => e.Handled = computerKeys.Release(e.PhysicalKey), RoutingStrategies.Tunnel);
        AddHandler(
            DragDrop.DragOverEvent, (_, e) => e.DragEffects &= e.DataTransfer.Contains(DataFormat.File) ? DragDropEffects.Copy : default);
        AddHandler(DragDrop.DropEvent, OnDrop);
        Deactivated += (_, _) => LetGo();
        piano.PropertyChanging += OnPianoChanging;
        piano.PropertyChanged += OnPianoChanged;
    }

    /// <summary>The remembered size may be from a larger screen.</summary>
    public void ShrinkToScreen()
    {
        if ((Screens.Primary ?? Screens.ScreenFromPoint(default)) is { } screen)
        {
            Size room = screen.WorkingArea.Size.ToSize(screen.Scaling);
            (Width, Height) = (Math.Min(Width, room.Width), Math.Min(Height, room.Height - TitleBarHeight));
        }
    }

    /// <summary>For a user who has started the program again.</summary>
    public void ComeForward()
    {
        WindowState = WindowState == WindowState.Minimized ? WindowState.Normal : WindowState;
        Activate();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        int page = e.KeyModifiers == KeyModifiers.Control ? e.PhysicalKey - PhysicalKey.Digit1 : -1;
        if (Enum.IsDefined((PageId)page))
        {
            piano.Page = (PageId)page;
        }
        else if (e.Key is Key.PageUp or Key.PageDown)
        {
            piano.Keys.ShiftOctave(e.Key == Key.PageUp ? 1 : -1);
        }
        else if (e.Key == Key.F1)
        {
            piano.Page = PageId.Help;
        }
        else if (e.Key == Key.Escape)
        {
            piano.PanicCommand.Execute(null);
        }

        base.OnKeyDown(e);
    }

    protected override void OnSizeChanged(SizeChangedEventArgs e)
    {
        base.OnSizeChanged(e);
        double Fit(Size layout) => Math.Min(e.NewSize.Width / layout.Width, e.NewSize.Height / layout.Height);
        double scale = Math.Max(Math.Min(1, Fit(Layouts.Tightest)), Fit(Layouts.Loosest));
        (Zoom.LayoutTransform, Zoom.Margin) = (new ScaleTransform(scale, scale), new Thickness(SideMargin * scale, 0));
        Resources["ToolTipContentThemeFontSize"] = FontSize * scale;
        Resources["ToolTipContentMaxWidth"] = Layouts.Tightest.Width * scale;
    }

    protected override void OnClosed(EventArgs e)
    {
        LetGo();
        piano.Store.Current = WindowState == WindowState.Normal
            ? piano.Store.Current with { IsMaximized = false, WindowWidth = (int)ClientSize.Width, WindowHeight = (int)ClientSize.Height }
            : piano.Store.Current with { IsMaximized = WindowState == WindowState.Maximized };
        base.OnClosed(e);
    }

    private void OnKeyDownFirst(object? sender, KeyEventArgs e) =>
        e.Handled = e.Source is not TextBox && computerKeys.Press(e.PhysicalKey, e.KeyModifiers, e.KeySymbol);

    private void LetGo()
    {
        computerKeys.ReleaseAll();
        Keys.Bed.ReleaseAll();
    }

    private async void OnDrop(object? sender, DragEventArgs e) =>
        await piano.OpenAsync([.. (e.DataTransfer.TryGetFiles() ?? []).Select(file => file.TryGetLocalPath()).OfType<string>()]);

    // A list that is handed another model's panel writes its old selection into it. So each panel gets fresh controls.
    private void OnPianoChanging(object? sender, PropertyChangingEventArgs e)
    {
        if (e.PropertyName == nameof(MainViewModel.Panel))
        {
            foreach (Control page in pages.Values)
            {
                page.DataContext = null;
            }

            pages.Clear();
        }
    }

    private void OnPianoChanged(object? sender, PropertyChangedEventArgs e)
    {
        if (e.PropertyName is nameof(MainViewModel.Panel) or nameof(MainViewModel.Page))
        {
            ShowPage();
        }
    }

    /// <summary>A page is built when it is first shown.</summary>
    private void ShowPage()
    {
        if (!pages.TryGetValue(piano.Page, out Control? view))
        {
            view = pages[piano.Page] = piano.Page switch
            {
                PageId.Practice => new PracticeView { DataContext = piano },
                PageId.Settings => new SettingsView { DataContext = piano },
                PageId.Takes => new TakesView { DataContext = piano.Takes },
                PageId.Help => new HelpView { DataContext = piano.Help },
                PageId.Parts => new PartsView { DataContext = piano.Parts },
                PageId.Monitor => new MonitorView { DataContext = piano.Monitor },
                PageId.Devices => new DevicesView { DataContext = piano },
                _ => new PianoView { DataContext = piano },
            };
        }

        PageHost.Content = view;
    }
}
