using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using CasioEmu.Banks;
using CasioEmu.Benchmark.Frame;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Tests.Support;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Benchmark.Live;

/// <summary><c>casioemu serve</c> and FluidSynth, in turn, on one JACK server and played by one client.</summary>
internal static partial class LiveComparison
{
    private const int BufferFrames = 128;
    private const double PeriodMicroseconds = 1e6 * BufferFrames / Bench.SampleRate;
    private const int SettlingSeconds = 3;
    private const int IdleSpans = 5;
    private const int Strikes = 40;
    private const int StrikeSpacingFrames = Bench.SampleRate / 4;
    private const double OnsetDecibels = -70;
    private const int Harpsichord = 6;
    private const int MiddleC = 60;

    public static IEnumerable<Table> Run(Bench bench)
    {
        Bench.Installed("jackd");
        List<LiveSynth> synths = [LiveSynth.FluidSynth(bench), LiveSynth.CasioEmu(bench, "CasioEmu, FluidR3", bench.SoundFont)];
        synths.AddRange(BankLoader.ConcertIsAvailable ? [LiveSynth.CasioEmu(bench, "CasioEmu, concert", "concert")] : []);
        (int seconds, int idleSeconds) = bench.IsQuick ? (15, 1) : (90, 5);
        (int, byte[])[] passage = BusiestPassage(MidiFileReader.Read(bench.LisztSonata), seconds);

        var delays = new Table(
            $"JACK's dummy driver at {BufferFrames} frames and 48 kHz. Delay runs from a Note On's frame to the first sample "
            + $"above {OnsetDecibels} dB, over {Strikes} harpsichord notes at random frames with the reverb off; jitter is its range. "
            + "A negative delay is a note moved to the start of its period. The device's buffers come on top. "
            + $"Idle is the median of {IdleSpans} spans of {idleSeconds} s, with the defaults. "
            + "The first row is what being a JACK client costs here.",
            "Synthesizer", "First note, frames", "Median delay, frames", "Jitter, frames", "Idle, share of a core");
        var cycles = new Table(
            $"The busiest {seconds} s of the Liszt sonata, in real time with effects on. Microseconds from the end of the "
            + "sending client's callback to the start of the recording client's, so two switches of thread are included. "
            + $"A period is {PeriodMicroseconds:0} µs.",
            "Synthesizer", "Median", "99.9th percentile", "Worst");
        var callbacks = new Table(
            "The same performance as `serve --stats` times it, inside the callback.",
            "Synthesizer", "Median", "99.9th percentile", "Worst", "Overruns", "Collections", "Bytes allocated, all threads");

        using var sandbox = new Sandbox();
        sandbox.Environment.Remove("HOME");
        sandbox.Environment.Remove("CASIOEMU_CACHE");
        sandbox.Environment["JACK_NO_START_SERVER"] = "1";
        var server = new JackServer(sandbox, Bench.SampleRate, BufferFrames, isRealTime: true);
        JackProbe probe = sandbox.Own(new JackProbe(server));
        probe.PlugIn("out");
        var floor = LiveSynth.OneSine();
        RunningProgram bare = floor.Start(sandbox, server, probe);
        probe.Play(SettlingSeconds);
        delays.Add(floor.Name, "", "", "", $"{IdlePercent(bare, idleSeconds):0.0}%");
        Stop(bare);
        foreach (LiveSynth synth in synths)
        {
            RunningProgram first = synth.WithoutReverb().Start(sandbox, server, probe);
            int[] frames = MeasureDelays(probe);
            int jitter = frames.Max() - frames.Min();
            Stop(first);

            RunningProgram idler = synth.Start(sandbox, server, probe);
            probe.Play(SettlingSeconds);
            double idle = IdlePercent(idler, idleSeconds);
            Stop(idler);
            delays.Add(
                synth.Name, $"{frames[0]}", $"{frames.Median()}",
                synth.IsOurs ? Table.AtMost(jitter, 1, "0") : $"{jitter}",
                synth.IsOurs ? Table.AtMost(idle, 2, "0.0", "%") : $"{idle:0.0}%");

            // A fresh start, so that its own figures are of the performance alone.
            RunningProgram player = synth.Start(sandbox, server, probe);
            CallbackStatistics seen = probe.Play(seconds, passage).TimesBetween.Read();
            Stop(player);
            cycles.Add(synth.Name, $"{seen.MedianMicroseconds}", $"{seen.Percentile999Microseconds}", $"{seen.WorstMicroseconds}");
            if (StatisticsLine().Match(player.Errors) is { Success: true } line)
            {
                string[] cells = [synth.Name, .. line.Groups.Values.Skip(1).Select(group => group.Value)];
                cells[2] = Table.AtMost(double.Parse(cells[2], CultureInfo.InvariantCulture), PeriodMicroseconds / 2, "0");
                callbacks.Add(cells);
            }
        }

        return [delays, cycles, callbacks];
    }

