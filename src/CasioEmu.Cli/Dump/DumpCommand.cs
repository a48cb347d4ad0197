using System.CommandLine;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;
using CasioEmu.Devices.Reporting;
using CasioEmu.Devices.Systems;
using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Cli.Dump;

/// <summary><c>casioemu dump</c>.</summary>
internal sealed class DumpCommand
{
    // With the program's start, a piano that is not there takes under three seconds.
    private const double DefaultTimeoutSeconds = 1.5;

    private readonly Option<string> input = Usage.Text("--midi-in", "NAME|PATH|-", "Where the piano's answers come from");
    private readonly Option<string> output = Usage.Text("--midi-out", "NAME|PATH", "Where the requests go");
    private readonly Option<string> file =
        new("--output", "-o") { HelpName = "FILE.syx", Description = "Save the settings as IPS messages" };
    private readonly Option<bool> force = Usage.Flag("--force", "Replace that file if it exists");
    private readonly Option<bool> partial = Usage.Flag("--partial", "Save it even if some parameters get no reply");
    private readonly Option<bool> json = Listings.JsonOption();
    private readonly Option<string> deviceId = Usage.Text("--device-id", "N", "The piano's device ID [default: 7FH, which any answers]");
    private readonly Option<double?> timeout =
        Usage.Number("--timeout", "SECONDS", $"How long an answer may take [default: {DefaultTimeoutSeconds}]", 0.1, 600);

    public static Command Create(Host host)
    {
        var dump = new DumpCommand();
        dump.input.Required = dump.output.Required = true;
        var command = new Command("dump", "Read a real Celviano's settings, and change nothing on it")
        {
            dump.input, dump.output, dump.file, dump.force, dump.partial, dump.json, dump.deviceId, dump.timeout,
        };
        command.SetAction(line => dump.Run(line, host));
        return command.WithExamples(
            "casioemu dump --midi-in casio --midi-out casio",
            "casioemu dump --midi-in casio --midi-out casio -o my-piano.syx",
            "casioemu dump --midi-in /dev/snd/midiC1D0 --midi-out /dev/snd/midiC1D0 --json");
    }

    /// <exception cref="IOException">The file would lack a parameter, or cannot be written.</exception>
    public static void Save(PianoDump dump, string path, bool mayBePartial, Terminal terminal)
    {
        string missing = string.Join(", ", dump.Readings.Where(reading => !reading.CanBeSaved).Select(reading => reading.Parameter.Name));
        if (missing.Length > 0 && !mayBePartial)
        {
            throw new IOException($"{path} is not written, as it would lack {missing}. Add --partial to save the rest.");
        }

        using (var saved = new AtomicFile(path))
        {
            saved.Write(dump.ToSysEx());
            saved.Commit();
        }

        if (missing.Length > 0)
        {
            terminal.Warn($"{path} lacks {missing}.");
        }

        string model = dump.Model is null ? "" : $"--model {dump.Model.Name} ";
        terminal.Note($"Wrote {path}. CasioEmu takes it with '{model}--load {path}', and any SysEx tool sends it back to the piano.");
    }

    private static void CheckPlace(string path, bool mayReplace)
    {
        if (path is "" or "-")
        {
            throw new ArgumentException("-o takes the name of a file. For a pipe, use --json.");
        }

        if (File.Exists(path) && !mayReplace)
        {
            throw new IOException($"{path} already exists. Add --force to replace it.");
        }

        new AtomicFile(path).Dispose();
    }

    private void Run(ParseResult line, Host host)
    {
        Terminal terminal = host.Terminal;
        int id = line.GetValue(deviceId) is { } text ? InstrumentArguments.ParseDeviceId(text) : Reply.AnyDevice;
        string? path = line.GetValue(file);
        if (path is not null)
        {
            CheckPlace(path, line.GetValue(force));
        }
        else if (line.GetValue(force) || line.GetValue(partial))
        {
            throw new ArgumentException("--force and --partial are about the file. Name one with -o.");
        }

        PianoDump dump;
        using (var cable = new MidiCable(line.GetRequiredValue(input), line.GetRequiredValue(output), Tell))
        {
            var patience = TimeSpan.FromSeconds(line.GetValue(timeout) ?? DefaultTimeoutSeconds);
            dump = new PianoReader(cable, id, patience, TimeProvider.System, host.Stopping).Read();
        }

        try
        {
            if (line.GetValue(json))
            {
                terminal.PrintJson(DumpReport.ToJson(dump, id));
            }
            else
            {
                DumpReport.Print(dump, id, terminal);
            }

            terminal.Flush();
        }
        catch (ReaderGoneException)
        {
            // The file is still wanted.
        }

        if (path is not null)
        {
            Save(dump, path, line.GetValue(partial), terminal);
        }

        void Tell(LiveStatus status) => terminal.Note(status.Text);
    }
}
