using CasioEmu.Banks.Reading;
using CasioEmu.Sound.VectorEngine;

namespace CasioEmu.Sound.Tests.Engines;

/// <summary>
/// S. Christian Collins's SoundFont Spec Test, by its own numbers, with the keys that its MIDI file plays.
/// The tests that involve controllers are with the instrument's.
/// </summary>
public sealed class SpecificationTests
{
    private const int Decay = 1, Hold = 2, Tuning = 3, Filter = 4, NegativeAttenuation = 5, Panning = 6;

    // The font's sine has 375 Hz and a correction of -23 cents.
    private const double SineHertz = 370.05;

    private static readonly int[] Velocities = [127, 111, 95, 79, 63, 47, 31, 15];

    private readonly byte[] file = File.ReadAllBytes(Needs.Corpus("soundfont-spec/sf_spec_test.sf2"));
    private VectorBank bank;

    public SpecificationTests() => bank = new(SoundFontReader.Read(file));

    [Fact]
    public void Test_01_the_volume_envelope_has_six_stages()
    {
        Recording audio = new TestNote(58, Seconds: 6) { ReleaseSeconds = 5 }.On(bank);
        double LevelAt(double seconds) => Around(audio, seconds).RmsDecibels() - Around(audio, 2.5).RmsDecibels();

        Assert.Equal(Loudness.SilenceDecibels, audio.Between(0.2, 0.99).PeakDecibels());
        Assert.Equal(-12, LevelAt(1.25), 0.3);
        Assert.Equal(-6, LevelAt(1.5), 0.3);
        Assert.Equal(0, LevelAt(2.98), 0.3);
        Assert.Equal(-6, LevelAt(3.0625), 0.3);
        Assert.Equal(-12, LevelAt(4.5), 0.3);
        Assert.Equal(-12 - 48, LevelAt(5.5), 0.5);
        Assert.Equal(Loudness.SilenceDecibels, audio.From(5.9).PeakDecibels());
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(1.5, 1049)] // The convex curve is 1 + (40 / 96) log10(0.5) half-way.
    [InlineData(2.5, 1200)]
    [InlineData(3.25, 900)]
    [InlineData(4.5, 600)]
    [InlineData(5.25, 300)]
    public void Test_02_the_modulation_envelope_has_six_stages(double seconds, double cents) => Assert.Equal(
        cents, CentsAt(new TestNote(59, Seconds: 5.5) { ReleaseSeconds = 5 }.On(bank), seconds), 5.0);

    [Theory]
    [InlineData(84)]
    [InlineData(60)]
    [InlineData(48)]
    public void Test_03_lower_keys_decay_more_slowly(int key)
    {
        double decaySeconds = 2 * Math.Pow(2, (60 - key) * 101 / 1200.0);
        Recording audio = new TestNote(key) { Program = Decay }.On(bank);

        Assert.Equal(96 * 0.2 / decaySeconds, Around(audio, 0.1).RmsDecibels() - Around(audio, 0.3).RmsDecibels(), 0.3);
    }

    [Theory]
    [InlineData(84)]
    [InlineData(60)]
    [InlineData(36)]
    public void Test_04_lower_keys_hold_longer(int key)
    {
        double[] levels = new TestNote(key, Seconds: 2.5) { Program = Hold }.On(bank).EnvelopeDecibels(0.005);

        Assert.Equal(
            0.5 * Math.Pow(2, (60 - key) * 101 / 1200.0), 0.005 * Array.FindLastIndex(levels, level => level > levels[10] - 6), 0.015);
    }

    [Theory]
    [InlineData(127)]
    [InlineData(90)]
    public void Test_05_the_modulation_lfo_swings_the_level_by_6_dB_each_way_at_4_Hz(int velocity)
    {
        Recording audio = new TestNote(60, velocity, Seconds: 1.3).On(bank);
        double steady = new TestNote(70, velocity).On(bank).PeakDecibels();

        Assert.Equal(6, audio.Between(1.06, 1.065).PeakDecibels() - steady, 0.3);
        Assert.Equal(-6, audio.Between(1.186, 1.189).PeakDecibels() - steady, 0.3);
    }

    [Fact]
    public void Test_06_the_vibrato_lfo_swings_the_pitch_at_4_Hz()
    {
        Recording audio = new TestNote(61, Seconds: 1.3).On(bank);

        Assert.InRange(CentsAt(audio, 1.0625), 540, 600);
        Assert.InRange(CentsAt(audio, 1.1875), -600, -540);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(62)]
    [InlineData(64)]
    public void Test_08_a_scale_tuning_of_0_gives_one_pitch(int key) =>
        Assert.Equal(0, Pitch.Cents(new TestNote(key) { Program = Tuning }.On(bank).PitchHertz(), SineHertz), 0.5);

    [Theory]
    [InlineData(36, 20)]
    [InlineData(38, 100)]
    [InlineData(41, 1000)]
    [InlineData(45, 4000)]
    [InlineData(51, 10000)]
    [InlineData(54, 17500)]
    public void Test_09_the_filter_is_3_dB_down_at_its_cutoff(int key, double hertz) =>
        Assert.Equal(-3, Response(new TestNote(key, Seconds: 8) { Program = Filter }, hertz, width: 0.05), 0.7);

    [Fact]
    public void Test_09_the_filter_falls_12_dB_an_octave()
    {
        var note = new TestNote(40, Seconds: 2) { Program = Filter };

        Assert.Equal(12, Response(note, 2000) - Response(note, 4000), 0.5);
    }

