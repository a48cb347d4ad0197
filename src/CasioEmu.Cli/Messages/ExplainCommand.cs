using System.CommandLine;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;
using CasioEmu.Files.Text;

namespace CasioEmu.Cli.Messages;

internal static class ExplainCommand
{
    public static Command Create(Host host)
    {
        var source = new Argument<string[]>("FILE|HEX")
        {
            Description = "A MIDI or .syx file, - for stdin, or bytes in hex",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("explain", "Say what each message means, and what the model does with it") { source };
        var instrument = new InstrumentArguments(command, "--model", "--set", "--load", "--strict", "--device-id");
        command.SetAction(line =>
        {
            Explainer explainer = instrument.Read(line).CreateExplainer();
            foreach (Explanation explanation in Explain(line.GetRequiredValue(source), explainer, host.Terminal))
            {
                host.Stopping.ThrowIfCancellationRequested();
                host.Terminal.Print(explanation.ToString());
            }
        });
        return command.WithExamples(
            "casioemu explain song.mid",
            "casioemu explain song.mid --model cdp-s110 | grep ignored",
            "casioemu explain B0 58 20 90 3C 64",
            "casioemu sysex set tuning=442 | casioemu explain -");
    }

    private static IEnumerable<Explanation> Explain(string[] words, Explainer explainer, Terminal terminal)
    {
        if (words is not [var name] || !(name == "-" || Path.Exists(name) || Path.HasExtension(name)))
        {
            return explainer.Explain(ParseHex(string.Join(' ', words)));
        }

        Song song = terminal.OpenSong(name);
        terminal.WarnAbout(name, song.Warnings);
        return explainer.Explain(song);
    }

    private static byte[] ParseHex(string text)
    {
        try
        {
            return HexText.Parse(text) is { Length: > 0 } bytes ? bytes : throw new FormatException("it holds no bytes.");
        }
        catch (FormatException error)
        {
            throw new InvalidDataException($"There is no such file, and {error.Message}", error);
        }
    }
}
