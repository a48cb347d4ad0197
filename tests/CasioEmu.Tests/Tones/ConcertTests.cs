using CasioEmu.Banks.Concert;
using CasioEmu.Banks.Signals;

namespace CasioEmu.Tests.Tones;

/// <summary>What only the recorded bank can do, and how near it stays to its recordings.</summary>
public sealed class ConcertTests
{
    private const int ViennaBank = 6;

    [Theory]
    [InlineData(40)]
    [InlineData(60)]
    [InlineData(72)]
    public void Hamburg_is_another_piano_and_Vienna_is_a_voicing_of_Berlin(int key)
    {
        double[] berlin = PartialDecays(0, key);
        double Distance(int bank) => Math.Sqrt(PartialDecays(bank, key).Zip(berlin, (a, b) => (a - b) * (a - b)).Average());

        Assert.InRange(Distance(OwnBanks.HamburgBank), 2, 20);
        Assert.InRange(Distance(ViennaBank), 0, 0.5);
    }

    [Theory]
    [InlineData(31, 17)]
    [InlineData(52, 12)]
    [InlineData(64, 10)]
    [InlineData(76, 6)]
    public void Hamburgs_tail_dies_away_with_no_click_or_swell_where_its_recording_looped(int key, int seconds)
    {
        Player player = OwnBanks.Voiced("concert").Select(OwnBanks.HamburgBank, 0);

        Assert.All([70, 120], velocity =>
        {
            Recording tail = player.Strike(key, velocity, seconds).From(2);
            double[] levels = tail.EnvelopeDecibels(1);
            Assert.Empty(tail.ClickSeconds(floorDecibels: -110));

            // The strings of a unison beat, so the level may rise a little.
            Assert.All(levels.Steps(), step => Assert.InRange(step, -15, 3));
            Assert.InRange(levels[^1] - levels[0], -50, -10);
        });
    }

    [Theory]
    [InlineData(50, 6)]
    [InlineData(64, 8)]
    [InlineData(100, 14)]
    [InlineData(120, 16)]
    public void Middle_C_held_for_ten_seconds_is_within_8_dB_of_its_recording(int velocity, int layer)
    {
        static double Fall(Recording note) => note.Between(9.75, 10.25).RmsDecibels() - note.Between(0, 0.5).RmsDecibels();

        Assert.Equal(Fall(Recorded(60, layer, 10.5)), Fall(OwnBanks.Voiced("concert").Strike(60, velocity, 10.5)), 8.0);
    }

    [Fact]
    public void The_bass_keeps_the_clang_of_its_recording()
    {
        Player player = OwnBanks.Voiced("concert");
        static double Clang(Recording note) => 10 * Math.Log10(note.Between(0, 0.5).BandShare(4000, 10_000));

        double[] losses = [.. Enumerable.Range(0, 9).Select(i => 21 + (3 * i))
            .Select(key => Clang(player.Strike(key, 100, 0.5)) - Clang(Recorded(key, 14, 1.1)))];

        Assert.InRange(losses.Average(Math.Abs), 0, 5);
    }

    [Fact]
    public void Key_Off_Action_Noise_is_each_keys_own_recording()
    {
        static Recording Noise(int key)
        {
            Recording Release(string type) => OwnBanks.Voiced("concert").Set("key-off-action-noise", type)
                .Send($"90 {key:X2} 01").Wait(0.1).Send($"80 {key:X2} 40").Listen(0.3).LeftOnly;
            return Release("default").Minus(Release("off"));
        }

        static double Likeness(Recording heard, int key)
        {
            Recording recorded = Decoded(ConcertSamples.Find()!.ReleasePath(key));
            double[] Bands(Recording audio) => [.. Enumerable.Range(5, 40).Select(i => audio.DecibelsAt(20 * i))];
            double[] differences = [.. Bands(heard).Zip(Bands(recorded.From(0.04).LeftOnly), (a, b) => a - b)];
            return -differences.Average(difference => Math.Abs(difference - differences.Average()));
        }

        (Recording low, Recording high) = (Noise(40), Noise(80));

        Assert.InRange(low.RmsDecibels() - OwnBanks.Voiced("concert").Strike(40, 64, 0.3).RmsDecibels(), -45, -20);
        Assert.True(Likeness(low, 40) > Likeness(low, 80) && Likeness(high, 80) > Likeness(high, 40));
    }