    [Theory]
    [InlineData(61, 5)]
    [InlineData(62, 10)]
    [InlineData(64, 20)]
    [InlineData(66, 30)]
    public void Test_10_resonance_lifts_the_cutoff_and_lowers_the_pass_band_by_half_as_much(int key, double decibels)
    {
        var note = new TestNote(key, Seconds: 2) { Program = Filter };

        Assert.Equal(-decibels / 2, Response(note, 200), 0.2);
        Assert.Equal((decibels / 2) - 3, Response(note, 4000, width: 0.004), 0.7);
    }

    [Fact]
    public void Test_10_the_highest_resonance_is_stable() =>
        Assert.InRange(new TestNote(71, Seconds: 8) { Program = Filter }.On(bank).PeakDecibels(), -60, 0);

    [Fact]
    public void Test_11_attenuation_counts_four_tenths() => Assert.All(
        Enumerable.Range(0, 7), step => Assert.Equal(-2 * step, Level(new(63 + step)) - Level(new(63)), 0.02));

    [Fact]
    public void Test_12_negative_attenuation_never_goes_above_full_level() => Assert.All(
        Enumerable.Range(63, 7), key => Assert.Equal(Level(new(63)), Level(new(key) { Program = NegativeAttenuation }), 0.02));

    [Theory]
    [InlineData(70, 96)]
    [InlineData(71, 144)]
    [InlineData(72, 48)]
    [InlineData(74, 0)]
    public void Test_13_velocity_follows_the_concave_curve_that_the_font_asks_for(int key, double rangeDecibels) => Assert.All(
        Velocities,
        velocity => Assert.Equal(rangeDecibels / 96 * 40 * Math.Log10(velocity / 127.0), Level(new(key, velocity)) - Level(new(key)), 0.1));

    [Fact]
    public void Test_13_velocity_follows_a_linear_curve() => Assert.All(
        Velocities, velocity => Assert.Equal(-96.0 * (127 - velocity) / 127, Level(new(73, velocity)) - Level(new(73)), 0.1));

    [Theory]
    [InlineData(75, 1, 0)]
    [InlineData(76, 1, -7200)]
    [InlineData(77, 1, 0)]
    [InlineData(75, 4, -2400)]
    [InlineData(76, 4, -7200)]
    [InlineData(78, 4, 0)]
    [InlineData(79, 4, 0)]
    public void Test_14_velocity_moves_the_cutoff_by_default_only_in_a_font_of_version_2_04(int key, byte minorVersion, double cents)
    {
        file[file.AsSpan().IndexOf("ifil"u8) + 10] = minorVersion;
        bank = new(SoundFontReader.Read(file));

        Assert.All(Velocities, velocity =>
        {
            // At its cutoff, a filter with 10 dB of resonance is 7 dB above a pass band that is 5 dB down.
            double hertz = 4000 * Math.Pow(2, cents * (127 - velocity) / 127 / 1200);
            Assert.Equal(2, Response(new TestNote(key, velocity, Seconds: 2), hertz), 0.5);
        });
    }

    [Fact]
    public void Test_16_a_start_offset_skips_the_word_not()
    {
        double Length(int key) => new TestNote(key, Seconds: 3).On(new VectorSource(bank, TestNote.SampleRate, 1)).EndSeconds;
        var sample = SoundFontReader.Read(file).Layout.Samples.Single(header => header.Name == "not supported");

        Assert.Equal((sample.End - sample.Start - 6720.0) / sample.SampleRate, Length(81), 0.003);
    }

    [Fact]
    public void Test_22_a_mono_sample_pans_at_constant_power() => Assert.All(Enumerable.Range(0, 9), step =>
    {
        Recording audio = new TestNote(40 + step) { Program = Panning }.On(bank);
        AssertPan(step / 8.0, audio.LeftOnly.RmsDecibels(), audio.RightOnly.RmsDecibels());
        Assert.Equal(Level(new(44) { Program = Panning }), audio.From(0.1).RmsDecibels(), 0.02);
    });

    [Theory]
    [InlineData(52, 0, 0.5)]
    [InlineData(56, 0, 1)]
    [InlineData(60, 0.5, 1)]
    [InlineData(64, 0, 0)]
    [InlineData(72, 1, 1)]
    public void Test_22_each_half_of_a_stereo_pair_pans_from_its_own_side(int key, double lowTonePlace, double highTonePlace)
    {
        Recording audio = new TestNote(key) { Program = Panning }.On(bank);
        double lowHertz = new TestNote(56) { Program = Panning }.On(bank).LeftOnly.PitchHertz();

        AssertPan(lowTonePlace, audio.LeftOnly.DecibelsAt(lowHertz), audio.RightOnly.DecibelsAt(lowHertz));
        AssertPan(highTonePlace, audio.LeftOnly.DecibelsAt(2 * lowHertz), audio.RightOnly.DecibelsAt(2 * lowHertz));
    }

    private static void AssertPan(double place, double leftDecibels, double rightDecibels) =>
        Assert.Equal(place, Math.Atan(Math.Pow(10, (rightDecibels - leftDecibels) / 20)) / (Math.PI / 2), 0.005);

    private static Recording Around(Recording audio, double seconds) => audio.Between(seconds - 0.0095, seconds + 0.0095);

    private static double CentsAt(Recording audio, double seconds) => Pitch.Cents(Around(audio, seconds).PitchHertz(), SineHertz);

    private double Level(TestNote note) => note.On(bank).From(0.1).RmsDecibels();

    /// <summary>A filtered noise against the same noise through the open filter.</summary>
    private double Response(TestNote note, double hertz, double width = 0.03)
    {
        double Band(TestNote played) => played.On(bank).BandDecibels(hertz * (1 - width), hertz * (1 + width));
        return Band(note) - Band(note with { Key = 55, Velocity = 127, Program = Filter });
    }
}
