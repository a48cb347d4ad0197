using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Files.Text;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>One MIDI input, and its switch.</summary>
internal sealed class MidiInputViewModel(MidiInputState input, Services services) : ObservableObject
{
    private InputRoute route = input.Route;

    public static IReadOnlyList<Option<InputRoute>> Routes { get; } =
        [new("Keyboard", InputRoute.Keyboard), new("MIDI IN", InputRoute.MidiIn), new("Off", InputRoute.Off)];

    public MidiInputState Input => input with { Route = route };

    public string Name { get; } = SafeText.Clean(input.Name);

    public string Details => input.Kind == MidiPortKind.Own ? $"{input.System}, for other programs to connect to" : input.System;

    public Option<InputRoute>? Route
    {
        get => Routes.First(option => option.Value == route);
        set
        {
            if (value is not null && SetProperty(ref route, value.Value))
            {
                services.Preferences =
                    services.Preferences with { MidiInputs = services.Preferences.MidiInputs.SetItem(input.Name, route) };
                _ = services.Notices.TryAsync(() => services.Devices.SetRouteAsync(input.Name, route));
            }
        }
    }
}

/// <summary>The MIDI ports that are plugged in.</summary>
internal sealed partial class MidiPortsViewModel(Services services) : ObservableObject
{
    private static readonly Option<string?> NoOutput = new("None", null);

    private MidiPortList? shown;

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(InvitesKeyboard))]
    public partial IReadOnlyList<MidiInputViewModel> Inputs { get; private set; } = [];

    /// <summary>Why no keyboard would be found, or null.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(InvitesKeyboard))]
    public partial string? Problem { get; private set; }

    public bool InvitesKeyboard => Inputs.Count == 0 && Problem is null;

    public Picker<string?> Output { get; } = new(output =>
    {
        services.Preferences = services.Preferences with { MidiOutput = output };
        _ = services.Notices.TryAsync(() => services.Devices.SetOutputAsync(output));
    });

    /// <summary>The devices take these in order, so none need wait for the window's thread.</summary>
    public Task StartAsync() => services.Notices.TryAsync(() => Task.WhenAll(
    [
        .. services.Preferences.MidiInputs.Select(input => services.Devices.SetRouteAsync(input.Key, input.Value)),
        services.Devices.SetOutputAsync(services.Preferences.MidiOutput),
        services.Devices.StartMidiAsync(),
    ]));

    public void Refresh()
    {
        Problem = services.Devices.MidiProblem;
        if (services.Devices.MidiPorts is var ports && !ReferenceEquals(ports, shown))
        {
            Show(shown = ports);
        }
    }

    private void Show(MidiPortList ports)
    {
        // A list that is still right stays, and with it the keyboard focus.
        if (!Inputs.Select(input => input.Input).SequenceEqual(ports.Inputs))
        {
            Inputs = [.. ports.Inputs.Select(input => new MidiInputViewModel(input, services))];
        }

        IEnumerable<Option<string?>> present = ports.Outputs.Select(name => new Option<string?>(SafeText.Clean(name), name));
        string? wanted = services.Preferences.MidiOutput;
        Output.Show([NoOutput, .. present, new(SafeText.Clean($"{wanted} (unplugged)"), wanted)], wanted);
    }
}
