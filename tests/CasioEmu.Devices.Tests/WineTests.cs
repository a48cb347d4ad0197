using System.Reflection.PortableExecutable;
using CasioEmu.Devices.Tests.Support;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

/// <summary>The win-x64 build under Wine, whose WASAPI plays into PulseAudio.</summary>
public sealed class WineTests : IDisposable
{
    private const string PianoLauncher = "CasioEmu Piano.exe";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void The_windows_build_plays_through_wasapi_in_tune_at_the_device_rate()
    {
        var pulse = new PulseServer(sandbox, sampleRate: 44100);
        var wine = new WinePrefix(sandbox);
        string font = WinePrefix.PathOf(Sines.WriteFont(sandbox.File("sines.sf2")));
        string program = Path.Combine(CrossBuild.For("win-x64"), "casioemu.exe");
        RunningProgram serve = wine.Start(program, "serve", "--dry", "--soundfont", font, "--midi-in", "-");
        serve.WaitFor(Casioemu.Ready);
        Assert.Matches(@"Audio: WASAPI \(.*\), 44100 Hz", serve.Errors);

        PulseRecorder speakers = pulse.Record();
        serve.Write([.. Organ, .. On(81)]);
        Hear.Key(81, speakers.WaitForPitchHertz());

        serve.CloseInput();
        Assert.Equal(0, serve.WaitForExit());

        // The piano's own launcher starts the same program.
        RunningProgram piano = wine.Start(Path.Combine(CrossBuild.For("win-x64"), PianoLauncher), "models");
        Assert.Equal(0, piano.WaitForExit());
        Assert.Contains("gp-510bp", piano.Output);
    }

    [Theory]
    [Trait("Category", "Slow")]
    [InlineData("casioemu.exe", Subsystem.WindowsCui)]
    [InlineData(PianoLauncher, Subsystem.WindowsGui)]
    public void Windows_gives_a_console_to_the_command_line_and_none_to_the_piano(string launcher, Subsystem subsystem)
    {
        Needs.SlowTests();
        using FileStream file = File.OpenRead(Path.Combine(CrossBuild.For("win-x64"), launcher));
        Assert.Equal(subsystem, new PEHeaders(file).PEHeader!.Subsystem);
    }
}
