using System.Collections.Concurrent;
using System.CommandLine;
using CasioEmu.Cli.Advice;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;
using CasioEmu.Codecs;

namespace CasioEmu.Cli.Render;

/// <summary><c>casioemu render</c>: its options, and running its songs side by side on one copy of the samples.</summary>
internal sealed class RenderCommand
{
    private const double MaxTailSeconds = 6 * 3600;
    private const int MaxJobs = 1024;

    private readonly Argument<string[]> inputs = new("IN")
    {
        Description = "MIDI files, folders of them, or - for stdin",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "OUT",
        Description = "A .wav, .flac, .mp3 or .opus file; a folder for several inputs; - for stdout [default: beside the input]",
    };

    private readonly Option<AudioFormat> type = Usage.Choice(
        "--type", "The kind of file, where -o has no extension", [.. AudioFormats.All.Select(kind => (kind.Extension()[1..], kind))]);

    private readonly Option<SampleFormat> format = Usage.Choice(
        "--format", "Sample format of WAV and FLAC; s16 is dithered",
        ("s24", SampleFormat.S24), ("s16", SampleFormat.S16), ("f32", SampleFormat.F32));

    private readonly Option<double?> tail = Usage.Number(
        "--tail", "SECONDS", "End exactly this long after the song [default: at silence, within 30 s]", 0, MaxTailSeconds);

    private readonly Option<bool> normalize = Usage.Flag("--normalize", "Bring the peak to -1 dBFS");
    private readonly Option<bool> demo = Usage.Flag("--demo", "Render a short built-in piece");
    private readonly Option<bool> keyboard = Usage.Flag("--keyboard", "Play notes and pedals on the keyboard, not into MIDI IN");
    private readonly Option<string> midiOut = Usage.Text("--midi-out", "FILE.mid", "Save all that the instrument transmits");
    private readonly Option<string> state = Usage.Text("--state", "FILE.json", "Save the state at the song's end");
    private readonly Option<int?> jobs =
        Usage.Number("--jobs", "N", "Songs to render at once [default: one for each core]", 1, MaxJobs);

    private readonly Option<bool> force = Usage.Flag("--force", "Replace existing files");
    private readonly Option<bool> quiet = Usage.Flag("--quiet", "Print only warnings and errors");

    public static Command Create(Host host)
    {
        var render = new RenderCommand();
        var command = new Command("render", "Render MIDI files to WAV, FLAC, MP3 or Opus")
        {
            render.inputs, render.output, render.type, render.format, render.tail, render.normalize, render.demo, render.keyboard,
            render.midiOut, render.state, render.jobs, render.force, render.quiet,
        };
        render.format.Validators.Add(OutputType.RefuseAsSampleFormat);
        var instrument = new InstrumentArguments(command);
        instrument.AddMute(command);
        command.SetAction(line => render.Run(line, instrument, host));
        return command.WithExamples(
            "casioemu render --demo",
            "casioemu render song.mid -o song.flac --tone vienna-grand --hall berlin-hall --normalize",
            "casioemu render song.mid -o left-hand.mp3 --mute right",
            "casioemu render songs/ -o mp3s/ --type mp3 --set tuning=442",
            "casioemu render song.mid -o - | play -",
            "casioemu render test.mid --dry --tail 0 --midi-out replies.mid --state state.json");
    }

    /// <summary>A song that fails does not stop the others.</summary>
    private static int RenderAll(List<RenderFiles> plan, RenderSettings settings, int threads, Host host)
    {
        SoundBank bank = settings.Instrument.OpenBank(host);

        // The longest songs start first, so that no core is left with one at the end.
        IEnumerable<RenderFiles> order =
            plan.OrderByDescending(files => File.Exists(files.Input) ? new FileInfo(files.Input).Length : 0);
        return host.Terminal.WithProgress(bars =>
        {
            int exitCode = ExitCode.Success;
            var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = host.Stopping };
            Parallel.ForEach(Partitioner.Create(order, EnumerablePartitionerOptions.NoBuffering), parallel, files =>
            {
                try
                {
                    using var job = new RenderJob(files, settings, host);
                    job.Run(bank, bars);
                }
                catch (Exception error) when (Failure.IsBadInput(error))
                {
                    exitCode = Failure.Report(error, host.Terminal);
                }
            });
            return exitCode;
        });
    }

    private static void CheckOptions(RenderSettings settings, RenderFiles files, bool hasFormat, Terminal terminal)
    {
        if (files.Type == AudioFormat.Flac && settings.Options.Format == SampleFormat.F32)
        {
            throw new ArgumentException("FLAC holds no floats. Use --format s24 or s16, or write a WAV file.");
        }

        if (hasFormat && !files.Type.IsLossless())
        {
            terminal.Warn($"--format changes nothing here: {files.Type.Title()} has no sample format. It is for WAV and FLAC.");
        }

        if (settings.Options.Normalize && settings.Instrument.Options.GainDecibels != 0)
        {
            terminal.Warn("--normalize sets the level, so --gain changes only how hard the limiter works.");
        }

        terminal.WarnAbout(null, UnheardOptions.OfCommand(settings.Instrument, settings.OccasionOf(files)));
    }

    private int Run(ParseResult line, InstrumentArguments instrument, Host host)
    {
        host.Terminal.IsQuiet = line.GetValue(quiet);
        var request = new RenderRequest(
            line.GetValue(inputs) ?? [],
            line.GetValue(demo),
            line.GetValue(output),
            line.GetResult(type) is null ? null : line.GetValue(type),
            line.GetValue(midiOut),
            line.GetValue(state));
        List<RenderFiles> plan = RenderPlan.Make(request, host.Terminal.Warn);
        var options = new RenderOptions
        {
            Format = line.GetValue(format),
            TailSeconds = line.GetValue(tail),
            Normalize = line.GetValue(normalize),
            OnKeyboard = line.GetValue(keyboard),
        };
        var settings = new RenderSettings(instrument.Read(line), options, line.GetValue(force));
        CheckOptions(settings, plan[0], hasFormat: line.GetResult(format) is not null, host.Terminal);
        if (plan.Count > 1)
        {
            return RenderAll(plan, settings, line.GetValue(jobs) ?? Environment.ProcessorCount, host);
        }

        // One song is read and checked before the bank loads, so that a mistake shows at once.
        using var job = new RenderJob(plan[0], settings, host);
        SoundBank bank = settings.Instrument.OpenBank(host);
        return host.Terminal.WithProgress(bars =>
        {
            job.Run(bank, bars);
            return ExitCode.Success;
        });
    }
}
