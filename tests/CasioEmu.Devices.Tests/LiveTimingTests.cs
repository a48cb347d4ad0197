using CasioEmu.Devices.Tests.Support;
using CasioEmu.FrontPanel;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

public sealed class LiveTimingTests
{
    [Theory]
    [InlineData(64)]
    [InlineData(480)]
    [InlineData(4096)]
    public void A_large_audio_buffer_gives_more_latency_and_the_same_rhythm(int bufferFrames)
    {
        using var rig = new Rig(bufferFrames);
        FakeDevice keyboard = rig.Midi.PlugIn("Keys").Connected();
        double[] strikes = [0.0503, 0.1511, 0.2937, 0.3402, 0.5129, 0.6666];
        var messages = new Queue<(double Seconds, byte[] Bytes)>(
            strikes.SelectMany(at => new[] { (at, On(69)), (at + 0.01, AllSoundOff) }));
        double start = rig.Time.Seconds;
        for (int frame = 0; frame < 48000; frame += bufferFrames)
        {
            while (messages.TryPeek(out var next) && next.Seconds < frame / 48000.0)
            {
                rig.Time.Seconds = start + next.Seconds;
                keyboard.Send(messages.Dequeue().Bytes);
            }

            rig.Time.Seconds = start + (frame / 48000.0);
            rig.Callback();
        }

        Recording heard = rig.Heard;
        int OnsetAfter(int frame) => frame + heard.Slice(frame..).OnsetFrame();
        double[] delays = [.. strikes.Select(at => OnsetAfter((int)(at * 48000) + bufferFrames) - (at * 48000))];
        Assert.InRange(delays.Max() - delays.Min(), 0, 1);
        Assert.InRange(delays.Min(), bufferFrames + 1, bufferFrames + 48);
    }

    [Fact]
    public void A_command_and_a_key_posted_in_one_buffer_act_in_their_order()
    {
        using var rig = new Rig(4096);
        rig.Play(0.1);
        rig.Session.PostKeyboard(On(60));
        rig.Time.Seconds += 0.001;
        rig.Session.Post(Sines.Set("transpose", "7"));
        rig.Time.Seconds += 0.001;
        rig.Session.PostKeyboard(On(72));

        Recording heard = rig.Play(0.6).From(0.3);
        Assert.True(heard.DecibelsAt(Pitch.OfKey(60)) > heard.DecibelsAt(Pitch.OfKey(67)) + 30);
        Assert.True(heard.DecibelsAt(Pitch.OfKey(79)) > heard.DecibelsAt(Pitch.OfKey(72)) + 30);
    }

    [Fact]
    public void Posting_playing_and_reading_make_no_garbage()
    {
        using var rig = new Rig(hardwareRoute: RealTime.InputRoute.Keyboard);
        FakeDevice keyboard = rig.Midi.PlugIn("Keys").Connected();
        rig.Session.Monitor.IsEnabled = true;
        float[] buffer = new float[512];
        byte[] ask = Hex(AskTuning);
        Command command = Sines.Set("transpose", "1");
        int monitored = 0;
        RealTime.MonitorHandler count = (_, _, _) => monitored++;
        long Round()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (byte key = 21; key <= 108; key++)
            {
                keyboard.Send(0x90, key, 80, 0xFE, 0x80, key, 64);
                rig.Session.PostKeyboard([0xB0, 64, key]);
                rig.Session.PostMidiIn(ask);
                rig.Session.Post(command);
                rig.Time.Seconds += 256.0 / 48000;
                rig.Card.Pull(buffer);
                rig.Session.LatestSnapshot();
                rig.Session.Monitor.Drain(count);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Round();
        Assert.Equal(0, Round());
        Assert.True(monitored > 2 * 88 * 5);
    }
}
