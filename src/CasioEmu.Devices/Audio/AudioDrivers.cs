using CasioEmu.Devices.Naming;

namespace CasioEmu.Devices.Audio;

/// <summary>The sound systems that this operating system may have.</summary>
internal static class AudioDrivers
{
    /// <summary>Best first. Whoever has a JACK server running wants it used.</summary>
    public static IReadOnlyList<IAudioDriver> ForThisSystem()
    {
        IAudioDriver[] native = OperatingSystem.IsWindows() ? [new WasapiDriver(), new MiniAudioDriver(MiniAudioSystem.Wasapi)]
            : OperatingSystem.IsMacOS() ? [new MiniAudioDriver(MiniAudioSystem.CoreAudio)]
            : [new MiniAudioDriver(MiniAudioSystem.PulseAudio), new MiniAudioDriver(MiniAudioSystem.Alsa)];
        return [new JackDriver(), .. native, new NullDriver()];
    }

    /// <summary>The devices of every system that is running.</summary>
    public static IReadOnlyList<AudioDevice> ListDevices(IEnumerable<IAudioDriver> drivers, Action<string>? reportAbsent = null)
    {
        var devices = new List<AudioDevice>();
        foreach (IAudioDriver driver in drivers)
        {
            try
            {
                devices.AddRange(driver.ListDevices());
            }
            catch (IOException absent)
            {
                reportAbsent?.Invoke(absent.Message);
            }
        }

        return devices;
    }

    /// <summary>The index of the device that <paramref name="name"/> is the name of, or part of it; else the default one.</summary>
    /// <exception cref="IOException">There is none.</exception>
    public static int Choose(IReadOnlyList<AudioDevice> devices, string? name, string system)
    {
        if (devices.Count == 0)
        {
            throw new IOException($"{system} has no output device.");
        }

        return TryChoose(devices, name)
            ?? throw new IOException($"{system} has no device named '{name}'; it has {DeviceNames.List(devices.Select(d => d.Name))}.");
    }

    /// <summary>As <see cref="Choose"/>, but null if there is none.</summary>
    public static int? TryChoose(IReadOnlyList<AudioDevice> devices, string? name)
    {
        IEnumerable<int> all = Enumerable.Range(0, devices.Count);
        int[] best =
            name is null ? [.. all.OrderByDescending(i => devices[i].IsDefault)] : DeviceNames.Match(all, i => devices[i].Name, name);
        return best is [int first, ..] ? first : null;
    }
}
