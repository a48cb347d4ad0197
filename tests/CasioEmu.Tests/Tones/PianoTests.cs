namespace CasioEmu.Tests.Tones;

/// <summary>What a pianist expects of each grand piano in each bank.</summary>
public abstract class PianoTests(string bank, int toneBank = 0)
{
    private static IEnumerable<int> Keyboard => Enumerable.Range(21, 88);

    [Theory]
    [InlineData(20)]
    [InlineData(70)]
    [InlineData(127)]
    public void Every_key_reaches_a_tenth_of_its_peak_within_2_ms(int velocity)
    {
        Player player = Dry();

        Assert.All(Keyboard, key =>
        {
            Recording note = player.Strike(key, velocity, 0.1);
            Assert.InRange(note.OnsetFrame(note.PeakDecibels() - 20), 0, 0.002 * note.SampleRate);
        });
    }

    [Theory]
    [InlineData(40)]
    [InlineData(100)]
    public void With_stretch_off_keys_45_to_93_are_within_3_cents_of_equal_temperament(int velocity)
    {
        Player player = Voiced().Set("stretch-tune", "off");

        Assert.All(Enumerable.Range(45, 49), key =>
            Assert.InRange(CentsFrom(Pitch.OfKey(key), player.Strike(key, velocity, 0.9)), -3, 3));
    }

    [Fact]
    public void The_ends_of_the_keyboard_are_in_tune_too()
    {
        Player player = Dry();

        // The lowest strings are judged by their fourth partial, which their stiffness raises by 1 to 4 cents.
        Assert.All(Keyboard.Where(key => key is < 45 or > 93), key =>
        {
            double hertz = Pitch.OfKey(key) * (key < 45 ? 4 : 1);
            Assert.InRange(CentsFrom(hertz, player.Strike(key, 80, 0.7)), -5, 7);
        });
    }

    [Theory]
    [InlineData(21)]
    [InlineData(40)]
    [InlineData(48)]
    [InlineData(60)]
    [InlineData(73)]
    [InlineData(84)]
    [InlineData(99)]
    public void No_step_of_velocity_is_quieter_or_a_jump(int key)
    {
        Player player = Dry();

        Recording[] notes = [.. Enumerable.Range(20, 108).Select(velocity => player.Strike(key, velocity, 0.5))];

        Assert.All(notes.Zip(notes.Skip(1)), step =>
        {
            Assert.InRange(step.Second.RmsDecibels() - step.First.RmsDecibels(), -0.3, 1.5);
            Assert.InRange(step.Second.Between(0, 0.1).RmsDecibels() - step.First.Between(0, 0.1).RmsDecibels(), -0.3, 1.5);
        });
    }

    [Theory]
    [InlineData(36)]
    [InlineData(60)]
    [InlineData(72)]
    public void Brightness_grows_with_velocity_in_small_steps(int key)
    {
        const double maskedShare = 1e-4;
        Player player = Dry();

        double[] treble = [.. Enumerable.Range(20, 108).Select(velocity =>
            10 * Math.Log10(player.Strike(key, velocity, 0.17).BandShare(1500, 20_000) + maskedShare))];

        Assert.InRange(treble[^1] - treble[0], 8, 60);
        Assert.All(treble.Zip(treble.Skip(1), (softer, harder) => harder - softer), step => Assert.InRange(step, -2, 3));
    }

    [Fact]
    public void The_velocities_span_40_dB_or_more()
    {
        Player player = Voiced();

        double softest = player.Strike(60, 1, 0.5).RmsDecibels();

        Assert.InRange(player.Strike(60, 127, 0.5).RmsDecibels() - softest, 40, 90);
    }

    [Fact]
    public void Velocities_20_to_127_span_30_to_45_dB()
    {
        Player player = Voiced();

        Assert.All([33, 60, 84], key =>
            Assert.InRange(player.Strike(key, 127, 0.5).RmsDecibels() - player.Strike(key, 20, 0.5).RmsDecibels(), 30, 45));
    }

    [Theory]
    [InlineData(45)]
    [InlineData(100)]
    public void Neighbouring_keys_are_still_within_6_dB_a_second_into_the_note(int velocity)
    {
        Player player = Voiced();

        double[] levels = [.. Enumerable.Range(28, 61).Select(key => player.Strike(key, velocity, 1.1).From(0.9).RmsDecibels())];

        Assert.All(levels.Steps(), step => Assert.InRange(step, -6, 6));
    }

