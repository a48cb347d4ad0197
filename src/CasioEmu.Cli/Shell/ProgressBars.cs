using CasioEmu.Files.Text;
using Spectre.Console;

namespace CasioEmu.Cli.Shell;

/// <summary>Progress bars on a terminal. They leave no trace when the work ends.</summary>
internal sealed class ProgressBars(IAnsiConsole console, ProgressContext context) : IProgressBars
{
    private const int LongestLabel = 36;
    private const string EraseBelow = "\e[J";

    public static T Show<T>(TextWriter terminal, Func<ProgressBars, T> work)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new ErrorOutput(terminal),
            Interactive = InteractionSupport.Yes,
        });
        return console.Progress()
            .AutoClear(true)
            .HideCompleted(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context => work(new ProgressBars(console, context)));
    }

    public IProgress<double> Add(string label)
    {
        string text = SafeText.Clean(label.Length > LongestLabel ? $"{label[..(LongestLabel - 3)]}..." : label);
        return new Bar(new Lazy<ProgressTask>(() => context.AddTask(Markup.Escape(text), maxValue: 1)));
    }

    /// <summary>The bars are erased first, or their remains would show beside a line that wraps.</summary>
    public void WriteLineAbove(string line) =>
        console.Write(console.Profile.Capabilities.Ansi ? new ControlCode($"{EraseBelow}{line}\r\n") : new Text($"{line}\n"));

    private sealed class Bar(Lazy<ProgressTask> task) : IProgress<double>
    {
        public void Report(double value) => task.Value.Value = value;
    }

    /// <summary>Spectre takes only the console's own writers for a terminal.</summary>
    private sealed class ErrorOutput(TextWriter writer) : IAnsiConsoleOutput
    {
        private readonly AnsiConsoleOutput console = new(Console.Error);

        public TextWriter Writer => writer;

        public bool IsTerminal => true;

        public int Width => console.Width;

        public int Height => console.Height;

        public void SetEncoding(System.Text.Encoding encoding)
        {
        }
    }
}
