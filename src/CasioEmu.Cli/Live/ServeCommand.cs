using System.CommandLine;
using CasioEmu.Cli.Advice;
using CasioEmu.Cli.Shell;
using CasioEmu.Devices;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Cli.Live;

internal static class ServeCommand
{
    public static Command Create(Host host)
    {
        var inputs = new Option<string[]>("--midi-in")
        {
            HelpName = "NAME|PATH|-",
            Description = "A port by part of its name, or raw bytes from a device file, pipe or stdin; repeatable [default: all hardware]",
        };
        var output = new Option<string>("--midi-out") { HelpName = "NAME|PATH", Description = "Also send MIDI OUT to this port or path" };
        var monitor = new Option<bool>("--monitor") { Description = "Explain each message that comes in" };
        var command = new Command("serve", "Be a MIDI target, with no window") { inputs, output, monitor };
        var audio = new AudioArguments(command);
        command.SetAction(line => Run(host, audio.Read(line), line.GetValue(inputs) ?? [], line.GetValue(output), line.GetValue(monitor)));
        return command.WithExamples(
            "casioemu serve",
            "casioemu serve --audio jack --monitor",
            "casioemu serve --midi-in keystation --buffer 128 --hall berlin-hall",
            "casioemu serve --midi-in /dev/snd/midiC1D0 --midi-out /dev/snd/midiC1D0");
    }

    private static void Run(Host host, LiveSetup setup, string[] inputs, string? output, bool monitors)
    {
        host.Terminal.WarnAbout(null, UnheardOptions.OfCommand(setup.Instrument, new Occasion(Route.MidiIn)));
        using var run = new LiveRun(host, setup, hardwareRoute: inputs.Length == 0 ? InputRoute.MidiIn : InputRoute.Off);
        LiveSession session = run.Session;
        Action? printMessages = monitors ? Monitor(session.Monitor, setup.Instrument.CreateExplainer(), host.Terminal) : null;
        LiveRun.Await(session.StartMidiAsync());
        run.Open();

        // The output first, so that it misses no reply.
        if (output is not null)
        {
            LiveRun.Await(session.SendToAsync(output));
        }

        foreach (string input in inputs.Distinct())
        {
            LiveRun.Await(session.ListenToAsync(input));
        }

        run.Play("Ready. Ctrl+C stops.", () =>
        {
            bool haveEnded = session.HaveNamedInputsEnded;
            printMessages?.Invoke();
            return haveEnded;
        });
    }

    /// <summary>Returns what prints the messages since its last call.</summary>
    private static Action Monitor(MonitorFeed feed, Explainer explainer, Terminal terminal)
    {
        feed.IsEnabled = true;
        bool hasPrinted = false;
        MonitorHandler print = (seconds, source, message) =>
        {
            if (source == MonitorSource.MidiIn)
            {
                foreach (Explanation line in explainer.Explain(message, seconds))
                {
                    terminal.Print(line.ToString());
                }

                hasPrinted = true;
            }
        };
        return () =>
        {
            long skipped = feed.Drain(print);
            if (hasPrinted)
            {
                hasPrinted = false;
                terminal.Flush();
            }

            if (skipped > 0)
            {
                terminal.Warn($"The monitor cannot keep up: {skipped} messages were played but are not shown.");
            }
        };
    }
}
