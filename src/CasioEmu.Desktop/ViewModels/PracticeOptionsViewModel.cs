using Avalonia.Input;
using CasioEmu.Desktop.Playing;
using CasioEmu.Desktop.Practice;
using CasioEmu.Desktop.Storage;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>
/// What holds for every song: the count-in, the sound, the look ahead and the size of the player's keyboard.
/// </summary>
internal sealed partial class PracticeOptionsViewModel : ObservableObject
{
    public const double LeastAheadSeconds = PracticeMemory.LeastAheadSeconds;
    public const double MostAheadSeconds = PracticeMemory.MostAheadSeconds;

    private const int Octave = 12;

    /// <summary>The usual compass of each size.</summary>
    private static readonly KeyRange[] Keyboards =
        [KeyRange.Piano, new(28, 103), new(28, 100), new(36, 96), new(36, 84), new(48, 84), new(48, 72)];

    private readonly Services services;
    private readonly JsonStore<PracticeMemory> file;
    private (MidiPortList? Ports, int Octave) plugged;
    private KeyRange automatic = KeyRange.Piano;
    private PracticeSetup? posted;
    private int? firstEndKey;

    public PracticeOptionsViewModel(Services services, JsonStore<PracticeMemory> file)
    {
        (this.services, this.file) = (services, file);
        Keyboard = new Picker<KeyRange?>(reach => file.Current = file.Current with { Reach = reach });
        ShowKeyboards();
    }

    public bool CountsIn
    {
        get => file.Current.CountsIn;
        set => Change(file.Current with { CountsIn = value });
    }

    public bool FollowsPanel
    {
        get => file.Current.FollowsPanel;
        set => Change(file.Current with { FollowsPanel = value });
    }

    public int AheadSeconds
    {
        get => file.Current.AheadSeconds;
        set => Change(file.Current with { AheadSeconds = value });
    }

    public string AheadText => $"{AheadSeconds} s";

    public Picker<KeyRange?> Keyboard { get; }

    /// <summary>The next two keys that are played are the ends of the keyboard.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(KeyboardHint))]
    public partial bool IsMeasuring { get; set; }

    public string KeyboardHint =>
        IsMeasuring
            ? "Play your lowest key, then your highest."
            : "While the song waits, it plays the notes that you have no key for.";

    public void Refresh(Snapshot snapshot)
    {
        if (IsMeasuring)
        {
            Measure(snapshot.KeyboardKeys);
        }
    }

    /// <summary>Tells the instrument of any change, also one in what is plugged in.</summary>
    public void Post(bool waits)
    {
        if (!ReferenceEquals(plugged.Ports, services.Devices.MidiPorts)
            || plugged.Octave != services.Preferences.KeyOctave)
        {
            plugged = (services.Devices.MidiPorts, services.Preferences.KeyOctave);
            bool hasKeyboard = plugged.Ports.Inputs.Any(input => input.Route == InputRoute.Keyboard);
            automatic = hasKeyboard ? KeyRange.Piano : ComputerKeys(plugged.Octave);
            ShowKeyboards();
        }

        var setup = new PracticeSetup(waits, CountsIn, FollowsPanel, file.Current.Reach ?? automatic);
        if (setup != posted)
        {
            posted = setup;
            services.Link.Post(Command.Practise(setup));
        }
    }

    private static KeyRange ComputerKeys(int octave) => new(
        Math.Max(KeyLayout.PianoKeyOf(PhysicalKey.Z, octave)!.Value, KeySet.LowestKey),
        Math.Min(KeyLayout.PianoKeyOf(PhysicalKey.BracketRight, octave)!.Value, KeySet.HighestKey));

    private static string Ends(KeyRange keys) => $"{KeyNames.Of(keys.Lowest)} to {KeyNames.Of(keys.Highest)}";

    private void Change(PracticeMemory memory)
    {
        file.Current = memory;
        OnPropertyChanged(string.Empty);
    }

    private void Measure(KeySet down)
    {
        for (int key = KeySet.LowestKey; key <= KeySet.HighestKey && IsMeasuring; key++)
        {
            if (down.Has(key) && (firstEndKey ??= key) is int other && Math.Abs(key - other) >= Octave)
            {
                file.Current = file.Current with { Reach = new KeyRange(Math.Min(key, other), Math.Max(key, other)) };
                IsMeasuring = false;
                ShowKeyboards();
            }
        }
    }

    private void ShowKeyboards() => Keyboard.Show(
        [
            new($"Automatic: {(automatic == KeyRange.Piano ? "88 keys" : $"computer keys, {Ends(automatic)}")}", null),
            .. Keyboards.Append(file.Current.Reach ?? KeyRange.Piano)
                .Select(keys => new Option<KeyRange?>($"{keys.Highest - keys.Lowest + 1} keys, {Ends(keys)}", keys)),
        ],
        file.Current.Reach);

    partial void OnIsMeasuringChanged(bool value) => firstEndKey = null;
}
