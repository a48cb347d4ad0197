using System.Collections.Immutable;
using CasioEmu.Desktop.Playing;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Desktop.Storage;

/// <summary>All that the window remembers from one start to the next.</summary>
internal sealed record Preferences
{
    public PianoModel Model { get; init; } = PianoModel.All[0];

    /// <summary>As <see cref="SoundBank.Open"/> takes it.</summary>
    public string? SoundFont { get; init; }

    public bool Headphones { get; init; }

    public AudioRequest Audio { get; init; } = new();

    /// <summary>By the input's name. It holds only those that the user has routed.</summary>
    public ImmutableDictionary<string, InputRoute> MidiInputs { get; init; } = [];

    /// <summary>By the input's name. It holds only those that are not straight.</summary>
    public ImmutableDictionary<string, VelocityCurve> TouchCurves { get; init; } = [];

    /// <summary>What is played without the recorder is kept too.</summary>
    public bool KeepsAll { get; init; } = true;

    public string? MidiOutput { get; init; }

    /// <summary>The octave of the computer keyboard's lowest C.</summary>
    public int KeyOctave { get; init; } = 3;

    public int KeyVelocity { get; init; } = 80;

    public string KeyLabels { get; init; } = KeyLayout.Qwerty;

    public int WindowWidth { get; init; } = 1200;

    public int WindowHeight { get; init; } = 700;

    public bool IsMaximized { get; init; }

    /// <summary>By the model's name.</summary>
    public ImmutableDictionary<string, StoredPanel> Panels { get; init; } = [];

    public StoredPanel PanelOf(PianoModel model) => Panels.GetValueOrDefault(model.Name) ?? new StoredPanel(model, []);
}
