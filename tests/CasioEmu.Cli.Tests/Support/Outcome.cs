namespace CasioEmu.Cli.Tests.Support;

/// <summary>How a run of the program ended.</summary>
public sealed record Outcome(int ExitCode, byte[] OutputBytes, string Errors)
{
    public string Output => System.Text.Encoding.UTF8.GetString(OutputBytes);

    public string[] OutputLines => Lines(Output);

    public string[] ErrorLines => Lines(Errors);

    public Outcome Succeeds()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Errors}");
        return this;
    }

    /// <summary>The run printed no result and one line of error, which holds each of these.</summary>
    public void FailsWith(int exitCode, params string[] phrases)
    {
        Assert.Equal("", Output);
        string line = Assert.Single(ErrorLines);
        Assert.StartsWith("error: ", line);
        Assert.DoesNotContain("Exception", line);
        Assert.All(phrases, phrase => Assert.Contains(phrase, line));
        Assert.Equal(exitCode, ExitCode);
    }

    private static string[] Lines(string text) => text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
