using System.CommandLine;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;
using CasioEmu.Files.Text;

namespace CasioEmu.Cli.Messages;

internal static class SysExCommand
{
    public static Command Create(Host host)
    {
        Command get = Subcommand("get", "NAME", "Print the IPR that asks for a parameter", host, Request)
            .WithExamples("casioemu sysex get model", "casioemu sysex get tuning hall-simulator --device-id 10H");
        Command set = Subcommand("set", "NAME=VALUE", "Print the IPS that sets a parameter", host, Send)
            .WithExamples("casioemu sysex set tuning=442", "casioemu sysex set lid-simulator=closed brilliance=+2 > bright.syx");
        return new Command("sysex", "Print Casio's parameter messages in hex") { get, set }
            .WithExamples("casioemu sysex get tuning", "casioemu sysex set hall-simulator=berlin-hall");
    }

    private static Command Subcommand(
        string name, string argumentName, string description, Host host, Func<InstrumentSetup, string, byte[]> build)
    {
        var words =
            new Argument<string[]>(argumentName) { Description = "From 'casioemu params'", Arity = ArgumentArity.OneOrMore };
        var command = new Command(name, description) { words };
        var instrument = new InstrumentArguments(command, "--model", "--device-id");
        command.SetAction(line =>
        {
            InstrumentSetup setup = instrument.Read(line);
            if (!setup.Model.HasCasioSysEx)
            {
                throw new ArgumentException($"{setup.Model.Name} has no IPR or IPS: only the Celviano models take Casio SysEx.");
            }

            // All are built first, so that a mistake prints none.
            byte[][] messages = Array.ConvertAll(line.GetRequiredValue(words), word => build(setup, word));
            Array.ForEach(messages, message => host.Terminal.Print(HexText.Format(message)));
        });
        return command;
    }

    private static byte[] Request(InstrumentSetup setup, string name) => setup.Model.GetParameter(name).Ipr(setup.Options.DeviceId);

    private static byte[] Send(InstrumentSetup setup, string text)
    {
        var setting = Setting.Parse(setup.Model, text);
        return setting.Parameter.Ips(setting.Value, setup.Options.DeviceId);
    }
}
