using CasioEmu.Benchmark.Frame;
using CasioEmu.Midi;
using MeltySynth;

namespace CasioEmu.Benchmark.Engines;

/// <summary>What one MeltySynth synthesizer for each note, and the instrument around them, cost over one for all.</summary>
internal static class NoteLayerOverhead
{
    private const double RoundSeconds = 1;

    public static IEnumerable<Table> Run(Bench bench)
    {
        int seconds = bench.IsQuick ? 10 : 60;
        MidiSong strings = Songs.Strings(seconds);
        Synthesizer bare = BareMeltySynth.Create(bench.SoundFont, effects: false);
        var instrument = new Instrument(SoundBank.Open(bench.SoundFont, SoundEngine.Melty), new InstrumentOptions { Dry = true });
        for (int i = 0; strings.SecondsAt(i) == 0; i++)
        {
            ReadOnlySpan<byte> message = strings.BytesAt(i);
            bare.ProcessMidiMessage(message[0] & 0x0F, message[0] & 0xF0, message[1], message[^1]);
            instrument.Send(message);
        }

        // The two take turns, so that whatever else the machine does slows both alike.
        float[] buffer = new float[2 * (int)(RoundSeconds * Bench.SampleRate)];
        var rounds = new List<(double Bare, double Instrument)>();
        while (rounds.Count < seconds / RoundSeconds)
        {
            rounds.Add((Cost.CpuSecondsOf(() => bare.RenderInterleaved(buffer)), Cost.CpuSecondsOf(() => instrument.Render(buffer))));
        }

        double bareMedian = rounds.Select(round => round.Bare).Median();
        double instrumentMedian = rounds.Select(round => round.Instrument).Median();
        yield return new Table(
            $"{bare.ActiveVoiceCount} voices of FluidR3_GM strings for {seconds} s, dry, in one process. "
            + $"The median CPU time of rounds of {RoundSeconds} s of sound.",
            "Synthesizer", "Share of a core", "Ratio")
            .Add("One bare MeltySynth", $"{bareMedian / RoundSeconds:0.0%}", "1.00")
            .Add("CasioEmu on `melty`", $"{instrumentMedian / RoundSeconds:0.0%}", Table.AtMost(instrumentMedian / bareMedian, 1.25));
    }
}
