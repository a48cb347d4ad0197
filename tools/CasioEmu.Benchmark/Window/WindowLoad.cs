using CasioEmu.Benchmark.Frame;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Benchmark.Window;

/// <summary>What an open window costs the audio callback, and the processor.</summary>
internal static class WindowLoad
{
    private const double PeriodMicroseconds = 1e6 * WindowRun.BufferFrames / Bench.SampleRate;

    /// <summary>Well past the sonata's quiet opening.</summary>
    private const double StartSeconds = 120;

    public static IEnumerable<Table> Run(Bench bench)
    {
        int seconds = bench.IsQuick ? 10 : 60;
        StageResult[] results = WindowRun.Measure(
            new WindowStage(PageId.Piano, null, 0, seconds),
            new WindowStage(PageId.Piano, bench.LisztSonata, StartSeconds, seconds),
            new WindowStage(PageId.Parts, bench.LisztSonata, StartSeconds, seconds));
        return [Tabulate(results, stage => stage.Song is null ? "Idle" : $"{stage.Page} view, playing")];
    }

    public static Table Tabulate(StageResult[] results, Func<WindowStage, string> nameOf)
    {
        var table = new Table(
            "The window at 1200x700 under Xvfb, drawn in software, on JACK's dummy driver at "
            + $"{WindowRun.BufferFrames} frames. Its song player plays the same {results[0].Stage.Seconds} s of the "
            + "Liszt sonata for each row, with the full sound. Callback times are in microseconds, and a period is "
            + $"{PeriodMicroseconds:0}. Garbage and processor time are those of the whole process.",
            "Window", "Median", "99.9th percentile", "Worst", "Overruns",
            "Collections", "Paused by them, ms", "Garbage, kB/s", "Share of a core");
        foreach (StageResult result in results)
        {
            table.Add(
                nameOf(result.Stage),
                $"{result.Times.MedianMicroseconds}",
                Table.AtMost(result.Times.Percentile999Microseconds, PeriodMicroseconds / 2, "0"),
                $"{result.Times.WorstMicroseconds}",
                $"{result.Times.Overruns}",
                $"{result.Times.Collections}",
                $"{result.PauseMilliseconds:0.0}",
                $"{result.Times.AllocatedBytes / 1000.0 / result.Stage.Seconds:0.0}",
                $"{100 * result.ProcessorSeconds / result.Stage.Seconds:0.0}%");
        }

        return table;
    }
}
