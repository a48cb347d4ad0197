using System.Diagnostics;
using CasioEmu.Fuzz.Targets;

namespace CasioEmu.Fuzz;

/// <summary>Mutates inputs and runs them until it is stopped, keeping those that reach new code.</summary>
internal sealed class Worker(FuzzTarget target, WorkFolder work, int seed)
{
    // No input is over a few hundred kilobytes, so this much garbage means that a stated length was believed.
    private const long MaxAllocatedBytes = 256 << 20;

    private readonly List<byte[]> inputs = [];
    private long executions;

    public void Run()
    {
        // The supervisor holds the other end of standard input, so a worker never outlives it.
        new Thread(() => Environment.Exit(Console.In.Read())) { IsBackground = true }.Start();
        new Thread(ReportStatus) { IsBackground = true }.Start();
        using var current = new FileStream(work.Current, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        foreach (byte[] input in target.Seeds().Concat(Directory.GetFiles(work.Inputs).Order().Select(File.ReadAllBytes)))
        {
            Try(input, current);
        }

        var mutator = new Mutator(new Random(seed), inputs, target.MaxBytes);
        while (true)
        {
            byte[] input = mutator.Next();
            if (Try(input, current))
            {
                work.Keep(input);
            }
        }
    }

    private bool Try(byte[] input, FileStream current)
    {
        current.Position = 0;
        current.Write(input);
        current.SetLength(input.Length);
        Coverage.Clear();
        long allocated = GC.GetTotalAllocatedBytes();
        try
        {
            target.Run(input);
            FuzzTarget.Require(GC.GetTotalAllocatedBytes() - allocated < MaxAllocatedBytes, "an input takes little memory");
        }
        catch (Exception error)
        {
            string? place = new StackTrace(error).GetFrames().Select(frame => frame.GetMethod())
                .Select(method => $"{method?.DeclaringType?.FullName}.{method?.Name}")
                .FirstOrDefault(name => name.Split('.')[0] is not ("System" or "Internal"));
            work.Report(
                error is BrokenRuleException ? error.Message : $"{error.GetType().Name} in {place}", error.ToString(), input);
        }
        finally
        {
            Interlocked.Increment(ref executions);
        }

        bool isNew = Coverage.TakeNew();
        if (isNew)
        {
            inputs.Add(input);
        }

        return isNew;
    }

    private void ReportStatus()
    {
        while (true)
        {
            Thread.Sleep(TimeSpan.FromSeconds(1));
            Console.WriteLine(new Status(Interlocked.Read(ref executions), Coverage.Edges, Environment.CpuUsage.TotalTime));
        }
    }

    internal sealed record Status(long Executions, int Edges, TimeSpan ProcessorTime)
    {
        public static Status Parse(string line)
        {
            long[] numbers = Array.ConvertAll(line.Split(' '), long.Parse);
            return new Status(numbers[0], (int)numbers[1], TimeSpan.FromTicks(numbers[2]));
        }

        public override string ToString() => $"{Executions} {Edges} {ProcessorTime.Ticks}";
    }
}
