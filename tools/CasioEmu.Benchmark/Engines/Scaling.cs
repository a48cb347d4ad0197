using CasioEmu.Benchmark.Frame;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;

namespace CasioEmu.Benchmark.Engines;

/// <summary>How time and memory grow with a song's length and with the number of songs.</summary>
internal static class Scaling
{
    public static IEnumerable<Table> Run(Bench bench)
    {
        MidiSong song = MidiFileReader.Read(Songs.GeneralMidi(bench).First());
        double seconds = bench.IsQuick ? 10 : 120;
        Cost Render(double length, int times) =>
            Renderers.CasioEmu(bench, Songs.Save(bench, "repeated.mid", Songs.Repeat(song, length, times)), "vector", dry: false);

        Cost once = Render(seconds, 1), tenTimes = Render(seconds, 10);
        yield return new Table(
            "The `vector` engine plays a General MIDI song with effects. Start-up counts once in each.",
            "Length", "CPU time", "Ratio", "Memory")
            .Add($"{seconds} s", $"{once.CpuSeconds:0.00} s", "1.0", $"{once.PeakMegabytes:0} MB")
            .Add(
                $"{10 * seconds} s",
                $"{tenTimes.CpuSeconds:0.00} s",
                Table.AtMost(tenTimes.CpuSeconds / once.CpuSeconds, 10, "0.0"),
                $"{tenTimes.PeakMegabytes:0} MB");

        int count = 4 * Environment.ProcessorCount;
        string folder = Directory.CreateDirectory(bench.Scratch("songs")).FullName;
        for (int i = 0; i < count; i++)
        {
            Songs.Save(bench, Path.Combine("songs", $"{i}.mid"), Songs.Repeat(song, seconds, times: 1));
        }

        Cost oneJob = RenderFolder(bench, folder, "--jobs", "1"), allCores = RenderFolder(bench, folder);
        yield return new Table(
            $"A folder of {count} such songs. The SoundFont has {new FileInfo(bench.SoundFont).Length / 1e6:0} MB.",
                "Jobs", "Time", "Speed-up", "Memory")
            .Add("1", $"{oneJob.WallSeconds:0.00} s", "1.0", $"{oneJob.PeakMegabytes:0} MB")
            .Add(
                $"{Environment.ProcessorCount}",
                $"{allCores.WallSeconds:0.00} s",
                $"{oneJob.WallSeconds / allCores.WallSeconds:0.0}",
                $"{allCores.PeakMegabytes:0} MB");
    }

    private static Cost RenderFolder(Bench bench, string folder, params string[] options)
    {
        string output = Directory.CreateDirectory(bench.Scratch("rendered")).FullName;
        Cost cost = Cost.Of(
            bench.CasioEmu, ["render", folder, "-o", output, "--quiet", "--soundfont", bench.SoundFont, "--engine", "vector", .. options]);
        Directory.Delete(output, recursive: true);
        return cost;
    }
}
