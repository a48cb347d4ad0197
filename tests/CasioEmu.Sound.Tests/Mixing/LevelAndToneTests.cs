using CasioEmu.Sound.Mixing;

namespace CasioEmu.Sound.Tests.Mixing;

public sealed class LevelAndToneTests
{
    [Theory]
    [InlineData(8000)]
    [InlineData(44100)]
    [InlineData(192000)]
    public void Below_the_ceiling_the_mixer_only_delays_by_a_millisecond(int sampleRate)
    {
        var desk = new Desk(sampleRate);
        int latency = desk.Mixer.LatencyFrames;
        Recording dry = new Desk(sampleRate, dry: true).Play(0.1, Desk.Hiss(0.4));

        Assert.Equal(0.001, (double)latency / sampleRate, 0.0001);
        Assert.True(desk.Play(0.1, Desk.Hiss(0.4)).Slice(latency..).IsIdenticalTo(dry.Slice(..^latency)));
    }

    [Fact]
    public void A_dry_mixer_applies_only_gain()
    {
        var desk = new Desk(dry: true);
        desk.Mixer.SetMaster(new(Gain: 8, Brilliance: 3, LoudnessLift: 1, Crossfeed: true));
        desk.Mixer.SetAcoustics(new(Lid.Closed, 1, 1, 1, 1, 1, 1, 1, 1));
        desk.Strip.SetVoicing(new(IsPiano: true, 6, 6, 800, 6, Width: 0));
        desk.Strip.SetSends(1, 1);
        desk.Strip.SetDspEffect(DspEffect.Tremolo);
        desk.Strings.KeyDown(60, 1);

        Assert.True(desk.Play(0.2, Desk.Hiss(0.25)).IsIdenticalTo(new Desk(dry: true).Play(0.2, Desk.Hiss(2))));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(-0.4f)]
    [InlineData(0.7f)]
    public void Pan_keeps_the_power_and_both_channels_of_the_source(float pan)
    {
        static Recording Panned(float pan, Desk.Source source)
        {
            var desk = new Desk(dry: true);
            desk.Strip.SetPan(pan);
            return desk.Play(0.1, source);
        }

        Recording sound = Panned(pan, Desk.Sine(500));

        Assert.Equal(Panned(0, Desk.Sine(500)).RmsDecibels(), sound.RmsDecibels(), 0.001);
        Assert.Equal(Math.Sign(pan), Math.Sign(sound.RightOnly.RmsDecibels() - sound.LeftOnly.RmsDecibels()));
        Assert.True(Panned(pan, t => (0, Desk.Sine(500)(t).Right)).RmsDecibels() > sound.RmsDecibels() - 9);
    }

    [Fact]
    public void A_note_with_sends_of_its_own_sounds_as_if_its_strip_had_them()
    {
        Desk byStrip = new(), byNote = new();
        byStrip.Strip.SetSends(0.5f, 0.25f);
        foreach (Desk desk in new[] { byStrip, byNote })
        {
            desk.Strip.SetLevel(0.6f);
            desk.Strip.SetPan(0.4f);
        }

        foreach ((StereoBus bus, float sample) in new[] { (byNote.Strip.ReverbBus, 0.25f), (byNote.Strip.ChorusBus, 0.125f) })
        {
            (bus.Left[0], bus.Right[0], bus.HasSignal) = (sample, sample, true);
        }

        Assert.InRange(byNote.Play(0.3, Desk.Impulse).Minus(byStrip.Play(0.3, Desk.Impulse)).PeakDecibels(), -300, -130);
    }

    [Theory]
    [InlineData(8000)]
    [InlineData(192000)]
    public void The_limiter_never_lets_a_sample_over_full_scale(int sampleRate)
    {
        var random = new Random(2);
        Desk.Source spikes = _ => (Math.Pow(random.NextDouble(), 300) * 40, -Math.Pow(random.NextDouble(), 9000) * 900);

        Assert.InRange(new Desk(sampleRate).Play(2, spikes).PeakDecibels(), -1, -0.1);
    }

    [Fact]
    public void The_limiter_does_not_distort_a_low_note_and_lets_go_afterwards()
    {
        var desk = new Desk();
        Recording loud = desk.Play(1, Desk.Sine(30, amplitude: 4)).From(0.2);

        Assert.InRange(loud.BandShare(25, 35), 0.9999, 1);
        Assert.Equal(-20, desk.Play(1.5, Desk.Sine(30, amplitude: 0.1)).From(1).PeakDecibels(), 0.001);
    }

