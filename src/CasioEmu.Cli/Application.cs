using System.CommandLine;
using CasioEmu.Cli.Shell;

namespace CasioEmu.Cli;

/// <summary>The <c>casioemu</c> command line: its commands, and how each run ends.</summary>
internal static class Application
{
    public static int Run(IReadOnlyList<string> args, Host host)
    {
        try
        {
            // Without this an argument that starts with @ would be read as a file of more arguments.
            ParseResult line = CreateRoot(host).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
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
        var root = new RootCommand("Casio's Celviano and CDP digital pianos as software. With no command it opens the piano.")
        {
        };
        root.SetAction(_ => ExitCode.Success);
        Help.Install(root);
        return root;
    }
}
