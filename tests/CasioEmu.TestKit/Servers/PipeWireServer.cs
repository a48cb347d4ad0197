using System.Globalization;
using System.Text.Json.Nodes;

namespace CasioEmu.TestKit;

/// <summary>
/// A private PipeWire desktop: the daemon, WirePlumber and the PulseAudio server. Its sinks are null sinks, and it starts
/// with one, <see cref="Speakers"/>.
/// </summary>
public sealed class PipeWireServer : IDisposable
{
    public const string Speakers = "Speakers";

    // WirePlumber's own list, less the monitors of this machine's cards, cameras and Bluetooth.
    private const string SessionScript = "load_module('metadata') default_access.enable() device_defaults.enable()";

    private readonly Sandbox sandbox;
    private readonly Stack<ServerProcess> processes = new();

    public PipeWireServer(Sandbox sandbox)
    {
        this.sandbox = sandbox;
        Array.ForEach(["pipewire", "wireplumber", "pipewire-pulse", "pw-jack", "pactl"], name => Needs.Program(name));
        sandbox.Environment["PULSE_SERVER"] = $"unix:{PulseSocket}";
        sandbox.Environment["PIPEWIRE_RUNTIME_DIR"] = sandbox.File("");
        sandbox.Environment["XDG_STATE_HOME"] = sandbox.File("state");
        Configure("wireplumber/main.lua.d/90-enable-all.lua", SessionScript);
        Configure("wireplumber/main.lua.d/50-default-access-config.lua", "default_access.properties = {} default_access.rules = {}");
        Configure("wireplumber/bluetooth.lua.d/90-enable-all.lua", "");
        sandbox.Own(this);
        Start();
    }

    private string PulseSocket => sandbox.File("pulse/native");

    /// <summary>Starts it again after <see cref="Stop"/>.</summary>
    public void Start()
    {
        Launch("pipewire", () => File.Exists(sandbox.File("pipewire-0")));
        Launch("wireplumber", () => sandbox.Run("pw-metadata").Contains("\"default\"", StringComparison.Ordinal));
        Launch("pipewire-pulse", () => File.Exists(PulseSocket));
        AddSink(Speakers);
    }

    public void Stop()
    {
        while (processes.TryPop(out ServerProcess? process))
        {
            process.Dispose();
        }

        File.Delete(PulseSocket);
    }

    /// <summary>As when a sound card is plugged in.</summary>
    public void AddSink(string name)
    {
        sandbox.Run("pw-cli", "create-node", "adapter", $$"""
            { factory.name=support.null-audio-sink node.name={{name}} node.description={{name}} media.class=Audio/Sink
              object.linger=true audio.position=[FL FR] }
            """);
        Patiently.Until(() => sandbox.Run("pw-link", "--input").Contains($"{name}:playback_FR", StringComparison.Ordinal), name);
    }

    public void RemoveSink(string name) => sandbox.Run("pw-cli", "destroy", name);

    /// <summary>As the desktop's sound settings do.</summary>
    public void SetDefault(string name) =>
        sandbox.Run("pw-metadata", "0", "default.configured.audio.sink", $$"""{ "name": "{{name}}" }""", "Spa:String:JSON");

    /// <summary>Waits until the program's two channels go to this sink and to no other.</summary>
    public void WaitUntilPlayingOn(string sink) =>
        Patiently.Until(() => LinkedSinks().SequenceEqual([sink, sink]), $"links to {sink}", () => sandbox.Run("pw-link", "--links"));

    /// <summary>The buffer that the program has asked the daemon for, such as "128/48000".</summary>
    public string[] RequestedLatencies() =>
        [.. Objects().Select(node => $"{node["info"]?["props"]?["node.latency"]}").Where(latency => latency.Length > 0)];

    /// <summary>As a DAW or the user may, whatever the clients ask for.</summary>
    public void ForceBuffer(int frames) =>
        sandbox.Run("pw-metadata", "--name", "settings", "0", "clock.force-quantum", frames.ToString(CultureInfo.InvariantCulture));

    /// <summary>Records what reaches a sink, from before this returns.</summary>
    public PulseRecorder Record(string sink) => PulseRecorder.Start(sandbox, sink, 48000);

    public void Dispose() => Stop();

    private JsonNode[] Objects()
    {
        // A change during the dump is printed after it, as a second array.
        string dump = sandbox.Run("pw-dump");
        return [.. JsonNode.Parse(dump[..(dump.IndexOf("\n]", StringComparison.Ordinal) + 2)])!.AsArray().OfType<JsonNode>()];
    }

    private IEnumerable<string> LinkedSinks()
    {
        JsonNode[] objects = Objects();
        return from link in objects
               join node in objects on (int?)link["info"]?["input-node-id"] equals (int?)node["id"]
               where $"{node["info"]?["props"]?["media.class"]}" == "Audio/Sink"
               select $"{node["info"]!["props"]!["node.name"]}";
    }

    private void Launch(string program, Func<bool> isReady)
    {
        processes.Push(new ServerProcess(sandbox, program, []));
        processes.Peek().WaitUntil(isReady);
    }

    private void Configure(string name, string text)
    {
        string path = Path.Combine(sandbox.Environment["XDG_CONFIG_HOME"], name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
    }
}
