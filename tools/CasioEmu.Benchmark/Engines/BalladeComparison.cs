using CasioEmu.Banks;
using CasioEmu.Benchmark.Frame;

namespace CasioEmu.Benchmark.Engines;

/// <summary>A first start, and then a performance with no options beside FluidSynth playing the bank that it cached.</summary>
internal static class BalladeComparison
{
    private const string CacheVariable = "CASIOEMU_CACHE";

    public static IEnumerable<Table> Run(Bench bench)
    {
        if (!BankLoader.ConcertIsAvailable)
        {
            throw new MissingException("this build has no concert samples.");
        }

        string ballade = Songs.Trimmed(bench, bench.Corpus("piano/chopin-ballade-1.mid")), cache = bench.Scratch("cache");
        string? usualCache = Environment.GetEnvironmentVariable(CacheVariable);
        Environment.SetEnvironmentVariable(CacheVariable, cache);
        try
        {
            return [Compare(bench, ballade, cache)];
        }
        finally
        {
            Environment.SetEnvironmentVariable(CacheVariable, usualCache);
        }
    }

    private static Table Compare(Bench bench, string ballade, string cache)
    {
        Cost first = Renderers.CasioEmu(bench, "--demo");
        string bank = Directory.GetFiles(cache, "concert*.sf2").Single();

        // They take turns, so that a busy minute on the machine falls on all of them.
        Cost[][] rounds = [.. Enumerable.Range(0, bench.IsQuick ? 1 : 5).Select(_ => new[]
        {
            Renderers.FluidSynth(bench, ballade, dry: false, bank),
            Renderers.CasioEmu(bench, ballade),
            Renderers.CasioEmu(bench, ballade, "--engine", "vector"),
        })];
        Cost Best(int turn) => rounds.Select(round => round[turn]).MinBy(cost => cost.CpuSeconds);
        (Cost fluid, Cost melty, Cost vector) = (Best(0), Best(1), Best(2));
        string Share(Cost cost, double target) => Table.AtMost(cost.CpuSeconds / fluid.CpuSeconds, target);

        return new Table(
            $"Chopin's first Ballade on `concert`, with effects. The whole process, the best of {rounds.Length}.",
            "Program", "CPU time", "Over FluidSynth's", "Memory")
            .Add("FluidSynth", $"{fluid.CpuSeconds:0.0} s", "", $"{fluid.PeakMegabytes:0} MB")
            .Add("No options", $"{melty.CpuSeconds:0.0} s", Share(melty, 0.9), Table.AtMost(melty.PeakMegabytes, 550, "0", " MB"))
            .Add("`--engine vector`", $"{vector.CpuSeconds:0.0} s", Share(vector, 0.33), $"{vector.PeakMegabytes:0} MB")
            .Add("A first start, with the demo", $"{first.CpuSeconds:0.0} s", "", $"{first.PeakMegabytes:0} MB");
    }
}
