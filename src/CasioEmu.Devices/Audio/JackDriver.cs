using CasioEmu.Devices.Jack;
using CasioEmu.Devices.Naming;

namespace CasioEmu.Devices.Audio;

/// <summary>A JACK server, or PipeWire through its libjack. A device is a client that has playback ports.</summary>
internal sealed class JackDriver : IAudioDriver
{
    /// <summary>The device that leaves the outputs for a DAW or a patchbay to connect.</summary>
    private const string Unconnected = "unconnected";

    private JackClient? playing;

    public AudioBackend Backend => AudioBackend.Jack;

    public IReadOnlyList<AudioDevice> ListDevices()
    {
        // After a server's death, opening a second client makes libjack free the first behind its owner's back.
        if (playing is { IsDisposed: false })
        {
            return DevicesOf(playing);
        }

        using var client = JackClient.ForListing();
        return DevicesOf(client);
    }

    public IAudioOutput Open(AudioRequest request)
    {
        var client = new JackClient(DeviceNames.Own);
        try
        {
            if (!AudioRequest.IsPlayable(client.SampleRate))
            {
                throw new IOException($"The JACK server runs at {client.SampleRate} Hz, which the instrument cannot.");
            }

            AudioDevice[] devices = DevicesOf(client);
            AudioDevice device = devices[AudioDrivers.Choose(devices, request.Device, JackClient.System)];
            playing = client;
            return new JackOutput(client, device, [.. PlaybackPorts(client).Where(port => OwnerOf(port) == device.Name)]);
        }
        catch
        {
            client.Dispose();
            throw;
        }
    }

    private static List<string> PlaybackPorts(JackClient client) =>
        client.Ports(LibJack.AudioType, JackPortFlags.Input | JackPortFlags.Physical);

    private static string OwnerOf(string port) => port[..Math.Max(port.LastIndexOf(':'), 0)];

    private AudioDevice[] DevicesOf(JackClient client) =>
        [.. PlaybackPorts(client).Select(OwnerOf).Distinct().Append(Unconnected)
            .Select((name, i) => new AudioDevice(Backend, JackClient.System, name, i == 0))];
}
