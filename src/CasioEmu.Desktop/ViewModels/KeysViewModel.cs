using CasioEmu.Desktop.Playing;
using CasioEmu.Desktop.Practice;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

internal enum KeyLight
{
    Off,

    /// <summary>Held by the player, here or on a connected keyboard.</summary>
    Player,

    /// <summary>Held by a song's left hand or accompaniment, the recorder or MIDI IN.</summary>
    Other,

    /// <summary>Held by a song's right hand.</summary>
    RightHand,

    /// <summary>Struck while the song waits for another.</summary>
    Wrong,

    /// <summary>The song waits for it.</summary>
    AwaitedLeft,
    AwaitedRight,
}

/// <summary>The keys and pedals.</summary>
internal sealed partial class KeysViewModel(Services services) : ObservableObject
{
    private const int HalfPedalStep = 16;

    private readonly int[] fingers = new int[MidiValue.KeyCount];
    private KeySet here;
    private KeySet player;
    private KeySet others;
    private SongLights song;
    private int metronomePart;

    /// <summary>Raised when a key's light changes. It is no property, so that playing makes no garbage.</summary>
    public event Action? LightsChanged;

    public PedalViewModel Damper { get; } = new(Controller.Damper, services.Link);

    public PedalViewModel Sostenuto { get; } = new(Controller.Sostenuto, services.Link);

    public PedalViewModel Soft { get; } = new(Controller.Soft, services.Link);

    /// <summary>The lowest key of the upper zone, or null while the keyboard is not divided.</summary>
    [ObservableProperty]
    public partial int? SplitKey { get; private set; }

    /// <summary>The octave of the computer keyboard's lowest C.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(OctaveText))]
    public partial int Octave { get; set; } = services.Preferences.KeyOctave;

    public string OctaveText => $"from C{Octave}";

    /// <summary>The velocity of the computer keyboard.</summary>
    [ObservableProperty]
    public partial int Velocity { get; set; } = services.Preferences.KeyVelocity;

    /// <summary>What is printed on the computer's keys; see <see cref="KeyLayout"/>.</summary>
    [ObservableProperty]
    public partial string Labels { get; set; } = services.Preferences.KeyLabels;

    public bool IsAnyDown => !(here | player | others).IsEmpty;

    public KeyLight LightOf(int key) =>
        song.Wrong.Has(key) ? KeyLight.Wrong
        : song.Awaited.Has(key) ? (song.Left.Has(key) ? KeyLight.AwaitedLeft : KeyLight.AwaitedRight)
        : (here | player).Has(key) ? KeyLight.Player
        : song.Right.Has(key) ? KeyLight.RightHand
        : (song.Left | others).Has(key) ? KeyLight.Other
        : KeyLight.Off;

    public void Press(int key, int velocity) => Play(key, Status.NoteOn, velocity);

    public void Release(int key) => Play(key, Status.NoteOff, MidiValue.Centre);

    public void ShiftOctave(int octaves) => Octave = Math.Clamp(Octave + octaves, KeyLayout.LowestOctave, KeyLayout.HighestOctave);

    public void ShowSettings(PianoModel model, int[] values)
    {
        metronomePart = model.Fittings.MetronomePart;
        Soft.IsFitted = Sostenuto.IsFitted = model.Fittings.HasThreePedals;
        Damper.Step = model.Fittings.HasHalfPedal ? HalfPedalStep : MidiValue.Max;
        SplitKey = values[(int)ParameterId.Duet] != 0 ? model.Fittings.DuetSplitKey
            : values[(int)ParameterId.Split] != ZoneViewModel.NoTone ? values[(int)ParameterId.SplitPoint]
            : null;
    }

    public void Refresh(Snapshot snapshot, in SongLights lights)
    {
        // The keyboard's own parts are left out: they hold the player's keys again, but transposed.
        KeySet held = default;
        for (int part = Fittings.ZoneCount; part < snapshot.Parts.Length; part++)
        {
            held |= part == metronomePart ? default : snapshot.Parts[part].KeysDown;
        }

        held -= lights.Covered;
        if ((player, others, song) != (snapshot.KeyboardKeys, held, lights))
        {
            (player, others, song) = (snapshot.KeyboardKeys, held, lights);
            LightsChanged?.Invoke();
        }

        Damper.Refresh(snapshot);
        Sostenuto.Refresh(snapshot);
        Soft.Refresh(snapshot);
    }

    private void Play(int key, Status status, int velocity)
    {
        if (key is >= KeySet.LowestKey and <= KeySet.HighestKey)
        {
            services.Link.PlayKeyboard(new ShortMessage(status, 0, key, velocity).Write(stackalloc byte[ShortMessage.MaxLength]));
            fingers[key] += status == Status.NoteOn ? 1 : -1;
            here = here.With(key, fingers[key] > 0);
            LightsChanged?.Invoke();
        }
    }

    partial void OnOctaveChanged(int value) => services.Preferences = services.Preferences with { KeyOctave = value };

    partial void OnVelocityChanged(int value) => services.Preferences = services.Preferences with { KeyVelocity = value };

    partial void OnLabelsChanged(string value) => services.Preferences = services.Preferences with { KeyLabels = value };
}
