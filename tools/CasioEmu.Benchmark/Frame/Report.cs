using System.Runtime.InteropServices;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Benchmark.Frame;

/// <summary>Runs sections and prints them under a description of the machine.</summary>
internal static class Report
{
    private const string LinuxProcessorFile = "/proc/cpuinfo";

    /// <summary>Returns false if a section failed. One that lacks an input is skipped, which is no failure.</summary>
    public static bool Print(IEnumerable<Section> sections, Bench bench)
    {
        Console.WriteLine(
            $"Machine: {Processor()}, {Environment.ProcessorCount} cores, {(int)VectorWidths.Best}-bit vectors, "
            + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}."
            + (bench.IsQuick ? " Quick run: the targets are for full runs." : ""));
        Console.WriteLine();
        bool succeeded = true;
        foreach (Section section in sections)
        {
            Console.WriteLine($"### {section.Title}");
            Console.WriteLine();
            try
            {
                foreach (Table table in section.Run(bench))
                {
                    Console.WriteLine(table);
                }
            }
            catch (Exception error) when (error is MissingException or IOException or InvalidDataException)
            {
                succeeded &= error is MissingException;
                Console.WriteLine($"{(error is MissingException ? "Skipped" : "Failed")}: {error.Message}");
                Console.WriteLine();
            }
        }

        return succeeded;
    }

    private static string Processor()
    {
        IEnumerable<string> lines = File.Exists(LinuxProcessorFile) ? File.ReadLines(LinuxProcessorFile) : [];
        return lines.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':')[1].Trim()
            ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
            ?? RuntimeInformation.ProcessArchitecture.ToString();
    }
}
