using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Runtime.CompilerServices;

namespace CasioEmu.Cli.Shell;

/// <summary>Ends each command's <c>--help</c> with its examples.</summary>
internal static class Help
{
    public const string ProgramName = "casioemu";

    private static readonly ConditionalWeakTable<Command, string[]> Examples = [];

    public static void Install(RootCommand root)
    {
        root.HelpName = ProgramName;
        HelpOption option = root.Options.OfType<HelpOption>().Single();
        option.Action = new HelpWithExamples((HelpAction)option.Action!);
    }

    /// <summary>Gives a command its examples, each a whole command line.</summary>
    public static T WithExamples<T>(this T command, params string[] examples)
        where T : Command
    {
        Examples.AddOrUpdate(command, examples);
        return command;
    }

    private sealed class HelpWithExamples(HelpAction help) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int exitCode = help.Invoke(parseResult);
            if (Examples.TryGetValue(parseResult.CommandResult.Command, out string[]? examples))
            {
                TextWriter output = parseResult.InvocationConfiguration.Output;
                output.WriteLine("Examples:");
                Array.ForEach(examples, example => output.WriteLine($"  {example}"));
            }

            return exitCode;
        }
    }
}
