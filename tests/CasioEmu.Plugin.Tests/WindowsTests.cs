using System.Text.Json;

namespace CasioEmu.Plugin.Tests;

/// <summary>The cross-linked Windows library, in our own host under Wine.</summary>
[Trait("Category", "Slow")]
public sealed class WindowsTests : IDisposable
{
    private readonly HostProgram host = new();

    public void Dispose() => host.Dispose();

    /// <summary>One test, because making a Wine prefix takes longer than all of it.</summary>
    [Fact]
    public void The_Windows_build_seeds_its_stack_cookie_and_plays_as_the_library_does()
    {
        string bundles = WinePrefix.PathOf(Rig.Built("win-x64"));
        string program = PublishHost();
        var wine = new WinePrefix(host.Sandbox);
        host.Sandbox.Environment["CASIOEMU_CACHE"] = WinePrefix.PathOf(SharedCache.Folder);
        JsonElement Run(PluginFormat format, params string[] command) =>
            HostProgram.Findings(wine.Start(program, [bundles, $"{format}", .. command]));

        JsonElement first = Run(PluginFormat.Vst3, "cookie"), second = Run(PluginFormat.Vst3, "cookie");
        JsonElement[] cookies = [first.GetProperty("stored"), first.GetProperty("loaded"), second.GetProperty("loaded")];
        Assert.Distinct(cookies.Select(cookie => cookie.GetUInt64()));

        (string song, string sound) = (host.Save(Sounds.Medley), host.Sandbox.File("sound.f32"));
        foreach (PluginFormat format in Enum.GetValues<PluginFormat>())
        {
            JsonElement findings = Run(format, "bounce", WinePrefix.PathOf(song), WinePrefix.PathOf(sound));
            Assert.Equal("Ready", findings.GetProperty("Status").GetString());
            Sounds.AreSame(new Instrument(Rig.Concert).Hear(Song.Open(song), 2), HostProgram.ReadFloats(sound).Between(0, 2));
        }

        Assert.Equal(10, Run(PluginFormat.Vst3, "reload", "100").GetProperty("heard").GetInt32());
        Assert.Equal(0, Run(PluginFormat.Vst3, "disturb", WinePrefix.PathOf(song), "5").GetProperty("AudioThreadBytes").GetInt64());
    }

    /// <summary>In the build folder of tools/make-plugins, where the libraries are compiled already.</summary>
    private static string PublishHost()
    {
        string build = Path.Join(Needs.RepositoryRoot, "artifacts", "plugin-build");
        string project = Path.Join(Needs.RepositoryRoot, "tests", "CasioEmu.PluginHost");
        using var publish = new RunningProgram(
            Needs.Program("dotnet"),
            ["publish", project, "-r", "win-x64", "--self-contained", "--artifacts-path", build, "-p:RunAnalyzers=false", "-nodeReuse:false"],
            new Dictionary<string, string>());
        Assert.True(publish.WaitForExit(10 * Patiently.Limit) == 0, publish.Output);

        // The plug-in must find the samples in its own bundle, and none beside its host.
        string published = Path.Join(build, "publish", "CasioEmu.PluginHost", "release_win-x64");
        Directory.Delete(Path.Join(published, "samples"), recursive: true);
        return Path.Join(published, "CasioEmu.PluginHost.exe");
    }
}
