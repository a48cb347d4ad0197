using CasioEmu.Sound.Effects;
using CasioEmu.Sound.Mixing;

namespace CasioEmu.Sound.Tests.Mixing;

public sealed class ModulationTests
{
    public static TheoryData<string> Kinds => [.. Enum.GetNames<ChorusKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_chorus_adds_a_clean_detuned_copy_of_about_the_same_level(string kind)
    {
        ChorusSettings settings = ChorusSettings.Default with { Kind = Enum.Parse<ChorusKind>(kind) };
        Recording copy = Copy(settings, Desk.Sine(1000)).From(0.2);

        Assert.InRange(copy.BandShare(950, 1050), 0.9999, 1);
        Assert.InRange(copy.BandShare(999.5, 1000.5), 0, 0.7);
        Assert.Equal(
            0, Copy(settings, Desk.Hiss()).BandDecibels(100, 3000) - new Desk().Play(3, Desk.Hiss()).BandDecibels(100, 3000), 1.5);
    }

    [Fact]
    public void Rate_and_depth_each_widen_the_detuning()
    {
        static double Outside(ChorusSettings settings) => 1 - Copy(settings, Desk.Sine(1000)).BandShare(990, 1010);

        Assert.InRange(Outside(ChorusSettings.Default), 0, 0.01);
        Assert.InRange(Outside(ChorusSettings.Default with { Rate = 0.3f }), 0.5, 1);
        Assert.InRange(Outside(ChorusSettings.Default with { Depth = 1 }), 0.5, 1);
    }

    [Fact]
    public void Feedback_repeats_the_copy_and_tone_dulls_it()
    {
        ChorusSettings light = ChorusSettings.Default with { Kind = ChorusKind.Light };

        Assert.InRange(Copy(light, Desk.Impulse).From(0.05).PeakDecibels(), -300, -120);
        Assert.InRange(Copy(light with { Feedback = 1 }, Desk.Impulse).From(0.05).PeakDecibels(), -50, 0);
        Assert.True(Copy(light with { Tone = 0 }, Desk.Hiss()).CentroidHertz() < Copy(light, Desk.Hiss()).CentroidHertz() / 3);
    }

    [Fact]
    public void Send_to_reverb_gives_the_copy_a_tail()
    {
        Assert.InRange(Copy(ChorusSettings.Default with { SendToReverb = 1 }, Desk.Impulse).From(0.4).PeakDecibels(), -80, -30);
        Assert.Equal(Loudness.SilenceDecibels, Copy(ChorusSettings.Default, Desk.Impulse).From(0.4).PeakDecibels(), 60.0);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_chorus_dies_away_with_every_control_at_its_top(string kind)
    {
        foreach (int sampleRate in new[] { 8000, 192000 })
        {
            var desk = new Desk(sampleRate);
            desk.Mixer.SetChorus(new(Enum.Parse<ChorusKind>(kind), 1, 1, 1, 1, 0));
            desk.Strip.SetSends(0, 1);
            desk.Play(0.2, Desk.Hiss());

            Assert.True(desk.Play(3).From(2.9).RmsDecibels() < -55);
        }
    }

    [Theory]
    [InlineData(nameof(DspEffect.Tremolo), 5, 6.5)]
    [InlineData(nameof(DspEffect.VibraphoneTremolo), 3.5, 5)]
    [InlineData(nameof(DspEffect.RotaryFast), 6, 7.5)]
    [InlineData(nameof(DspEffect.RotarySlow), 0.6, 1)]
    public void A_dsp_effect_swings_the_level_at_its_speed_and_keeps_the_loudness(string effect, double fromHertz, double toHertz)
    {
        var desk = new Desk();
        desk.Strip.SetDspEffect(Enum.Parse<DspEffect>(effect));
        Recording sound = desk.Play(5, Desk.Sine(4000)).LeftOnly;
        double[] levels = sound.EnvelopeDecibels(0.01);
        double mean = levels.Average();

        Assert.InRange(
            Recording.FromMono(levels.Select(level => (float)(level - mean)).ToArray(), 100).PitchHertz(), fromHertz, toHertz);
        Assert.InRange(levels.Max() - levels.Min(), 4, 15);
        Assert.Equal(new Desk().Play(1, Desk.Sine(4000)).RmsDecibels(), sound.RmsDecibels(), 1.5);
    }

    [Fact]
    public void A_rotary_horn_bends_the_pitch_and_makes_mono_wide()
    {
        var desk = new Desk();
        desk.Strip.SetDspEffect(DspEffect.RotaryFast);
        Recording sound = desk.Play(1, Desk.Sine(4000));
        double[] cents = [.. Enumerable.Range(10, 20)
            .Select(i => Pitch.Cents(sound.Between(i * 0.01, (i + 1) * 0.01).LeftOnly.PitchHertz(), 4000))];

        Assert.InRange(cents.Max(), 15, 45);
        Assert.InRange(cents.Min(), -45, -15);
        Assert.InRange(sound.StereoCorrelation(), -0.6, 0.6);
    }

    [Theory]
    [InlineData(nameof(DspEffect.Tremolo))]
    [InlineData(nameof(DspEffect.VibraphoneTremolo))]
    [InlineData(nameof(DspEffect.RotarySlow))]
    public void A_lost_effect_leaves_the_plain_sound(string effect)
    {
        var desk = new Desk();
        desk.Strip.SetDspEffect(Enum.Parse<DspEffect>(effect));
        Recording sound = desk.PlayThrough(() => desk.Strip.SetDspEffect(DspEffect.None), Desk.Sine(440));

        Assert.True(sound.From(0.6).IsIdenticalTo(new Desk().Play(sound.Seconds, Desk.Sine(440)).From(0.6)));
    }

    private static Recording Copy(ChorusSettings settings, Desk.Source source)
    {
        var desk = new Desk();
        desk.Mixer.SetChorus(settings);
        desk.Strip.SetSends(0, 1);
        List<(double, double)> played = [];
        Recording sum = desk.Play(3, seconds =>
        {
            played.Add(source(seconds));
            return played[^1];
        });
        int frame = 0;
        return sum.Minus(new Desk().Play(3, _ => played[frame++]));
    }
}
