using CasioEmu.Benchmark.Frame;
using CasioEmu.Devices.Tests.Support;

namespace CasioEmu.Benchmark.Live;

/// <summary>A synthesizer that can be started on a JACK server.</summary>
/// <param name="Name">Its row's heading.</param>
/// <param name="Program">The path of its program.</param>
/// <param name="Arguments">Its command line.</param>
/// <param name="Ports">How its MIDI input's name ends, then its left and right outputs'.</param>
internal sealed record LiveSynth(string Name, string Program, string[] Arguments, string[] Ports)
{
    public bool IsOurs => Arguments is ["serve", ..];

    public static LiveSynth CasioEmu(Bench bench, string name, string soundFont) =>
        new(name, bench.CasioEmu, ["serve", "--audio", "jack", "--stats", "--soundfont", soundFont], [":midi_in", ":out_l", ":out_r"]);

    /// <summary>With its defaults. Its shell waits on standard input, which keeps it running.</summary>
    public static LiveSynth FluidSynth(Bench bench) => new(
        "FluidSynth, FluidR3",
        Bench.Installed("fluidsynth"),
        ["-q", "-a", "jack", "-m", "jack", "-r", $"{Bench.SampleRate}", bench.SoundFont],
        [":midi_00", ":left", ":right"]);

    public static LiveSynth OneSine() =>
        new("JACK's one-sine example", Bench.Installed("jack_midisine"), [], [":midi_in", ":audio_out", ":audio_out"]);

    /// <summary>A font's own reverb send would carry each note's tail into the next.</summary>
    public LiveSynth WithoutReverb() =>
        this with { Arguments = IsOurs ? [.. Arguments, "--set", "hall-simulator=off"] : ["-R", "0", "-C", "0", .. Arguments] };

    /// <summary>Starts it between the probe's two clients.</summary>
    public RunningProgram Start(Sandbox sandbox, JackServer server, JackProbe probe)
    {
        RunningProgram running = sandbox.Start(Program, Arguments);
        if (IsOurs)
        {
            running.WaitFor("Ready.");
        }

        string[] found = [];
        string[] Find(string[] all) =>
            [.. Ports.SelectMany(end => all.Where(port => port.EndsWith(end, StringComparison.Ordinal) && !JackProbe.Owns(port)))];
        running.WaitUntil(() => (found = Find(server.Ports())).Length == Ports.Length, "its ports");
        probe.SendTo(found[0]);
        probe.RecordFrom(found[1], found[2]);
        return running;
    }
}
