using System.CommandLine;
using System.Runtime.CompilerServices;
using CasioEmu.Cli.Dump;
using CasioEmu.Cli.Listing;
using CasioEmu.Cli.Live;
using CasioEmu.Cli.Messages;
using CasioEmu.Cli.Render;
using CasioEmu.Cli.Shell;
using CasioEmu.Desktop;

namespace CasioEmu.Cli;

/// <summary>The <c>casioemu</c> command line: its commands, and how each run ends.</summary>
internal static class Application
{
    public static int Run(IReadOnlyList<string> args, Host host)
    {
        try
        {
            Usage.ThrowIfUndecodable(args);

            RootCommand root = CreateRoot(host);
            if (FileArguments.Of(args, root) is { } files)
            {
                return OpenPiano(host, files);
            }

            // Without this an argument that starts with @ would be read as a file of more arguments.
            ParseResult line = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            Usage.ThrowIfWrong(line);
            int exitCode = line.Invoke(new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                Output = host.Terminal.Output,
            });
            host.Terminal.Flush();
            return exitCode;
        }
        catch (Exception error)
        {
            return Failure.Report(error, host.Terminal);
        }
    }

    private static RootCommand CreateRoot(Host host)
    {
        var root = new RootCommand(
            "Casio's Celviano and CDP digital pianos as software. With no command it opens the piano, "
            + "and with a file's name it opens that file in it.")
        {
            RenderCommand.Create(host),
            ServeCommand.Create(host),
            PlayCommand.Create(host),
            ExplainCommand.Create(host),
            SysExCommand.Create(host),
            DumpCommand.Create(host),
            DevicesCommand.Create(host),
            ModelsCommand.Create(host),
            TonesCommand.Create(host),
            ParamsCommand.Create(host),
        };
        root.SetAction(_ => OpenPiano(host, []));
        Help.Install(root);
        return root.WithExamples(
            "casioemu",
            "casioemu song.mid",
            "casioemu render --demo",
            "casioemu render song.mid -o song.flac --tone vienna-grand --hall berlin-hall",
            "casioemu serve --monitor",
            "casioemu explain song.mid",
            "casioemu render --help");
    }

    // A method of its own, so that no other command loads the window's assemblies.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int OpenPiano(Host host, string[] files)
    {
        DesktopPiano.Run(files, host.Stopping);
        return ExitCode.Success;
    }
}
