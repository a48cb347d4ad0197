namespace CasioEmu.Sound.Tests.Measuring;

/// <summary>Every other test trusts these measurements, so they are checked against sounds made from formulas.</summary>
public sealed class MeasuringTests
{
    private const int Rate = 48000;

    [Theory]
    [InlineData(55.3)]
    [InlineData(441.7)]
    [InlineData(9001)]
    public void A_sine_measures_as_its_formula(double hertz)
    {
        Recording sine = Make(t => 0.1 * Math.Sin(2 * Math.PI * hertz * t));

        Assert.Equal(0, Pitch.Cents(sine.PitchHertz(), hertz), 0.05);
        Assert.Equal(-20, sine.PeakDecibels(), 0.05);
        Assert.Equal(-20, sine.DecibelsAt(hertz), 0.05);
        Assert.Equal(-23, sine.RmsDecibels(), 0.05);
        Assert.Equal(-23, sine.BandDecibels(hertz - 10, hertz + 10), 0.05);
        Assert.Equal(hertz, sine.CentroidHertz(), 0.5);
        Assert.Empty(sine.ClickSeconds());
    }

    [Fact]
    public void A_weak_fundamental_is_found_beside_a_strong_overtone()
    {
        Recording tone = Make(t => (0.1 * Math.Sin(2 * Math.PI * 201 * t)) + (0.3 * Math.Sin(2 * Math.PI * 404 * t)));

        Assert.Equal(201, tone.PitchHertz(nearHertz: 200), 0.01);
        Assert.Equal(0.9, tone.BandShare(300, 500), 0.001);
    }

    [Fact]
    public void Onset_and_decay_time_follow_the_envelope()
    {
        Recording note = Make(t => t < 0.25 ? 0 : Math.Pow(10, -3 * (t - 0.25) / 0.6) * Math.Cos(6000 * (t - 0.25)));

        Assert.Equal(Rate / 4, note.OnsetFrame());
        Assert.Equal(0.6, note.From(0.25).DecaySeconds(), 0.01);
    }

    [Fact]
    public void A_small_jump_in_level_is_a_click_and_a_short_fade_is_not()
    {
        static double Tone(double t) => 0.5 * Math.Cos(2 * Math.PI * 440 * t);

        Assert.Equal(0.5, Make(t => Tone(t) * (t < 0.5 ? 1 : 0.99)).ClickSeconds()[0], 0.002);
        Assert.Empty(Make(t => Tone(t) * Math.Clamp((0.505 - t) / 0.005, 0, 1)).ClickSeconds(floorDecibels: -56));
    }

    private static Recording Make(Func<double, double> atSeconds) =>
        Recording.FromMono(Enumerable.Range(0, Rate).Select(frame => (float)atSeconds((double)frame / Rate)).ToArray(), Rate);
}
