using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Xunit;

namespace CasioEmu.TestKit;

/// <summary>What a test needs from the machine. A missing thing skips the test, or fails it under <c>CI=true</c>.</summary>
public static class Needs
{
    private static readonly ConcurrentDictionary<string, bool> ToldReasons = new();

    public static string RepositoryRoot { get; } = FindRepositoryRoot();

    public static void That([DoesNotReturnIf(false)] bool present, string reason)
    {
        if (present)
        {
            return;
        }

        if (Environment.GetEnvironmentVariable("CI") == "true")
        {
            Assert.Fail(reason);
        }

        Skip(reason);
    }

    /// <summary>For a test of the category "Slow", which runs only where it is asked for.</summary>
    public static void SlowTests()
    {
        if (Environment.GetEnvironmentVariable("CASIOEMU_SLOW_TESTS") != "1")
        {
            Skip("It is slow. Set CASIOEMU_SLOW_TESTS=1 to run it, as .ci/run does.");
        }
    }

    /// <summary>The full path of a file or folder in the test corpus.</summary>
    public static string Corpus(string relativePath)
    {
        string path = Path.GetFullPath(Path.Combine(RepositoryRoot, "../shared/corpus", relativePath));
        That(Path.Exists(path), $"The test corpus has no {relativePath}.");
        return path;
    }

    /// <summary>The full path of a program on PATH.</summary>
    public static string Program(string name)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        That(path is not null, $"{name} is not installed.");
        return path;
    }

    [DoesNotReturn]
    private static void Skip(string reason)
    {
        // A plain `dotnet test` names a skipped test but hides its reason.
        if (ToldReasons.TryAdd(reason, true))
        {
            TestContext.Current.SendDiagnosticMessage($"Skipping: {reason}");
        }

        Assert.Skip(reason);
    }

    private static string FindRepositoryRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "CasioEmu.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run from inside a checkout.");
        }

        return folder.FullName;
    }
}
