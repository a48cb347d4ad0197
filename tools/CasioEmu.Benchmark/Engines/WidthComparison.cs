using CasioEmu.Banks.Reading;
using CasioEmu.Benchmark.Frame;
using CasioEmu.Sound;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine;

namespace CasioEmu.Benchmark.Engines;

/// <summary>The vector engine alone, at each width that this processor has.</summary>
internal static class WidthComparison
{
    private const int Voices = 2 * Songs.StringNotes;
    private const int BlocksInRound = 750;

    public static IEnumerable<Table> Run(Bench bench)
    {
        var bank = new VectorBank(SoundFontReader.Read(bench.SoundFont));
        var table = new Table(
            "256 voices of strings, without the instrument around them. The median CPU time of rounds of 1 s of sound.",
            "Width", "One frame of one voice", "Speed-up");
        double? scalar = null;
        foreach (VectorWidth width in Enum.GetValues<VectorWidth>().Where(width => width.IsSupported()))
        {
            double nanoseconds = NanosecondsPerFrame(bank, width, rounds: bench.IsQuick ? 3 : 21);
            scalar ??= nanoseconds;
            table.Add(
                width == VectorWidth.Scalar ? "Scalar" : $"{(int)width} bits", $"{nanoseconds:0.00} ns", $"{scalar / nanoseconds:0.0}");
        }

        yield return table;
    }

    private static double NanosecondsPerFrame(VectorBank bank, VectorWidth width, int rounds)
    {
        var source = new VectorSource(bank, Bench.SampleRate, Songs.StringNotes, width);
        var buffers = new NoteBuffers(Songs.StringNotes);
        NoteJob[] jobs = [.. Enumerable.Range(0, Songs.StringNotes).Select(slot => new NoteJob { Slot = slot })];
        foreach (NoteJob job in jobs)
        {
            source.Start(
                job.Slot, new NoteRequest(new PresetId(0, Songs.StringsProgram), Songs.StringKey(job.Slot), 100, new ModulatorInputs()));
        }

        double seconds = Enumerable.Range(0, rounds).Select(_ => Cost.CpuSecondsOf(PlayRound)).Median();
        return 1e9 * seconds / (BlocksInRound * Block.Frames * Voices);

        void PlayRound()
        {
            for (int block = 0; block < BlocksInRound; block++)
            {
                source.Render(jobs, buffers);
            }
        }
    }
}
