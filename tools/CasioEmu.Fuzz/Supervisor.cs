using System.Diagnostics;

namespace CasioEmu.Fuzz;

/// <summary>
/// Runs a worker on an instrumented copy of the product, under a memory cap, and replaces it if it dies or hangs.
/// </summary>
internal sealed class Supervisor(string target, WorkFolder work)
{
    public const string WorkerWord = "worker";

    private const string HeapLimit = "0x40000000";
    private static readonly string[] Instrumented = ["CasioEmu.dll", "CasioEmu.Midi.dll", "CasioEmu.Banks.dll", "NVorbis.dll"];

    // Processor time, so that a busy machine is not taken for a hang.
    private static readonly TimeSpan HangLimit = TimeSpan.FromSeconds(10);

    private long executions;
    private int edges;
    private TimeSpan processorTime;

    /// <returns>Whether nothing was found.</returns>
    public bool Run(TimeSpan duration)
    {
        Array.ForEach(Directory.GetFiles(work.Findings), File.Delete);
        CopyProgram();
        var clock = Stopwatch.StartNew();
        for (int seed = 1; clock.Elapsed < duration; seed++)
        {
            RunWorker(seed, () => clock.Elapsed >= duration);
        }

        string[] findings = Directory.GetFiles(work.Findings, "*.txt");
        Console.WriteLine(
            $"{target}: {executions} executions in {clock.Elapsed.TotalMinutes:F1} min ({processorTime.TotalSeconds:F0} s of CPU), " +
            $"{edges} edges, {findings.Length} kinds of fault");
        Array.ForEach(findings, path => Console.WriteLine($"{Path.ChangeExtension(path, null)}: {File.ReadLines(path).First()}"));
        return findings.Length == 0;
    }

    private void CopyProgram()
    {
        foreach (string path in Directory.GetFiles(AppContext.BaseDirectory))
        {
            File.Copy(path, Path.Combine(work.Program, Path.GetFileName(path)), overwrite: true);
        }

        foreach (string name in Instrumented)
        {
            SharpFuzz.Fuzzer.Instrument(Path.Combine(work.Program, name), _ => true, SharpFuzz.Options.Value);
        }
    }

    private void RunWorker(int seed, Func<bool> isTimeUp)
    {
        string program = Path.Combine(work.Program, Path.GetFileName(typeof(Supervisor).Assembly.Location));
        using Process worker = Process.Start(new ProcessStartInfo("dotnet", [program, WorkerWord, target, work.Root, $"{seed}"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = HeapLimit },
        })!;

        long done = 0;
        TimeSpan used = TimeSpan.Zero;
        TimeSpan usedAtLastInput = TimeSpan.Zero;
        string? fault = "The process died";
        while (worker.StandardOutput.ReadLine() is { } line)
        {
            var status = Worker.Status.Parse(line);
            (used, edges) = (status.ProcessorTime, Math.Max(edges, status.Edges));
            usedAtLastInput = status.Executions > done ? used : usedAtLastInput;
            done = status.Executions;
            if (isTimeUp() || used - usedAtLastInput > HangLimit)
            {
                fault = isTimeUp() ? null : "An input ran for too long";
                worker.Kill();
                break;
            }
        }

        worker.WaitForExit();
        executions += done;
        processorTime += used;
        if (fault is not null)
        {
            work.Report(fault, $"Exit code {worker.ExitCode}", File.ReadAllBytes(work.Current));
        }
    }
}
