using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Platform.Storage;
using Avalonia.Threading;
using Avalonia.VisualTree;
using CasioEmu.Desktop.Controls;
using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Storage;
using CasioEmu.Desktop.ViewModels;
using CasioEmu.Desktop.Views;
using CasioEmu.Devices.Tests.Support;

namespace CasioEmu.Desktop.Tests.Support;

/// <summary>The real window around a real instrument that plays sines, with its files in a temporary folder.</summary>
internal sealed class Desk : IFilePicker, IDisposable
{
    private const int RefreshesPerSecond = 25;

    private readonly TemporaryFolder folder = new();

    public Desk(Func<Preferences, Preferences>? prefer = null, Action<FakeDevices>? plug = null, BankOpener? banks = null)
    {
        OpenBank = banks ?? SoundBank.Open;
        plug?.Invoke(Devices);
        Open(preferences => (prefer ?? (same => same))(
            preferences with { SoundFont = Sines.WriteFont(File("sines.sf2")), WindowWidth = 1024, WindowHeight = 600 }));
    }

    public BankOpener OpenBank { get; }

    public DirectLink Link { get; private set; } = null!;

    public FakeDevices Devices { get; private set; } = new();

    public MainViewModel Piano { get; private set; } = null!;

    public MainWindow Window { get; private set; } = null!;

    public Instrument Instrument => Link.Instrument!;

    public UserFolder UserFolder => new(File("casioemu"));

    /// <summary>What the user answers the next file dialog with.</summary>
    public string? Chosen { get; set; }

    public string Notice => Piano.Notices.Current?.Text ?? "";

    /// <summary>Every text that the window shows.</summary>
    public IEnumerable<string> Texts => All<TextBlock>().Select(block => block.Text ?? "");

    public static string NameOf(Control control) => ControlAutomationPeer.CreatePeerForElement(control).GetName();

    public string File(string name) => folder.File(name);

    public string Write(string name, byte[] bytes)
    {
        System.IO.File.WriteAllBytes(File(name), bytes);
        return File(name);
    }

    /// <summary>Closes the window and starts the program again.</summary>
    public void Restart(Action<FakeDevices>? plug = null, Action? meanwhile = null)
    {
        Close();
        meanwhile?.Invoke();
        Devices = new FakeDevices();
        plug?.Invoke(Devices);
        Open(same => same);
    }

    /// <summary>Lets time pass for the instrument and the window, and returns what was heard.</summary>
    public Recording Run(double seconds = 0.08)
    {
        const int Samples = 2 * DirectLink.SampleRate / RefreshesPerSecond;
        float[] heard = new float[Samples * (int)Math.Ceiling(seconds * RefreshesPerSecond)];
        for (int at = 0; at < heard.Length; at += Samples)
        {
            Link.Render(heard.AsSpan(at, Samples));
            Piano.Refresh();
        }

        Dispatcher.UIThread.RunJobs();
        return Recording.FromInterleaved(heard, DirectLink.SampleRate);
    }

    /// <summary>Waits for another thread, with the instrument's clock standing still.</summary>
    public void Until(Func<bool> hasHappened, string what) => Patiently.Until(
        () =>
        {
            Dispatcher.UIThread.RunJobs();
            Link.Render([]);
            Piano.Refresh();
            return hasHappened();
        },
        what,
        () => Notice);

    public void Finish(Task task)
    {
        Until(() => task.IsCompleted, "a task");
        task.GetAwaiter().GetResult();
        Run();
    }

    public IEnumerable<T> All<T>()
        where T : Control => Window.GetVisualDescendants().OfType<T>().Where(control => control.IsEffectivelyVisible);

    /// <summary>Finds a control as a screen reader would: by its name.</summary>
    public T Find<T>(string name)
        where T : Control => All<T>().FirstOrDefault(control => control.Focusable && NameOf(control) == name)
        ?? All<T>().FirstOrDefault(control => NameOf(control) == name)
        ?? throw new InvalidOperationException($"No {typeof(T).Name} is named \"{name}\".");

    public KeyCap Cap(int key) => All<KeyCap>().Single(cap => cap.Key == key);

    public Point PointIn(Visual control, double x = 0.5, double y = 0.5) =>
        control.TranslatePoint(new Point(control.Bounds.Width * x, control.Bounds.Height * y), Window)!.Value;

