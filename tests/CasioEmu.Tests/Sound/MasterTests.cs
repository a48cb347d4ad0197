using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.SystemExclusive;

namespace CasioEmu.Tests.Sound;

public sealed class MasterTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    public void All_88_keys_at_full_velocity_under_the_pedal_never_clip(double gainDecibels)
    {
        Player piano = Studio.Open(new() { GainDecibels = gainDecibels }, "brilliance=3", "damper-resonance=type10");
        byte[] allKeys =
            [0xB0, 7, 127, 0xB0, 64, 127, .. Enumerable.Range(21, 88).SelectMany(key => new byte[] { 0x90, (byte)key, 127 })];

        Assert.InRange(piano.Play(0.5, allKeys).Then(piano.Play(1, allKeys)).PeakDecibels(), -3, -0.1);
    }

    [Theory]
    [InlineData(16000)]
    [InlineData(44100)]
    [InlineData(192000)]
    public void The_limiter_delays_a_note_by_no_more_than_one_and_a_half_milliseconds(int sampleRate)
    {
        Player full = Studio.Open(new() { SampleRate = sampleRate }, "key-on-action-noise=off");
        Player dry = Studio.Open(new() { SampleRate = sampleRate, Dry = true });
        int delay = full.Play(0.02, 0x90, 60, 100).OnsetFrame() - dry.Play(0.02, 0x90, 60, 100).OnsetFrame();

        Assert.Equal(full.Instrument.LatencyFrames, delay);
        Assert.InRange((double)delay / sampleRate, 0, 0.0015);
    }

    [Fact]
    public void Volume_sync_lifts_the_bass_only_as_the_volume_falls()
    {
        static double Lift(int volume)
        {
            double Bass(string strength) => Studio.Open(new(), $"master-volume={volume}", $"volume-sync-eq={strength}")
                .Play(0.3, 0x90, 36, 100).BandDecibels(40, 150);
            return Bass("strong") - Bass("off");
        }

        Assert.Equal(0, Lift(127));
        Assert.InRange(Lift(64), 1, Lift(20) - 2);
    }

    [Fact]
    public void Headphone_mode_narrows_the_image_only_on_headphones()
    {
        static Recording Chord(bool headphones, string mode) =>
            Studio.Open(new() { Headphones = headphones }, $"headphone-mode={mode}").Play(0.4, 0x90, 48, 90, 0x90, 64, 90);

        Assert.True(Chord(true, "on").StereoCorrelation() > Chord(true, "off").StereoCorrelation() + 0.01);
        Assert.True(Chord(false, "on").IsIdenticalTo(Chord(true, "off")));
    }

    [Fact]
    public void The_effects_fall_asleep_after_their_tails()
    {
        Player piano = Studio.Open(new());
        piano.Play(0.3, 0xB0, 93, 127, 0xB0, 64, 127, 0x90, 60, 127);
        piano.Play(1, 0x80, 60, 64, 0xB0, 64, 0);
        Assert.False(piano.Instrument.IsSilent);

        piano.Play(4);
        Assert.True(piano.Instrument.IsSilent);
        Assert.Equal(-1, piano.Play(0.1).OnsetFrame());
    }

    [Fact]
    public void Changing_any_effect_while_playing_allocates_nothing()
    {
        byte[][] changes = [.. ModelTable.Find("gp-510bp").Parameters
            .Where(row => row.Topic is Topic.Reverb or Topic.Chorus or Topic.Acoustics or Topic.Output)
            .Where(row => row.Category != Category.Panel)
            .SelectMany(row => new[] { row.Scale.Lowest, row.Scale.Highest, row.Default }
                .Select(value => ParameterMessage.Send(row, value, 0x7F).ToArray()))];
        Player piano = Studio.Open(new() { Headphones = true });
        byte[] notes = [0xB0, 93, 100, 0xB0, 64, 127, 0x90, 60, 100, 0x80, 60, 64];
        float[] buffer = new float[2 * 4000];
        long AllocatedByAllChanges()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (byte[] change in changes)
            {
                piano.Instrument.Send(notes);
                piano.Instrument.Send(change);
                piano.Instrument.Render(buffer);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedByAllChanges();
        Assert.Equal(0, AllocatedByAllChanges());
    }
}
