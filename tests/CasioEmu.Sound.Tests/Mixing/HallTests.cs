using CasioEmu.Sound.Effects.Halls;

namespace CasioEmu.Sound.Tests.Mixing;

public sealed class HallTests
{
    public static TheoryData<string> Halls => [.. Enum.GetNames<Hall>().Skip(1)];

    [Theory]
    [MemberData(nameof(Halls))]
    public void A_tail_is_dense_wide_and_free_of_ringing(string hall)
    {
        Recording response = Response(HallSettings.Default with { Hall = Enum.Parse<Hall>(hall) }, seconds: 4);
        double decay = response.DecaySeconds();
        Recording tail = response.Between(0.1 + (decay / 5), 0.1 + (decay * 0.6));

        // In noise, 32% of the samples lie beyond one standard deviation; among sparse echoes far fewer do.
        Recording moment = tail.Between(0, 0.04).LeftOnly;
        double deviation = Math.Pow(10, moment.RmsDecibels() / 20);
        Assert.InRange(moment.Left.ToArray().Count(sample => Math.Abs(sample) > deviation) / (double)moment.Frames, 0.26, 0.37);
        Assert.InRange(tail.StereoCorrelation(), -0.2, 0.2);

        // The tallest of this many bins of noise stands about 7 dB above their mean. A mode that rings stands 20 dB or more.
        double[] powers = [.. tail.Bins().Where(bin => bin.Hertz is > 300 and < 1500).Select(bin => bin.Power)];
        Assert.InRange(10 * Math.Log10(powers.Max() / powers.Average()), 0, 13);
    }

    [Theory]
    [InlineData(8000)]
    [InlineData(22050)]
    [InlineData(44100)]
    [InlineData(192000)]
    public void A_hall_is_as_long_and_as_loud_at_every_sample_rate(int sampleRate)
    {
        static Recording Burst(int rate)
        {
            Desk desk = InHall(HallSettings.Default, rate);
            return desk.Play(2, Desk.Mono(t => t < 0.1 ? 0.2 * Math.Sin(Math.Tau * (200 + (5000 * t)) * t) : 0)).From(0.15);
        }

        Assert.Equal(Burst(48000).DecaySeconds(), Burst(sampleRate).DecaySeconds(), 0.15);
        Assert.Equal(Burst(48000).RmsDecibels(), Burst(sampleRate).RmsDecibels(), 1.5);
    }

    [Fact]
    public void The_first_echo_comes_later_in_a_larger_space()
    {
        int[] onsets = [.. new[] { Hall.Room, Hall.Salon, Hall.StandardHall, Hall.BritishStadium }
            .Select(hall => Response(HallSettings.Default with { Hall = hall }, 0.3).OnsetFrame(aboveDecibels: -60))];

        Assert.Equal(onsets.Distinct().Order(), onsets);
    }

    [Fact]
    public void Time_stretches_the_decay()
    {
        double normal = Response(HallSettings.Default, 3).DecaySeconds();

        Assert.True(Response(HallSettings.Default with { Time = 0 }, 3).DecaySeconds() < normal / 2);
        Assert.True(Response(HallSettings.Default with { Time = 1 }, 5).DecaySeconds() > normal * 2);
    }

    [Fact]
    public void Early_reflection_sets_the_first_echoes_and_leaves_the_tail()
    {
        Recording none = Response(HallSettings.Default with { EarlyReflection = 0 }, 1);
        Recording full = Response(HallSettings.Default with { EarlyReflection = 1 }, 1);

        Assert.True(full.Between(0, 0.1).RmsDecibels() > none.Between(0, 0.1).RmsDecibels() + 3);
        Assert.Equal(none.From(0.4).RmsDecibels(), full.From(0.4).RmsDecibels(), 0.01);
    }

    [Fact]
    public void High_damp_darkens_the_late_tail_and_tone_darkens_all_of_it()
    {
        static (double Early, double Late) Treble(HallSettings settings)
        {
            Recording response = Response(settings, 1);
            return (response.Between(0, 0.08).BandDecibels(4000, 8000), response.From(0.6).BandDecibels(4000, 8000));
        }

        (double Early, double Late) normal = Treble(HallSettings.Default);
        (double Early, double Late) damped = Treble(HallSettings.Default with { HighDamp = 0.2f });
        (double Early, double Late) dull = Treble(HallSettings.Default with { Tone = 0.2f });

        Assert.Equal(normal.Early, damped.Early, 1.0);
        Assert.True(damped.Late < normal.Late - 15);
        Assert.True(dull.Early < normal.Early - 8 && dull.Late < normal.Late - 8);
    }

    [Fact]
    public void Hall_off_returns_nothing()
    {
        Assert.Equal(-1, Response(HallSettings.Default with { Hall = Hall.Off }, 0.5).OnsetFrame());
    }

    [Fact]
    public void The_last_of_several_quick_changes_is_the_hall_that_stays()
    {
        Desk desk = InHall(HallSettings.Default);
        foreach (Hall hall in new[] { Hall.FrenchCathedral, Hall.Off, Hall.DutchChurch, Hall.Room })
        {
            desk.Mixer.SetHall(HallSettings.Default with { Hall = hall });
            desk.Play(0.03, Desk.Hiss());
        }

        desk.Play(0.5, Desk.Hiss());

        Assert.InRange(desk.Play(1).From(0.02).DecaySeconds(), 0.3, 0.6);
    }

    private static Desk InHall(HallSettings settings, int sampleRate = 48000)
    {
        var desk = new Desk(sampleRate);
        desk.Mixer.SetHall(settings);
        desk.Strip.SetSends(1, 0);
        return desk;
    }

    private static Recording Response(HallSettings settings, double seconds) =>
        InHall(settings).Play(seconds, Desk.Impulse).From(0.0015);
}
