using CasioEmu.Devices.Tests.Support;
using static CasioEmu.Devices.Tests.Support.Bytes;
using static CasioEmu.TestKit.PipeWireServer;

namespace CasioEmu.Devices.Tests;

/// <summary>The real program on a real PipeWire, through its libjack and through its PulseAudio server.</summary>
[Trait("Category", "Slow")]
public sealed class PipeWireTests : IDisposable
{
    private const string Headphones = "Headphones";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_buffer_is_the_one_asked_for_with_or_without_pw_jack_until_another_is_forced(bool typesPwJack)
    {
        PipeWireServer desktop = StartDesktop();
        string[] arguments = ["serve", "--buffer", "128", .. Casioemu.DrySines(sandbox)];
        RunningProgram serve = typesPwJack ? sandbox.Start("pw-jack", [Casioemu.Path, .. arguments]) : Casioemu.Start(sandbox, arguments);

        serve.WaitFor(Casioemu.Ready);
        serve.WaitFor("Audio: PipeWire's JACK (Speakers), 48000 Hz, 128 frames");
        Assert.Equal(["128/48000"], desktop.RequestedLatencies());
        Assert.DoesNotContain("warning", serve.Errors);

        desktop.ForceBuffer(512);
        serve.WaitFor("48000 Hz, 512 frames");
    }

    [Fact]
    public void Its_pulseaudio_server_is_asked_for_no_more_than_the_buffer()
    {
        PipeWireServer desktop = StartDesktop();
        Casioemu.Serve(sandbox, "--audio", "miniaudio");
        Patiently.Until(() => desktop.RequestedLatencies().Length > 0, "the stream");
        Assert.Matches("^(128|256)/48000$", Assert.Single(desktop.RequestedLatencies()));
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("miniaudio")]
    public void The_sound_follows_a_replaced_sink_a_new_default_and_a_restart(string backend)
    {
        PipeWireServer desktop = StartDesktop();
        RunningProgram serve = Casioemu.Serve(sandbox, "--audio", backend, "--buffer", "2048", "--midi-in", "-");
        HearOn(desktop, Speakers, serve, key: 69);

        desktop.RemoveSink(Speakers);
        desktop.AddSink(Speakers);
        HearOn(desktop, Speakers, serve, key: 72);

        desktop.AddSink(Headphones);
        desktop.SetDefault(Headphones);
        HearOn(desktop, Headphones, serve, key: 76);

        desktop.RemoveSink(Headphones);
        HearOn(desktop, Speakers, serve, key: 79);

        desktop.Stop();
        serve.WaitFor("Audio is lost");
        desktop.Start();
        HearOn(desktop, Speakers, serve, key: 81);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("miniaudio")]
    public void A_sink_that_was_named_is_kept_whatever_the_default_and_is_taken_again_when_it_is_back(string backend)
    {
        PipeWireServer desktop = StartDesktop();
        desktop.AddSink(Headphones);
        desktop.SetDefault(Speakers);
        RunningProgram serve = Casioemu.Serve(sandbox, "--audio", backend, "--audio-device", "head", "--buffer", "2048", "--midi-in", "-");
        HearOn(desktop, Headphones, serve, key: 69);

        desktop.RemoveSink(Headphones);
        desktop.AddSink(Headphones);
        HearOn(desktop, Headphones, serve, key: 74);
    }

    private static void HearOn(PipeWireServer desktop, string sink, RunningProgram serve, int key)
    {
        desktop.WaitUntilPlayingOn(sink);
        serve.Write([.. AllSoundOff, .. Organ, .. On(key)]);
        Patiently.Until(
            () =>
            {
                using PulseRecorder speakers = desktop.Record(sink);
                return Math.Abs(Pitch.Cents(speakers.WaitForPitchHertz(0.4), Pitch.OfKey(key))) < 8;
            },
            $"key {key} on {sink}",
            () => serve.Errors);
    }

    private PipeWireServer StartDesktop()
    {
        Needs.SlowTests();
        return new PipeWireServer(sandbox);
    }
}
