using CasioEmu.Devices.Tests.Support;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

/// <summary>The win-x64 build under Wine, whose WASAPI plays into PulseAudio.</summary>
public sealed class WineTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void The_windows_build_plays_through_wasapi_in_tune_at_the_device_rate()
    {
        var pulse = new PulseServer(sandbox, sampleRate: 44100);
        var wine = new WinePrefix(sandbox);
        string font = WinePrefix.PathOf(Sines.WriteFont(sandbox.File("sines.sf2")));
        RunningProgram serve = wine.Start(PublishForWindows(), "serve", "--dry", "--soundfont", font, "--midi-in", "-");
        serve.WaitFor(Casioemu.Ready);
        Assert.Matches(@"Audio: WASAPI \(.*\), 44100 Hz", serve.Errors);

        PulseRecorder speakers = pulse.Record();
        serve.Write([.. Organ, .. On(81)]);
        Hear.Key(81, speakers.WaitForPitchHertz());

        serve.CloseInput();
        Assert.Equal(0, serve.WaitForExit());
    }

    /// <summary>A build folder of its own keeps this restore out of the ordinary build, and makes a second run quick.</summary>
    private static string PublishForWindows()
    {
        string folder = Path.Combine(Needs.RepositoryRoot, "artifacts", "wine");
        string[] arguments =
        [
            "publish", Path.Combine(Needs.RepositoryRoot, "src", "CasioEmu.Cli"), "--runtime", "win-x64", "--self-contained",
            "--artifacts-path", folder, "--output", Path.Combine(folder, "program"), "--verbosity", "quiet",
            "-p:RunAnalyzers=false", "-p:FetchSamples=false", $"-p:SamplesRoot={Path.Combine(folder, "no-samples")}", "-nodeReuse:false",
        ];
        using var publish = new RunningProgram(Needs.Program("dotnet"), arguments, new Dictionary<string, string>());
        Assert.True(publish.WaitForExit(10 * Patiently.Limit) == 0, publish.Output);
        return Path.Combine(folder, "program", "casioemu.exe");
    }
}
