using System.Collections.Concurrent;
using CasioEmu.Devices.Jack;
using CasioEmu.Devices.Native;

namespace CasioEmu.Devices.Audio;

/// <summary>
/// Keeps our two outputs connected to the wanted device as devices come and go, and as the default changes. What the user has
/// repatched by hand is left so. A device is a client that has playback ports.
/// </summary>
internal sealed class JackSpeakers(JackClient client, AudioRequest request)
{
    /// <summary>The device that leaves the outputs for a DAW or a patchbay to connect.</summary>
    public const string Unconnected = "unconnected";

    private readonly ConcurrentQueue<string> newPorts = new();
    private string[] targets = [];
    private int? portsHash;

    public AudioDevice Device { get; private set; } = Describe(Unconnected, isDefault: false);

    public int LatencyFrames => targets.Length > 0 ? client.PlaybackLatencyFrames(targets[0]) : 0;

    /// <summary>The default first, and <see cref="Unconnected"/> last.</summary>
    public static AudioDevice[] DevicesOf(JackClient client) => DevicesOf(PlaybackPorts(client));

    /// <summary>Any thread. A port that is made anew has lost its connections, though its name may be the same.</summary>
    public void NotePort(string name) => newPorts.Enqueue(name);

    /// <summary>It makes no garbage while nothing changes.</summary>
    public void Follow(nint left, nint right)
    {
        // PipeWire lists the default device's ports first, and gives no other sign that the default has changed.
        int hash = client.HashPorts(LibJack.AudioType, JackPortFlags.Input);
        bool isRemade = false;
        while (newPorts.TryDequeue(out string? name))
        {
            isRemade |= targets.AsSpan().Contains(name);
        }

        if (hash != portsHash || isRemade)
        {
            portsHash = Reconnect([left, right], isRemade) ? hash : null;
        }
    }

    private static AudioDevice Describe(string name, bool isDefault) => new(AudioBackend.Jack, JackClient.System, name, isDefault);

    private static AudioDevice[] DevicesOf(List<string> ports) =>
        [.. ports.Select(OwnerOf).Distinct().Append(Unconnected).Select((name, i) => Describe(name, isDefault: i == 0))];

    // PipeWire's default may be a virtual sink, such as an equalizer's, which is not flagged as physical.
    private static List<string> PlaybackPorts(JackClient client)
    {
        List<string> physical = client.Ports(LibJack.AudioType, JackPortFlags.Input | JackPortFlags.Physical);
        return client.Ports(LibJack.AudioType, JackPortFlags.Input)
            .FindAll(port => physical.Contains(port) || (PipeWire.IsLibJack && port.Contains(":playback_", StringComparison.Ordinal)));
    }

    private static string OwnerOf(string port) => port[..Math.Max(port.LastIndexOf(':'), 0)];

    /// <summary>False if the server refused, as it may while a new device is not yet running.</summary>
    private bool Reconnect(nint[] outputs, bool isRemade)
    {
        List<string> ports = PlaybackPorts(client);
        AudioDevice[] devices = DevicesOf(ports);
        AudioDevice device =
            devices[AudioDrivers.TryChoose(devices, request.Device) ?? (request.FallsBackToDefault ? 0 : devices.Length - 1)];
        List<string> owned = ports.FindAll(port => OwnerOf(port) == device.Name);
        string[] wanted = owned.Count == 0 ? [] : [owned[0], owned[Math.Min(1, owned.Count - 1)]];
        bool isRepatched = !isRemade && targets is [string first, _] && ports.Contains(first) && !client.IsConnected(outputs[0], first);
        if (!isRemade && targets.SequenceEqual(wanted))
        {
            return true;
        }

        if (isRepatched && portsHash is not null && OwnerOf(targets[0]) != device.Name)
        {
            return true;
        }

        foreach ((nint output, string old) in outputs.Zip(targets))
        {
            client.Disconnect(JackClient.NameOf(output), old);
        }

        bool isConnected = outputs.Zip(wanted).All(pair => client.TryConnect(JackClient.NameOf(pair.First), pair.Second));
        (Device, targets) = (device, isConnected ? wanted : []);
        return isConnected;
    }
}
