using System.Text.Json;
using CasioEmu.Benchmark.Frame;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Benchmark.Window;

/// <summary>What an open window costs the audio callback, and the processor.</summary>
internal static class WindowLoad
{
    private const int BufferFrames = 128;
    private const double PeriodMicroseconds = 1e6 * BufferFrames / Bench.SampleRate;

    public static IEnumerable<Table> Run(Bench bench)
    {
        Bench.Installed("jackd");
        Bench.Installed("Xvfb");
        int seconds = bench.IsQuick ? 10 : 60;
        using var sandbox = new Sandbox();
        sandbox.Environment.Remove("HOME");
        sandbox.Environment.Remove("CASIOEMU_CACHE");
        _ = new XServer(sandbox);
        _ = new JackServer(sandbox, Bench.SampleRate, BufferFrames, isRealTime: true);
        RunningProgram window = sandbox.Start(Environment.ProcessPath!, WindowRun.CommandName, bench.LisztSonata, $"{seconds}");
        if (window.WaitForExit(Patiently.Limit + TimeSpan.FromSeconds(WindowRun.StageCount * seconds)) != 0)
        {
            throw new MissingException($"the window did not run: {window.Errors}");
        }

        var table = new Table(
            $"The window at 1200x700 under Xvfb, drawn in software, on JACK's dummy driver at {BufferFrames} frames. Its song player plays "
            + $"the same {seconds} s of the Liszt sonata for each row, with the full sound. Callback times are in microseconds, and a period "
            + $"is {PeriodMicroseconds:0}. Garbage and processor time are those of the whole process.",
            "Window", "Median", "99.9th percentile", "Worst", "Overruns",
            "Collections", "Paused by them, ms", "Garbage, kB/s", "Share of a core");
        foreach (string line in window.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            WindowStage stage = JsonSerializer.Deserialize<WindowStage>(line)!;
            CallbackStatistics times = stage.Times;
            table.Add(
                stage.Name, $"{times.MedianMicroseconds}", Table.AtMost(times.Percentile999Microseconds, PeriodMicroseconds / 2, "0"),
                $"{times.WorstMicroseconds}", $"{times.Overruns}", $"{times.Collections}", $"{stage.PauseMilliseconds:0.0}",
                $"{times.AllocatedBytes / 1000.0 / seconds:0.0}", $"{100 * stage.ProcessorSeconds / seconds:0.0}%");
        }

        return [table];
    }
}
