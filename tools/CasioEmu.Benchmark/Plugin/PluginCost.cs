using System.Diagnostics;
using System.Text.Json;
using CasioEmu.Benchmark.Engines;
using CasioEmu.Benchmark.Frame;

namespace CasioEmu.Benchmark.Plugin;

/// <summary>The built plug-ins in the tests' own host, each figure from a process of its own.</summary>
internal static class PluginCost
{
    private const int Instances = 16;
    private const int Rounds = 100;

    private static readonly string[] Formats = ["vst3", "lv2"];
    private static readonly string Host =
        Path.Combine(AppContext.BaseDirectory, "CasioEmu.PluginHost" + (OperatingSystem.IsWindows() ? ".exe" : ""));

    public static IEnumerable<Table> Run(Bench bench)
    {
        string bundles = Path.Combine(Needs.RepositoryRoot, "artifacts", "plugins");
        if (!Directory.Exists(Path.Combine(bundles, "CasioEmu.vst3")))
        {
            throw new MissingException("run tools/make-plugins first.");
        }

        string ballade = Songs.Trimmed(bench, bench.Corpus("piano/chopin-ballade-1.mid"));
        int seconds = bench.IsQuick ? 20 : 600;
        JsonElement[] Ask(params string[] command) => [.. Formats.Select(format => Findings([bundles, format, .. command]))];

        // The first of them fills the cache if it is empty.
        JsonElement[] instances = Ask("instances", $"{Instances}");
        Cost render = Cost.BestOf(2, () => Renderers.CasioEmu(bench, ballade, "--engine", "vector"));
        IEnumerable<double> shares = Formats.Select(format =>
            Cost.BestOf(2, () => Cost.Of(Host, bundles, format, "bounce", ballade)).CpuSeconds / render.CpuSeconds);
        JsonElement[] automated = Ask("automate", ballade, $"{seconds}");
        JsonElement[] disturbed = Ask("disturb", ballade, $"{Rounds}");

        yield return new Table(
            $"Blocks of 256 frames at 48 kHz. CPU time is the whole host's, beside {render.CpuSeconds:0.00} s for "
            + $"`render --engine vector`. Memory is the mean of {Instances} instances that load a state and play. In each "
            + "round another instance is made, loads a state, changes its model, saves and goes.",
            "Figure", "VST3", "LV2")
            .Add(["The Ballade, CPU time over render's", .. shares.Select(share => Table.AtMost(share, 1.25))])
            .Add(Row("Memory of each further instance", instances, "megabytesEach", value => Table.AtMost(value, 20, "0.0", " MB")))
            .Add(Row("Scan", Ask("scan"), "TotalSeconds", value => Table.AtMost(value, 1, unit: " s")))
            .Add(Row($"Collections in {seconds} s with automation", automated, "Collections", value => Table.AtMost(value, 0, "0")))
            .Add(Row("Bytes allocated in its blocks", automated, "AudioThreadBytes", value => Table.AtMost(value, 0, "0")))
            .Add(Row($"Collections in {Rounds} rounds", disturbed, "collections", value => $"{value:0}"))
            .Add(Row("Their mean pause", disturbed, "MeanPauseMilliseconds", value => $"{value:0.0} ms"));
    }

    private static string[] Row(string figure, JsonElement[] findings, string key, Func<double, string> show) =>
        [figure, .. findings.Select(found => show(found.GetProperty(key).GetDouble()))];

    private static JsonElement Findings(string[] arguments)
    {
        using Process host = Process.Start(new ProcessStartInfo(Host, arguments) { RedirectStandardOutput = true })!;
        string printed = host.StandardOutput.ReadToEnd();
        host.WaitForExit();
        return host.ExitCode == 0 ? JsonElement.Parse(printed) : throw new IOException($"The host exited with {host.ExitCode}.");
    }
}