    [GeneratedRegex(@"median (\d+) us, 99.9% (\d+) us, worst (\d+) us, overruns (\d+), collections (\d+), allocated (\d+) bytes")]
    private static partial Regex StatisticsLine();

    private static void Stop(RunningProgram synth)
    {
        synth.Signal("TERM");
        synth.WaitForExit();
    }

    private static int[] MeasureDelays(JackProbe probe)
    {
        static (int, byte[]) At(int frame, ShortMessage message) => (frame, message.Write(new byte[ShortMessage.MaxLength]).ToArray());

        var random = new Random(1);
        int[] strikes = [.. Enumerable.Range(1, Strikes).Select(i => (i * StrikeSpacingFrames) + random.Next(BufferFrames))];
        (int, byte[])[] messages =
        [
            At(0, new(Status.ProgramChange, 0, Harpsichord)),
            .. strikes.SelectMany(frame => new[]
            {
                At(frame, new(Status.NoteOn, 0, MiddleC, MidiValue.Max)),
                At(frame + (StrikeSpacingFrames / 10), new(Status.NoteOff, 0, MiddleC)),
                At(frame + (StrikeSpacingFrames / 10), ShortMessage.Control(0, Controller.AllSoundOff, 0)),
            }),
        ];
        Recording heard = probe.Play((Strikes + 2.0) * StrikeSpacingFrames / Bench.SampleRate, messages).Audio;
        return Array.ConvertAll(strikes, frame => heard.Slice((frame - BufferFrames)..).OnsetFrame(OnsetDecibels) - BufferFrames);
    }

    /// <summary>The median, since a virtual machine charges its own stalls to whichever thread was running.</summary>
    private static double IdlePercent(RunningProgram synth, int seconds) =>
        Enumerable.Range(0, IdleSpans).Select(_ => PercentOfCore(synth, seconds)).Median();

    private static double PercentOfCore(RunningProgram synth, int seconds)
    {
        TimeSpan before = synth.ProcessorTime;
        var watch = Stopwatch.StartNew();
        Thread.Sleep(TimeSpan.FromSeconds(seconds));
        return 100 * ((synth.ProcessorTime - before) / watch.Elapsed);
    }

    /// <summary>The stretch with the most Note Ons.</summary>
    private static (int Frame, byte[] Bytes)[] BusiestPassage(MidiSong song, int seconds)
    {
        IEnumerable<int> all = Enumerable.Range(0, song.Count);
        double[] strikes = [.. all.Where(i => ShortMessage.Read(song.BytesAt(i)).IsNoteOn).Select(song.SecondsAt)];
        int start = Enumerable.Range(0, (int)song.LengthSeconds).MaxBy(from => strikes.Count(at => at >= from && at < from + seconds));
        return
        [
            .. all.Where(i => song.SecondsAt(i) >= start && song.SecondsAt(i) < start + seconds)
                .Select(i => ((int)((song.SecondsAt(i) - start) * Bench.SampleRate), song.BytesAt(i).ToArray())),
        ];
    }
}
