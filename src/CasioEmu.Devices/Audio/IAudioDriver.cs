using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using NAudio.Wave;

namespace CasioEmu.Devices.Audio;

/// <summary>One sound system. Both methods throw <see cref="IOException"/>, with the reason, when it is not there.</summary>
internal interface IAudioDriver
{
    AudioBackend Backend { get; }

    IReadOnlyList<AudioDevice> ListDevices();

    IAudioOutput Open(AudioRequest request);
}

/// <summary>An open device. After <see cref="IDisposable.Dispose"/> it reads from its source no more.</summary>
internal interface IAudioOutput : IDisposable
{
    AudioInfo Info { get; }

    /// <summary>MIDI ports that share the audio callback.</summary>
    IMidiSystem? Midi => null;

    /// <summary>Where MIDI OUT goes on its exact frame.</summary>
    IFrameMidiOutput? MidiOut => null;

    /// <summary>Starts to pull interleaved stereo at the rate in <see cref="Info"/>.</summary>
    /// <exception cref="IOException">The device has gone since it was opened.</exception>
    void Start(ISampleProvider source);

    /// <summary>Called ten times a second, and makes no garbage. Returns why the device is lost, or null while it plays.</summary>
    string? Poll();
}
