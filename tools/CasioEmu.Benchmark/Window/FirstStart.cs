using System.Diagnostics;
using CasioEmu.Benchmark.Frame;

namespace CasioEmu.Benchmark.Window;

/// <summary>How soon the window can be played on a machine that has never run it.</summary>
internal static class FirstStart
{
    private const int Rounds = 3;

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(0.1);

    public static IEnumerable<Table> Run(Bench bench)
    {
        Bench.Installed("jackd");
        Bench.Installed("Xvfb");
        double seconds = Enumerable.Range(0, Rounds).Min(_ => SecondsUntilItPlays(bench));
        yield return new Table($"With an empty cache, under Xvfb and on JACK's dummy driver. The best of {Rounds}.", "Figure", "Result")
            .Add("From the start until the window plays", Table.AtMost(seconds, 2, "0.0", " s"));
    }

    private static double SecondsUntilItPlays(Bench bench)
    {
        string xdotool = Bench.Installed("xdotool");
        using var sandbox = new Sandbox();
        sandbox.Environment["CASIOEMU_CACHE"] = sandbox.File("cold");
        _ = new XServer(sandbox);
        _ = new JackServer(sandbox, Bench.SampleRate, WindowRun.BufferFrames, isRealTime: true);
        var clock = Stopwatch.StartNew();
        RunningProgram window = sandbox.Start(bench.CasioEmu);

        // Until the instrument plays, the title goes on with "Please Wait ...".
        while (sandbox.Start(xdotool, "search", "--onlyvisible", "--name", "^CasioEmu$").WaitForExit(Patiently.Limit) != 0)
        {
            Thread.Sleep(clock.Elapsed < Patiently.Limit ? BetweenLooks : throw new MissingException($"no window played: {window.Errors}"));
        }

        return clock.Elapsed.TotalSeconds;
    }
}
