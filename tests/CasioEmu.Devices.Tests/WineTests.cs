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
        string program = Path.Combine(CrossBuild.For("win-x64"), "casioemu.exe");
        RunningProgram serve = wine.Start(program, "serve", "--dry", "--soundfont", font, "--midi-in", "-");
        serve.WaitFor(Casioemu.Ready);
        Assert.Matches(@"Audio: WASAPI \(.*\), 44100 Hz", serve.Errors);

        PulseRecorder speakers = pulse.Record();
        serve.Write([.. Organ, .. On(81)]);
        Hear.Key(81, speakers.WaitForPitchHertz());

        serve.CloseInput();
        Assert.Equal(0, serve.WaitForExit());
    }
}