    [Theory]
    [InlineData(36)]
    [InlineData(60)]
    [InlineData(79)]
    public void A_repeated_note_under_the_pedal_is_as_loud_whatever_the_phase_of_the_first(int key)
    {
        Player player = Voiced().Send("B0 40 7F");
        double Second(int eighths) => player.Send($"90 {key:X2} 5A").Wait(0.06).Send($"80 {key:X2} 40")
            .Wait(0.06 + (eighths / 8.0 / Pitch.OfKey(key))).Strike(key, 0x5A, 0.12).RmsDecibels();

        double[] levels = [.. Enumerable.Range(0, 8).Select(Second)];

        Assert.InRange(levels.Max() - levels.Min(), 0, 4);
    }

    [Theory]
    [InlineData(36)]
    [InlineData(60)]
    [InlineData(79)]
    public void A_soft_blow_leaves_a_loud_note_ringing(int key)
    {
        Player player = Voiced().Send("B0 40 7F");
        double Later(int velocity) =>
            player.Send($"90 {key:X2} 6E").Wait(0.1).Send($"80 {key:X2} 40").Wait(0.2).Strike(key, velocity, 0.8).From(0.1).RmsDecibels();

        Assert.Equal(Later(0), Later(25), 3.0);
    }

    [Theory]
    [InlineData(36)]
    [InlineData(60)]
    public void A_damper_takes_the_high_partials_first(int key)
    {
        Player player = Voiced().Set("key-off-action-noise", "off");
        double Tilt(string message)
        {
            Recording after = player.Send($"90 {key:X2} 6E").Wait(0.2).Send(message).Listen(0.2).From(0.08);
            player.Send($"80 {key:X2} 40 B0 78 00").Wait(0.04);
            return after.BandDecibels(1500, 5000) - after.BandDecibels(20, 400);
        }

        Assert.InRange(Tilt($"80 {key:X2} 40") - Tilt(""), -40, -6);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(100)]
    public void Neighbouring_keys_are_even_in_stereo_and_on_one_loudspeaker(int velocity)
    {
        Player player = Dry();
        static Recording Mono(Recording note) =>
            Recording.FromMono(note.Left.ToArray().Zip(note.Right.ToArray(), (a, b) => a + b).ToArray(), note.SampleRate);

        Recording[] notes = [.. Keyboard.Select(key => player.Strike(key, velocity, 0.5))];

        Assert.All(notes.Zip(notes.Skip(1)), pair =>
        {
            Assert.InRange(pair.Second.RmsDecibels() - pair.First.RmsDecibels(), -1.5, 1.5);
            Assert.InRange(Mono(pair.Second).RmsDecibels() - Mono(pair.First).RmsDecibels(), -3.5, 3.5);
        });
    }

    [Theory]
    [InlineData(21, 8)]
    [InlineData(60, 6)]
    [InlineData(84, 3)]
    [InlineData(108, 1.5)]
    public void A_held_note_rings_for_seconds_and_fades_to_nothing(int key, double leastSeconds)
    {
        double[] levels = Dry().Strike(key, 112, 22).EnvelopeDecibels(0.05);

        int last = Array.FindLastIndex(levels, level => level > Loudness.SilenceDecibels);

        Assert.InRange(last * 0.05, leastSeconds, 21);
        Assert.InRange(levels[last - 1], Loudness.SilenceDecibels, levels[0] - 60);
    }

    [Fact]
    public void Keys_outside_the_88_sound()
    {
        Player player = Dry();

        Assert.All(Enumerable.Range(0, 128).Except(Keyboard), key =>
            Assert.InRange(player.Strike(key, 100, 0.2).PeakDecibels(), -45, -6));
    }

    private static double CentsFrom(double hertz, Recording note) => Pitch.Cents(note.From(0.1).PitchHertz(hertz), hertz);

    private Player Dry() => OwnBanks.Dry(bank).Select(toneBank, 0);

    private Player Voiced() => OwnBanks.Voiced(bank).Select(toneBank, 0);

    public sealed class Berlin() : PianoTests("concert");

    public sealed class Hamburg() : PianoTests("concert", OwnBanks.HamburgBank);

    public sealed class Builtin() : PianoTests("builtin");
}