    [Fact]
    public void A_sample_that_is_no_number_does_not_reach_the_output_or_stay_in_the_filters()
    {
        var desk = new Desk();
        desk.Mixer.SetMaster(new(Gain: 1, Brilliance: 1, LoudnessLift: 0, Crossfeed: true));
        desk.Strip.SetSends(0.1f, 0.1f);
        Recording sound = desk.Play(0.5, t => t == 0.25 ? (double.NaN, double.PositiveInfinity) : Desk.Sine(440)(t));

        Assert.InRange(sound.PeakDecibels(), -13, 0);
        Assert.InRange(sound.From(0.3).PeakDecibels(), -14, -9);
    }

    [Theory]
    [InlineData(22050)]
    [InlineData(192000)]
    public void Each_band_of_a_voicing_acts_on_its_own_range(int sampleRate)
    {
        double Change(StripVoicing voicing, double hertz) =>
            ChangeDecibels(desk => desk.Strip.SetVoicing(voicing), hertz, sampleRate);

        Assert.Equal(6, Change(StripVoicing.Neutral with { BassDecibels = 6 }, 40), 0.3);
        Assert.Equal(0, Change(StripVoicing.Neutral with { BassDecibels = 6 }, 2000), 0.3);
        Assert.Equal(-4, Change(StripVoicing.Neutral with { MidDecibels = -4, MidHertz = 700 }, 700), 0.1);
        Assert.Equal(0, Change(StripVoicing.Neutral with { MidDecibels = -4, MidHertz = 700 }, 60), 0.1);
        Assert.Equal(5, Change(StripVoicing.Neutral with { TrebleDecibels = 5 }, 10000), 0.3);
        Assert.Equal(0, Change(StripVoicing.Neutral with { TrebleDecibels = 5 }, 200), 0.1);
    }

    [Fact]
    public void The_further_the_lid_opens_the_brighter_and_wider_the_piano()
    {
        Recording[] sounds = [.. new[] { Lid.Closed, Lid.SemiOpen, Lid.Default, Lid.FullOpen, Lid.Removed }
            .Select(lid => Desk.Piano(default(AcousticsSettings) with { Lid = lid }).Play(0.3, Desk.Hiss()))];

        Assert.All(sounds.Zip(sounds.Skip(1)), pair =>
        {
            Assert.True(pair.Second.BandDecibels(4000, 9000) > pair.First.BandDecibels(4000, 9000) + 1);
            Assert.True(pair.Second.StereoCorrelation() < pair.First.StereoCorrelation());
        });
    }

    [Fact]
    public void Brilliance_moves_the_treble_and_the_loudness_lift_raises_both_ends()
    {
        static double Change(MasterSettings settings, double hertz) => ChangeDecibels(desk => desk.Mixer.SetMaster(settings), hertz);
        MasterSettings lifted = MasterSettings.Default with { LoudnessLift = 1 };

        Assert.InRange(Change(MasterSettings.Default with { Brilliance = 3 }, 8000), 4, 8);
        Assert.InRange(Change(MasterSettings.Default with { Brilliance = -3 }, 8000), -8, -4);
        Assert.InRange(Change(MasterSettings.Default with { Brilliance = 3 }, 200), -0.2, 0.2);
        Assert.True(Change(lifted, 50) > Change(lifted, 800) + 6 && Change(lifted, 10000) > Change(lifted, 800) + 3);
    }

    [Fact]
    public void Crossfeed_carries_bass_but_little_treble_to_the_other_ear_and_leaves_mono_alone()
    {
        static Recording Fed(Desk.Source source)
        {
            var desk = new Desk();
            desk.Mixer.SetMaster(MasterSettings.Default with { Crossfeed = true });
            return desk.Play(0.3, source);
        }

        static double Leak(double hertz)
        {
            Recording sound = Fed(t => (Desk.Sine(hertz)(t).Left, 0));
            return sound.RightOnly.RmsDecibels() - sound.LeftOnly.RmsDecibels();
        }

        Assert.InRange(Leak(150), -10, -4);
        Assert.InRange(Leak(6000), -40, -20);
        Assert.True(Fed(Desk.Sine(300)).IsIdenticalTo(new Desk().Play(0.3, Desk.Sine(300))));
    }

    private static double ChangeDecibels(Action<Desk> setUp, double hertz, int sampleRate = 48000)
    {
        var desk = new Desk(sampleRate);
        setUp(desk);
        return desk.Play(0.4, Desk.Sine(hertz, amplitude: 0.1)).DecibelsAt(hertz) + 20;
    }
}
