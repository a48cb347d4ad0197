using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Numerics;
using CasioEmu.Files.Text;

namespace CasioEmu.Cli.Shell;

/// <summary>Options that check their own values, and the one line that a wrong command line gets.</summary>
internal static class Usage
{
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Option<string> Text(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    public static Option<string[]> Repeated(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = $"{description}; repeatable" };

    /// <summary>An option that takes a number in a range, written the same in every locale.</summary>
    public static Option<T?> Number<T>(string name, string valueName, string description, T min, T max)
        where T : struct, INumber<T>
    {
        return new Option<T?>(name)
        {
            HelpName = valueName,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string text = result.Tokens[^1].Value;
                if (T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T value) && value >= min && value <= max)
                {
                    return value;
                }

                result.AddError(
                    string.Create(CultureInfo.InvariantCulture, $"{name} takes a number from {min} to {max}, not '{text}'."));
                return null;
            },
        };
    }

    /// <summary>An option that takes one of a few words, in either case. Without it the value is the enum's first.</summary>
    public static Option<T> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct, Enum
    {
        string[] words = Array.ConvertAll(choices, choice => choice.Word);
        return new Option<T>(name)
        {
            HelpName = string.Join('|', words),
            Description = $"{description} [default: {choices.First(choice => choice.Value.Equals(default(T))).Word}]",
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string text = result.Tokens[^1].Value;
                int index = Array.FindIndex(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
                if (index < 0)
                {
                    result.AddError($"{name} takes one of {string.Join(", ", words)}, not '{text}'.");
                }

                return choices[Math.Max(index, 0)].Value;
            },
        };
    }

    /// <summary>A name that lost bytes on its way in would find no file, or make one under another name.</summary>
    /// <exception cref="IOException">An argument is not UTF-8.</exception>
    public static void ThrowIfUndecodable(IEnumerable<string> args)
    {
        foreach (string arg in args)
        {
            if (FileNames.EncodingFault(arg) is { } fault)
            {
                throw new IOException($"{arg}: {fault} A song can also come from stdin: casioemu render - -o OUT.wav < FILE");
            }
        }
    }

    /// <exception cref="FormatException">The command line is wrong.</exception>
    public static void ThrowIfWrong(ParseResult line)
    {
        if (line.Action is { Terminating: true, ClearsParseErrors: true } and not ParseErrorAction)
        {
            return;
        }

        // The parser takes an option that it does not know for a file name. After "--" that is what it is.
        Command command = line.CommandResult.Command;
        string? unknownOption = line.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Where(token => !line.Tokens.SkipWhile(t => t.Type != TokenType.DoubleDash).Contains(token))
            .Select(token => token.Value)
            .Concat(line.UnmatchedTokens)
            .FirstOrDefault(word => word.Length > 1 && word[0] == '-');
        string? problem = line switch
        {
            _ when unknownOption is not null => $"Unknown option '{unknownOption}'.",
            { UnmatchedTokens: [var word, ..] } when command.Subcommands.Count > 0 =>
                $"Unknown command '{word}'. The commands are {string.Join(", ", command.Subcommands.Select(c => c.Name))}.",
            { Errors: [var first, ..] } => first.Message,
            _ => null,
        };
        if (problem is not null)
        {
            throw new FormatException($"{problem} See '{PathOf(command)} --help'.");
        }
    }

    private static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{PathOf(parent)} {command.Name}" : Help.ProgramName;
}
