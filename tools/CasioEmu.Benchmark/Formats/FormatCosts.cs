using CasioEmu.Benchmark.Engines;
using CasioEmu.Benchmark.Frame;
using CasioEmu.Codecs;
using CasioEmu.Midi.Files;

namespace CasioEmu.Benchmark.Formats;

/// <summary>What normalizing, and each kind of file, add to a render.</summary>
internal static class FormatCosts
{
    private const int Rounds = 3;
    private const double Seconds = 180;
    private const double QuickSeconds = 20;

    public static IEnumerable<Table> Run(Bench bench)
    {
        double seconds = bench.IsQuick ? QuickSeconds : Seconds;
        string song = Songs.Save(bench, "sonata.mid", Songs.Repeat(MidiFileReader.Read(bench.LisztSonata), seconds, 1));
        (Cost plain, double wavBytes) = Render(bench, song, AudioFormat.Wav);
        (Cost normalized, _) = Render(bench, song, AudioFormat.Wav, "--normalize");
        Table table = new Table(
            $"The first {seconds} s of the Liszt sonata with the defaults. The whole process, the best of {Rounds}.",
            "Output", "CPU time", "Over WAV's", "Memory", "Size over WAV's")
            .Add(Row("WAV", plain, "1.00", 1))
            .Add(Row("WAV, `--normalize`", normalized, Table.AtMost(normalized.CpuSeconds / plain.CpuSeconds, 4 / 3.0), 1));
        foreach (AudioFormat format in AudioFormats.All.Where(format => format != AudioFormat.Wav))
        {
            (Cost cost, double bytes) = Render(bench, song, format);
            table.Add(Row(format.Title(), cost, $"{cost.CpuSeconds / plain.CpuSeconds:0.00}", bytes / wavBytes));
        }

        yield return table;
    }

    private static string[] Row(string name, Cost cost, string ratio, double size) =>
        [name, $"{cost.CpuSeconds:0.00} s", ratio, $"{cost.PeakMegabytes:0} MB", $"{size:0.00}"];

    private static (Cost Cost, double Bytes) Render(Bench bench, string song, AudioFormat format, params string[] options)
    {
        string output = bench.Scratch("sonata" + format.Extension());
        var cost = Cost.BestOf(
            Rounds, () => Cost.Of(bench.CasioEmu, ["render", song, "-o", output, "--force", "--quiet", .. options]));
        return (cost, new FileInfo(output).Length);
    }
}
