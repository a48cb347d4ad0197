using System.CommandLine;

namespace CasioEmu.Cli.Shell;

/// <summary>
/// <c>casioemu FILE...</c>. The parser does not see these, since it would take a mistyped command for a file.
/// </summary>
internal static class FileArguments
{
    /// <summary>Their full paths, or null for a command line that does not start with a file.</summary>
    /// <exception cref="FormatException">It has options too.</exception>
    /// <exception cref="IOException">One is not there.</exception>
    public static string[]? Of(IReadOnlyList<string> args, RootCommand root)
    {
        if (args is not [var first, ..] || first is ['-', ..] or "/?" or "/h"
            || root.Subcommands.Any(command => command.Name == first)
            || !(File.Exists(first) || Path.HasExtension(first) || Path.GetFileName(first) != first))
        {
            return null;
        }

        if (args.FirstOrDefault(word => word.StartsWith('-')) is { } option)
        {
            throw new FormatException(
                $"The window takes files, but no option such as '{option}'. "
                + $"Put 'render' or 'play' before the file: {Help.ProgramName} render {string.Join(' ', args)}");
        }

        return args.FirstOrDefault(path => !File.Exists(path)) is { } missing
            ? throw new IOException($"{missing}: {(Directory.Exists(missing) ? "It is a folder." : "No such file.")}")
            : [.. args.Select(Path.GetFullPath)];
    }
}
