using CasioEmu.Devices.Audio;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;
using CasioEmu.Devices.Systems;

namespace CasioEmu.Devices;

/// <summary>How a <see cref="LiveSession"/> starts out. A test puts its own devices and clock here.</summary>
internal sealed record LiveOptions
{
    /// <summary>Where a hardware input goes until it is given a route of its own.</summary>
    public InputRoute HardwareRoute { get; init; } = InputRoute.MidiIn;

    /// <summary>Called on a device thread, never on the audio thread. It must not wait for the session.</summary>
    public Action<LiveStatus> Report { get; init; } = _ => { };

    public IReadOnlyList<IAudioDriver> AudioDrivers { get; init; } = Audio.AudioDrivers.ForThisSystem();

    /// <summary>Opens the operating system's MIDI ports. With none, those of JACK and of paths are left.</summary>
    public Func<IMidiSystem?> OpenMidiSystem { get; init; } = () => MidiSystems.OpenNative(PortRole.Instrument);

    /// <summary>Stamps messages and callbacks.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <summary>See <see cref="WarmUp"/>. It takes about a second.</summary>
    public bool WarmsUp { get; init; } = true;
}
