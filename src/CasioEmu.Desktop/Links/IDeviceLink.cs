using CasioEmu.Devices.Audio;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Desktop.Links;

/// <summary>The window's way to the audio device and the MIDI ports.</summary>
internal interface IDeviceLink
{
    /// <summary>Null while no device plays.</summary>
    AudioInfo? Audio { get; }

    /// <summary>A new list after every change.</summary>
    MidiPortList MidiPorts { get; }

    /// <summary>Why the system's MIDI ports are out of reach, or null.</summary>
    string? MidiProblem { get; }

    /// <exception cref="IOException">It cannot be opened now. It is opened when it appears.</exception>
    Task OpenAudioAsync(AudioRequest request);

    Task<IReadOnlyList<AudioDevice>> ListAudioDevicesAsync();

    Task StartMidiAsync();

    Task SetRouteAsync(string input, InputRoute route);

    Task SetTouchAsync(string input, KeyboardTouch touch);

    Task SetOutputAsync(string? output);
}
