namespace CasioEmu.Devices.Tests.Support;

/// <summary>Publishes the program for another system, without the concert samples.</summary>
internal static class CrossBuild
{
    private static readonly Lock Building = new();
    private static readonly HashSet<string> Built = [];

    /// <summary>
    /// Returns its folder. One build folder for all systems keeps their restores out of the ordinary build, and compiles
    /// the libraries once.
    /// </summary>
    public static string For(string runtime)
    {
        string folder = Path.Combine(Needs.RepositoryRoot, "artifacts", "cross");
        string[] arguments =
        [
            "publish", Path.Combine(Needs.RepositoryRoot, "src", "CasioEmu.Cli"), "--runtime", runtime, "--self-contained",
            "--artifacts-path", folder, "--output", Path.Combine(folder, runtime), "--verbosity", "quiet", "-nodeReuse:false",
            "-p:RunAnalyzers=false", "-p:FetchSamples=false", $"-p:SamplesRoot={Path.Combine(folder, "no-samples")}",
        ];
        lock (Building)
        {
            if (!Built.Contains(runtime))
            {
                using var publish = new RunningProgram(Needs.Program("dotnet"), arguments, new Dictionary<string, string>());
                Assert.True(publish.WaitForExit(10 * Patiently.Limit) == 0, publish.Output);
                Built.Add(runtime);
            }
        }

        return Path.Combine(folder, runtime);
    }
}
