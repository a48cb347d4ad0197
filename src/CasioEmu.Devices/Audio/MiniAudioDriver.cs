using System.Runtime.InteropServices;
using CasioEmu.Devices.Apple;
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
    private const string NotLoaded = "The miniaudio library that comes with CasioEmu does not load on this system";

    private static readonly Version OldestGlibc = new(2, 34);

    private readonly string name = system switch
    {
        MiniAudioSystem.Wasapi => "WASAPI through miniaudio",
        MiniAudioSystem.Alsa => "ALSA",
        _ => system.ToString(),
    };

    public AudioBackend Backend => AudioBackend.MiniAudio;

    /// <summary>The message for Linux.</summary>
    /// <param name="glibc">Null if the C library is another.</param>
    public static string WhyNotLoaded(Version? glibc) => glibc >= OldestGlibc
        ? $"{NotLoaded}."
        : $"{NotLoaded}: it needs glibc {OldestGlibc}, and finds {glibc?.ToString() ?? "none"}. JACK and pipewire-jack work without it.";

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

            // Given no device, the stream follows the system's default when the user changes it.
            DeviceInfo? chosen = request.Device is null ? null : found[index];
            AudioDevice device = chosen is not null || devices[index].IsDefault ? devices[index] : new(Backend, name, "default", true);
            var output = new MiniAudioOutput(engine, system, chosen, device, request.BufferFrames);

            // On CoreAudio miniaudio's ID is the device's UID. The other systems resample well themselves.
            return OperatingSystem.IsMacOS() ? new RateWatch(output, CoreAudio.RateReader(Marshal.PtrToStringUTF8(chosen?.Id ?? 0))) : output;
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
            throw new IOException(OperatingSystem.IsLinux() ? WhyNotLoaded(LinuxAudio.GlibcVersion()) : $"{NotLoaded}.", error);
        }
    }
}
