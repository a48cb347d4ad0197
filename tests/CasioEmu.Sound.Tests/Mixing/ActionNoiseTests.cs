using CasioEmu.Sound.Mixing;

namespace CasioEmu.Sound.Tests.Mixing;

public sealed class ActionNoiseTests
{
    private static readonly AcousticsSettings Off = new(Lid.Default, 0, 0, 0, 0, 0, 0, 0, 0);

    [Fact]
    public void Keys_knock_louder_when_they_move_faster()
    {
        static double Knock(AcousticsSettings settings, Action<PianoStrings> move)
        {
            Desk desk = Desk.Piano(settings);
            move(desk.Strings);
            return desk.Play(0.2).RmsDecibels();
        }

        AcousticsSettings on = Off with { KeyOnNoise = 0.5f }, off = Off with { KeyOffNoise = 0.5f };

        Assert.True(Knock(on, strings => strings.KeyDown(60, 1)) > Knock(on, strings => strings.KeyDown(60, 0.3f)) + 10);
        Assert.True(Knock(off, strings => strings.KeyUp(60, 1)) > Knock(off, strings => strings.KeyUp(60, 0.1f)) + 6);
        Assert.Equal(Loudness.SilenceDecibels, Knock(on, strings => strings.KeyUp(60, 1)));
        Assert.Equal(Loudness.SilenceDecibels, Knock(off, strings => strings.KeyDown(60, 1)));
    }

    [Fact]
    public void The_pedal_thumps_and_the_dampers_whisper_louder_for_a_faster_foot()
    {
        AcousticsSettings pedal = Off with { PedalActionNoise = 0.5f }, dampers = Off with { DamperNoise = 0.5f };

        Assert.InRange(Press(pedal, 0.04).CentroidHertz(), 40, 250);
        Assert.InRange(Press(dampers, 0.04).CentroidHertz(), 700, 3000);
        Assert.True(Press(pedal, 0.04).PeakDecibels() > Press(pedal, 1).PeakDecibels() + 6);
        Assert.True(Press(dampers, 0.04).PeakDecibels() > Press(dampers, 1).PeakDecibels() + 6);
    }

    [Fact]
    public void A_foot_that_trembles_makes_no_more_noise()
    {
        Desk desk = Desk.Piano(Off with { PedalActionNoise = 1, DamperNoise = 1 });
        desk.Strings.SetDamperPedal(1, 1);
        desk.Play(1);
        foreach (float depth in new[] { 0.6f, 0.8f, 0.25f, 0.35f, 0.25f, 0.75f })
        {
            desk.Strings.SetDamperPedal(depth, depth);
            Assert.Equal(-1, desk.Play(0.05).OnsetFrame());
        }
    }

    [Fact]
    public void Noises_repeat_between_runs_and_vary_between_strikes()
    {
        static Recording[] Strikes()
        {
            Desk desk = Desk.Piano(Off with { KeyOnNoise = 0.5f });
            return [.. Enumerable.Range(0, 6).Select(_ =>
            {
                desk.Strings.KeyDown(60, 1);
                return desk.Play(0.4);
            })];
        }

        Recording[] first = Strikes();

        Assert.All(first.Zip(Strikes()), pair => Assert.True(pair.First.IsIdenticalTo(pair.Second)));
        Assert.Contains(first, strike => !strike.IsIdenticalTo(first[0]));
    }

    private static Recording Press(AcousticsSettings settings, double seconds)
    {
        const int Steps = 20;
        Desk desk = Desk.Piano(settings);
        Recording sound = desk.Play(0.3);
        for (int step = 1; step <= Steps; step++)
        {
            desk.Strings.SetDamperPedal((float)step / Steps, (float)step / Steps);
            sound = sound.Then(desk.Play(seconds / Steps));
        }

        return sound.Then(desk.Play(0.5));
    }
}