    /// <summary>An image is what MeltySynth has far more of than the other engine, whose interpolation is better.</summary>
    [Theory]
    [InlineData(0, 19, 36)]
    [InlineData(0, 0, 88)]
    [InlineData(OwnBanks.HamburgBank, 0, 88)]
    public void MeltySynths_images_lie_55_dB_under_the_pipe_organ_and_the_grands_top_keys(int bank, int program, int lowestKey)
    {
        Player[] players = [.. new[] { SoundEngine.Melty, SoundEngine.Vector }
            .Select(engine => new Player(OwnBanks.ConcertOn(engine), new InstrumentOptions { Dry = true }).Select(bank, program))];

        Assert.All(Enumerable.Range(lowestKey, 109 - lowestKey), key =>
        {
            double[][] powers = [.. players.Select(player => player.Strike(key, 110, 0.34).Bins().Select(bin => bin.Power).ToArray())];
            double image = powers[0].Where((power, bin) => power > 10 * powers[1][bin]).DefaultIfEmpty().Max();
            Assert.InRange(10 * Math.Log10(image / powers[0].Max()), double.NegativeInfinity, -55);
        });
    }

    [Theory]
    [InlineData(SoundEngine.Melty)]
    [InlineData(SoundEngine.Vector)]
    public void Vibrato_Depth_0_stills_the_whistle(SoundEngine engine)
    {
        double SwingCents(int depth)
        {
            Recording note = new Player(OwnBanks.ConcertOn(engine), new InstrumentOptions { Dry = true })
                .Select(0, 78).Send($"B0 4D {depth:X2}").Strike(81, 100, 2);
            double[] cents = [.. Enumerable.Range(25, 24)
                .Select(i => Pitch.Cents(note.Between(0.04 * i, 0.04 * (i + 1)).PitchHertz(880, withinCents: 200), 880))];
            return cents.Max() - cents.Min();
        }

        Assert.InRange(SwingCents(64), 20, 200);
        Assert.InRange(SwingCents(0), 0, SwingCents(64) / 5);
    }

    /// <summary>The level of the first six partials in each half second, each relative to its own mean, which takes out any EQ.</summary>
    private static double[] PartialDecays(int bank, int key)
    {
        Recording note = OwnBanks.Voiced("concert").Set("stretch-tune", "off").Select(bank, 0).Strike(key, 90, 3);
        return [.. Enumerable.Range(1, 6).SelectMany(n =>
        {
            double[] levels = [.. Enumerable.Range(0, 6).Select(i =>
                note.Between(0.5 * i, 0.5 * (i + 1)).BandDecibels((n - 0.3) * Pitch.OfKey(key), (n + 0.4) * Pitch.OfKey(key)))];
            return levels.Select(level => level - levels.Average());
        })];
    }

    private static Recording Recorded(int key, int layer, double seconds)
    {
        SharedCache.NeedConcert();
        Stereo take = Salamander.Decode(ConcertSamples.Find()!.PianoPath(key, layer), seconds);
        var whole = new Recording(take.Left, take.Right, take.SampleRate);
        return whole.Slice(whole.OnsetFrame(whole.PeakDecibels() - 20)..);
    }

    private static Recording Decoded(string path)
    {
        var clip = ConcertSamples.Decode(path, channels: 2);
        return new Recording(clip.Channels[0], clip.Channels[1], clip.SampleRate);
    }
}
