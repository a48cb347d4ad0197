using System.Diagnostics;
using CasioEmu.Benchmark.Frame;
using CasioEmu.Desktop.ViewModels;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Benchmark.Window;

/// <summary>The Practice view beside the Piano view, a long song beside a short one, and finding the hands.</summary>
internal static class PracticeLoad
{
    /// <summary>Deep in the sonata, where a cost that grows with the position would show.</summary>
    private const double StartSeconds = 1200;

    private const double ExcerptSeconds = 30;
    private const int Rounds = 2;
    private const int ManyNotes = 100_000;

    public static IEnumerable<Table> Run(Bench bench)
    {
        MidiSong sonata = MidiFileReader.Read(bench.LisztSonata);
        (int seconds, string excerpt) = (bench.IsQuick ? 4 : 12, bench.Scratch("excerpt.mid"));
        double analysisSeconds = TimeAnalysis(sonata);
        WriteExcerpt(sonata, excerpt);
        WindowStage piano = new(PageId.Piano, bench.LisztSonata, StartSeconds, seconds);
        WindowStage whole = piano with { Page = PageId.Practice }, cut = whole with { Song = excerpt, StartSeconds = 0 };
        StageResult[] results = WindowRun.Measure([.. Enumerable.Range(0, Rounds).SelectMany(_ => new[] { piano, whole, cut })]);
        double Mean(WindowStage stage, Func<StageResult, double> reading) =>
            results.Where(result => result.Stage == stage).Average(reading);
        double Ratio(WindowStage other, Func<StageResult, double> reading) => Mean(whole, reading) / Mean(other, reading);

        yield return WindowLoad.Tabulate(
            results, stage => stage == cut ? $"Practice view, a file of {ExcerptSeconds} s" : $"{stage.Page} view");
        yield return new Table("The Practice view on the whole sonata, as means of the rows above.", "Figure", "Value")
            .Add("Collections", Table.AtMost(Mean(whole, result => result.Times.Collections), 0, "0.#"))
            .Add(
                "Callback's median, over the Piano view's",
                Table.AtMost(Ratio(piano, result => result.Times.MedianMicroseconds), 1.2))
            .Add(
                "Processor time of a frame, over that in the short file",
                Table.AtMost(Ratio(cut, result => result.ProcessorSeconds / result.RollFrames), 1.1))
            .Add("Frames a second", $"{Mean(whole, result => result.RollFrames) / seconds:0}")
            .Add(
                $"Finding the hands of {ManyNotes} notes in one track, at the first call",
                Table.AtMost(analysisSeconds, 1, unit: " s"));
    }

    /// <summary>Of the sonata, played over and over.</summary>
    private static double TimeAnalysis(MidiSong sonata)
    {
        var builder = new MidiSongBuilder();
        for (int i = 0, notes = 0; notes < ManyNotes; i++)
        {
            (int round, int index) = Math.DivRem(i, sonata.Count);
            builder.Add((round * sonata.LengthSeconds) + sonata.SecondsAt(index), sonata.BytesAt(index));
            notes += ShortMessage.Read(sonata.BytesAt(index)).IsNoteOn ? 1 : 0;
        }

        MidiSong song = builder.Build();
        long start = Stopwatch.GetTimestamp();
        Score.Of(song);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static void WriteExcerpt(MidiSong sonata, string path)
    {
        var excerpt = new MidiSongBuilder();
        for (int i = 0; i < sonata.Count && sonata.SecondsAt(i) < StartSeconds + ExcerptSeconds; i++)
        {
            if (sonata.SecondsAt(i) >= StartSeconds)
            {
                excerpt.Add(sonata.SecondsAt(i) - StartSeconds, sonata.BytesAt(i));
            }
        }

        using FileStream file = File.Create(path);
        MidiFileWriter.Write(file, [excerpt.Build()]);
    }
}
