using System.Runtime.InteropServices;

namespace CasioEmu.TestKit;

/// <summary>
/// A private home for programs under test. They find no sound server, card or keyboard but those started in it, and none
/// of the user's files. Disposing of it stops everything that it started, the last first.
/// </summary>
public sealed class Sandbox : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly Stack<IDisposable> owned = new();

    public Sandbox()
    {
        System.IO.File.WriteAllText(File("alsa.conf"), "");
        Environment = new()
        {
            ["HOME"] = folder.Path,
            ["XDG_RUNTIME_DIR"] = folder.Path,
            ["XDG_CONFIG_HOME"] = File("config"),
            ["CASIOEMU_CACHE"] = File("cache"),
            ["CASIOEMU_RTMIDI"] = "none",
            ["ALSA_CONFIG_PATH"] = File("alsa.conf"),
            ["PULSE_SERVER"] = $"unix:{PulseSocket}",
            ["JACK_DEFAULT_SERVER"] = Path.GetFileName(folder.Path),
            ["JACK_NO_AUDIO_RESERVATION"] = "1",
            ["DBUS_SESSION_BUS_ADDRESS"] = "disabled:",
            ["DBUS_SYSTEM_BUS_ADDRESS"] = "disabled:",
            ["DOTNET_ROOT"] = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..")),
        };
    }

    /// <summary>What the programs started from now on get, on top of this process's environment.</summary>
    public Dictionary<string, string> Environment { get; }

    internal string PulseSocket => File("pulse.socket");

    public string File(string name) => folder.File(name);

    public T Own<T>(T thing)
        where T : IDisposable
    {
        owned.Push(thing);
        return thing;
    }

    public RunningProgram Start(string program, params IEnumerable<string> arguments) =>
        Own(new RunningProgram(program, arguments, Environment));

    /// <summary>Runs a program to its end, and returns its output. It must succeed.</summary>
    public string Run(string program, params IEnumerable<string> arguments)
    {
        using var running = new RunningProgram(program, arguments, Environment);
        return running.WaitForExit() == 0 ? running.Output : throw new InvalidOperationException($"{program} failed: {running.Errors}");
    }

    public void Dispose()
    {
        while (owned.TryPop(out IDisposable? thing))
        {
            thing.Dispose();
        }

        folder.Dispose();
    }
}