    public Desk Click(params string[] names)
    {
        foreach (string name in names)
        {
            Point point = PointIn(Find<Control>(name));
            Window.MouseDown(point, MouseButton.Left);
            Window.MouseUp(point, MouseButton.Left);
            Run();
        }

        return this;
    }

    public void Choose(string list, string entry)
    {
        ComboBox box = Find<ComboBox>(list);
        box.SetCurrentValue(ComboBox.SelectedItemProperty, box.Items.Single(item => item!.ToString() == entry));
        Finish(Piano.Sound.Settled);
    }

    public Desk Down(params PhysicalKey[] keys)
    {
        Array.ForEach(keys, key => Window.KeyPressQwerty(key, RawInputModifiers.None));
        return this;
    }

    public Desk Up(params PhysicalKey[] keys)
    {
        Array.ForEach(keys, key => Window.KeyReleaseQwerty(key, RawInputModifiers.None));
        return this;
    }

    public Desk Tap(PhysicalKey key, RawInputModifiers modifiers = RawInputModifiers.None)
    {
        Window.KeyPressQwerty(key, modifiers);
        Run();
        Window.KeyReleaseQwerty(key, modifiers);
        Run();
        return this;
    }

    /// <summary>Types into whatever has the focus, and presses Enter.</summary>
    public Desk Type(string text)
    {
        Window.KeyTextInput(text);
        return Tap(PhysicalKey.Enter);
    }

    /// <summary>Plays messages on a MIDI keyboard, as the device's input line would.</summary>
    public Desk Strike(string keyboard, params string[] messages)
    {
        Array.ForEach(messages, message => Devices.Touches[keyboard].Play(Smf.Bytes(message), Instrument));
        Run();
        return this;
    }

    /// <summary>Exports whatever the view on show offers, and returns the file's path.</summary>
    public string Export(string name)
    {
        Chosen = File(name);
        Click("Export…").Until(() => Notice.StartsWith($"Saved {Chosen}.", StringComparison.Ordinal), name);
        Piano.Notices.Withdraw(_ => true);
        return Chosen;
    }

    public Desk Send(params string[] messages)
    {
        Array.ForEach(messages, message => Link.SendToMidiIn(Smf.Bytes(message)));
        Run();
        return this;
    }

    /// <summary>Drops files on the window, and waits for what should come of it.</summary>
    public void Drop(Func<bool> hasOpened, params string[] paths)
    {
        var dragged = new DataTransfer();
        foreach (string path in paths)
        {
            dragged.Add(DataTransferItem.CreateFile(StorageFileAt(path)));
        }

        Window.DragDrop(new Point(300, 200), Avalonia.Input.Raw.RawDragEventType.DragEnter, dragged, DragDropEffects.Copy);
        Window.DragDrop(new Point(300, 200), Avalonia.Input.Raw.RawDragEventType.Drop, dragged, DragDropEffects.Copy);
        Until(hasOpened, "the dropped files to open");
        Run();
    }

    public void Dispose()
    {
        Close();
        folder.Dispose();
    }

    Task<IReadOnlyList<string>> IFilePicker.OpenAsync(string title, FileKind kind, bool allowsSeveral) =>
        Task.FromResult<IReadOnlyList<string>>(Chosen is null ? [] : [Chosen]);

    Task<string?> IFilePicker.SaveAsync(string title, FileKind kind, string suggestedName) => Task.FromResult(Chosen);

    // Avalonia lets nobody else implement a storage file, and its headless platform makes none.
    private static IStorageFile StorageFileAt(string path) => (IStorageFile)Activator.CreateInstance(
        typeof(IStorageFile).Assembly.GetType("Avalonia.Platform.Storage.FileIO.BclStorageFile", throwOnError: true)!, new FileInfo(path))!;

    private void Open(Func<Preferences, Preferences> prefer)
    {
        Link = new DirectLink();
        var services = new Services(Link, Devices, this, UserFolder) { OpenBank = OpenBank };
        services.Preferences = prefer(services.Preferences);
        Piano = new MainViewModel(services);
        Window = new MainWindow(Piano);
        Window.Show();
        Finish(Piano.StartAsync());
    }

    private void Close()
    {
        Window.Close();
        Piano.Stop();
        Piano.Dispose();
    }
}
