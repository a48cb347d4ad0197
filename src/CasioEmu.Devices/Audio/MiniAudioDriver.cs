using CasioEmu.Devices.Naming;
using CasioEmu.Devices.Native;
using SoundFlow.Backends.MiniAudio;
using SoundFlow.Backends.MiniAudio.Enums;
using SoundFlow.Structs;

namespace CasioEmu.Devices.Audio;

/// <summary>miniaudio's own numbers. SoundFlow's enum is one too high, so asking it for ALSA would give JACK.</summary>
internal enum MiniAudioSystem
{
    Wasapi = 0,
    CoreAudio = 3,
    PulseAudio = 7,
    Alsa = 8,
}

/// <summary>One of miniaudio's systems, through SoundFlow. Left to choose, miniaudio would end on its own silent device.</summary>
internal sealed class MiniAudioDriver(MiniAudioSystem system) : IAudioDriver
{
    private readonly string name = system switch
    {
        MiniAudioSystem.Wasapi => "WASAPI through miniaudio",
        MiniAudioSystem.Alsa => "ALSA",
        _ => system.ToString(),
    };

    public AudioBackend Backend => AudioBackend.MiniAudio;

    public IReadOnlyList<AudioDevice> ListDevices()
    {
        using MiniAudioEngine engine = Connect();
        return Array.ConvertAll(Playable(engine), Describe);
    }

    public IAudioOutput Open(AudioRequest request)
    {
        MiniAudioEngine engine = Connect();
        try
        {
            DeviceInfo[] found = Playable(engine);
            AudioDevice[] devices = Array.ConvertAll(found, Describe);
            int index = AudioDrivers.Choose(devices, request.Device, name);
            if (request.Device is not null)
            {
                return new MiniAudioOutput(engine, system, found[index], devices[index], request.BufferFrames);
            }

            // Given no device, the stream follows the system's default when the user changes it.
            AudioDevice followed = devices[index].IsDefault ? devices[index] : new AudioDevice(Backend, name, "default", true);
            return new MiniAudioOutput(engine, system, null, followed, request.BufferFrames);
        }
        catch
        {
            engine.Dispose();
            throw;
        }
    }

    // ALSA also lists its converter plug-ins, and a "null" device that takes sound as fast as it can be made.
    private static bool IsAlsaFiller(string name) => DeviceNames.Has(name, "Plugin ") || DeviceNames.Has(name, "Discard all");

    private DeviceInfo[] Playable(MiniAudioEngine engine) =>
        Array.FindAll(engine.PlaybackDevices, device => system != MiniAudioSystem.Alsa || !IsAlsaFiller(device.Name));

    private AudioDevice Describe(DeviceInfo device) => new(Backend, name, device.Name, device.IsDefault);

    private MiniAudioEngine Connect()
    {
        try
        {
            if (system == MiniAudioSystem.Alsa)
            {
                LinuxAudio.QuietenAlsa();
            }

            return new MiniAudioEngine([(MiniAudioBackend)system]);
        }
        catch (InvalidOperationException error)
        {
            throw new IOException(
                system == MiniAudioSystem.Alsa ? "ALSA is missing: install libasound2." : $"{name} is not running.", error);
        }
        catch (Exception error) when (error is DllNotFoundException or TypeInitializationException)
        {
            throw new IOException("The miniaudio library that comes with CasioEmu does not load on this system.", error);
        }
    }
}
