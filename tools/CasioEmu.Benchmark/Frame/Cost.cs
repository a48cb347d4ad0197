using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CasioEmu.Benchmark.Frame;

/// <summary>What a whole process took, from its start to its exit.</summary>
/// <param name="CpuSeconds">User and system time on all threads.</param>
/// <param name="WallSeconds">Time on the clock.</param>
/// <param name="PeakMegabytes">The most memory that was resident, mapped files included.</param>
internal readonly partial record struct Cost(double CpuSeconds, double WallSeconds, double PeakMegabytes)
{
    private const int WatchMilliseconds = 10;

    /// <summary>The cheapest of several runs, as other work on the machine only ever adds.</summary>
    public static Cost BestOf(int runs, Func<Cost> run) => Enumerable.Range(0, runs).Select(_ => run()).MinBy(cost => cost.CpuSeconds);

    /// <summary>The CPU time that this process spends on some work, which other programs on the machine hardly change.</summary>
    public static double CpuSecondsOf(Action work)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }

    /// <summary>Runs a program to its end. No other child of this process may end meanwhile.</summary>
    public static Cost Of(string program, params IEnumerable<string> arguments)
    {
        double cpuBefore = OperatingSystem.IsWindows() ? 0 : EndedChildrenCpuSeconds();
        long started = Stopwatch.GetTimestamp();
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })
            ?? throw new IOException($"{program} did not start.");
        process.BeginOutputReadLine();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        long peakBytes = 0;
        while (!process.WaitForExit(WatchMilliseconds))
        {
            peakBytes = Math.Max(peakBytes, PeakBytes(process));
        }

        if (process.ExitCode != 0)
        {
            throw new IOException($"{Path.GetFileName(program)} exited with {process.ExitCode}: {errors.Result.Trim()}");
        }

        double cpuSeconds = OperatingSystem.IsWindows() ? process.TotalProcessorTime.TotalSeconds : EndedChildrenCpuSeconds() - cpuBefore;
        return new Cost(cpuSeconds, Stopwatch.GetElapsedTime(started).TotalSeconds, peakBytes / 1e6);
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It has just exited.
            return 0;
        }
    }

    /// <summary>On Unix, .NET cannot tell the times of a process that has exited.</summary>
    private static double EndedChildrenCpuSeconds()
    {
        const int Children = -1;
        const int UsageWords = 18;

        // The record starts with the user and the system time, each as seconds and then microseconds.
        Span<long> usage = stackalloc long[UsageWords];
        return GetResourceUsage(Children, usage) == 0
            ? usage[0] + usage[2] + (((int)usage[1] + (int)usage[3]) / 1e6)
            : throw new IOException("The system does not report CPU time.");
    }

    [LibraryImport("libc", EntryPoint = "getrusage")]
    private static partial int GetResourceUsage(int who, Span<long> usage);
}
