using CasioEmu.Banks;
using CasioEmu.Benchmark.Frame;
using CasioEmu.Midi.Files;

namespace CasioEmu.Benchmark.Engines;

/// <summary>The default sound: how soon it starts and how fast it renders.</summary>
internal static class ConcertSpeed
{
    public static IEnumerable<Table> Run(Bench bench)
    {
        if (!BankLoader.ConcertIsAvailable)
        {
            throw new MissingException("this build has no concert samples.");
        }

        string[] concert = ["--soundfont", "concert"];
        string moment = Songs.Save(bench, "moment.mid", Songs.Repeat(MidiFileReader.Read(bench.LisztSonata), seconds: 0.1, times: 1));

        // The first run fills the cache if it is empty.
        Cost start = Cost.BestOf(3, () => Renderers.CasioEmu(bench, moment, [.. concert, "--tail", "0"]));
        string sonata = Songs.Trimmed(bench, bench.LisztSonata);
        double speed = MidiFileReader.Read(sonata).LengthSeconds / Renderers.CasioEmu(bench, sonata, concert).CpuSeconds;
        yield return new Table(
            "Whole process, with the defaults. A warm start renders 0.1 s with the bank already in the cache.",
            "Figure", "Result")
            .Add("Warm start", Table.AtMost(start.WallSeconds, 1.5, unit: " s"))
            .Add("Memory after a warm start", Table.AtMost(start.PeakMegabytes, 700, "0", " MB"))
            .Add("Liszt sonata, length over CPU time", Table.AtLeast(speed, 15, "0", "×"));
    }
}
