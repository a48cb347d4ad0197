using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using NAudio.CoreAudioApi;

namespace CasioEmu.Devices.Audio;

/// <summary>The audio endpoints of Windows, through NAudio.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WasapiDriver : IAudioDriver
{
    private const string System = "WASAPI";

    public AudioBackend Backend => AudioBackend.Wasapi;

    public IReadOnlyList<AudioDevice> ListDevices() => Guard(() => Endpoints().ConvertAll(endpoint => endpoint.Device));

    public IAudioOutput Open(AudioRequest request) => Guard(() =>
    {
        List<(string Id, AudioDevice Device)> endpoints = Endpoints();
        (string id, AudioDevice device) = endpoints[AudioDrivers.Choose(endpoints.ConvertAll(e => e.Device), request.Device, System)];
        return new WasapiOutput(id, device, request);
    });

    /// <summary>Reports a failed COM call as a failed device.</summary>
    public static T Guard<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (COMException error)
        {
            throw new IOException($"{System} failed: {error.Message}", error);
        }
    }

    private List<(string Id, AudioDevice Device)> Endpoints()
    {
        using var enumerator = new MMDeviceEnumerator();
        using MMDevice? preferred =
            enumerator.TryGetDefaultAudioEndpoint(DataFlow.Render, Role.Console, out MMDevice? found) ? found : null;
        using MMDeviceCollection active = enumerator.EnumerateAudioEndPoints(DataFlow.Render, DeviceState.Active);
        var endpoints = new List<(string, AudioDevice)>();
        foreach (MMDevice endpoint in active)
        {
            using (endpoint)
            {
                endpoints.Add((endpoint.ID, new AudioDevice(Backend, System, endpoint.FriendlyName, endpoint.ID == preferred?.ID)));
            }
        }

        return endpoints;
    }
}
