using CasioEmu.Benchmark.Frame;

namespace CasioEmu.Benchmark.Engines;

/// <summary>Both engines, bare MeltySynth and FluidSynth on the same SoundFont and songs.</summary>
internal static class EngineComparison
{
    public static IEnumerable<Table> Run(Bench bench)
    {
        var table = new Table(
            "CPU time of the whole process, from MIDI file to 24-bit WAV at 48 kHz with FluidR3_GM, as a share of FluidSynth's. "
            + "With effects, each plays its own reverb and chorus, and CasioEmu adds its piano acoustics.",
            "Music", "FluidSynth", "`vector`", "`melty`", "Bare MeltySynth");
        int seconds = bench.IsQuick ? 10 : 60;
        string strings = Songs.Save(bench, "strings.mid", Songs.Strings(seconds));
        table.Add(Compare(bench, $"256 voices of strings, {seconds} s, dry", strings, dry: true, target: 1 / 3.0));
        table.Add(Compare(bench, "Liszt sonata, with effects", Songs.Trimmed(bench, bench.LisztSonata), dry: false, target: 0.5));
        foreach (string song in Songs.GeneralMidi(bench))
        {
            table.Add(Compare(bench, $"{Path.GetFileName(song)}, with effects", Songs.Trimmed(bench, song), dry: false, target: 0.5));
        }

        yield return table;
    }

    private static string[] Compare(Bench bench, string name, string song, bool dry, double target)
    {
        double fluid = Renderers.FluidSynth(bench, song, dry).CpuSeconds;
        return
        [
            name,
            $"{fluid:0.00} s",
            Table.AtMost(Renderers.CasioEmu(bench, song, "vector", dry).CpuSeconds / fluid, target),
            $"{Renderers.CasioEmu(bench, song, "melty", dry).CpuSeconds / fluid:0.00}",
            $"{Renderers.BareMelty(bench, song, dry).CpuSeconds / fluid:0.00}",
        ];
    }
}
