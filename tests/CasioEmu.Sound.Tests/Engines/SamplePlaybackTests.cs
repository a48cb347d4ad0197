using System.Buffers.Binary;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;
using static CasioEmu.Sound.Tests.Engines.Fonts;

namespace CasioEmu.Sound.Tests.Engines;

public sealed class SamplePlaybackTests
{
    /// <summary>A tenth of a second each of 500 Hz, 1 kHz and 2 kHz. The second is the loop.</summary>
    private static readonly float[] ThreeTones = [.. SinePoints(500, 4800), .. SinePoints(1000, 4800), .. SinePoints(2000, 4800)];
    private static readonly Range MiddleTone = 4800..9600;

    [Fact]
    public void A_sample_sounds_from_the_first_frame_to_its_last_point()
    {
        (Recording audio, double endSeconds, _) =
            new TestNote().On(Source(Of([.. Enumerable.Repeat(1f, 300)], default, ZoneBuilder.Instant)));

        Assert.Equal(0, audio.OnsetFrame(aboveDecibels: -10));
        Assert.All(audio.Slice(20..300).Left.ToArray(), sample => Assert.Equal(Math.Sqrt(0.5), sample, 0.001));
        Assert.InRange(endSeconds * TestNote.SampleRate, 300, 364);
    }

    [Theory]
    [InlineData(-4700)]
    [InlineData(-333)]
    [InlineData(1199)]
    [InlineData(1201)]
    [InlineData(2500)]
    [InlineData(3599)]
    [InlineData(3601)]
    [InlineData(4000)]
    public void A_loop_of_one_cycle_is_a_clean_sine_at_any_pitch(float cents)
    {
        Recording audio = new TestNote(Seconds: 1) { Cents = cents }.On(Of(SinePoints(1000, 48), .., Looped)).From(0.1);
        double hertz = 1000 * Math.Pow(2, cents / 1200);

        Assert.Equal(0, Pitch.Cents(audio.PitchHertz(), hertz), 0.05);
        Assert.Equal(SinePeakDecibels, audio.DecibelsAt(hertz), 0.02);
        Assert.InRange(audio.DistortionDecibels(hertz), -200, -85);
    }

    [Theory]
    [InlineData(0, 0.3, 2000)]
    [InlineData(2, 0.3, 2000)]
    [InlineData(1, double.PositiveInfinity, 1000)]
    [InlineData(3, 0.6, 2000)]
    public void Each_loop_mode_ends_where_it_should(int mode, double expectedEndSeconds, double lastHertz)
    {
        ZoneBuilder zone = ZoneBuilder.Instant.Set(Generator.SampleModes, mode).Seconds(Generator.VolEnvRelease, 50);

        (Recording audio, double end, _) = new TestNote(Seconds: 1) { ReleaseSeconds = 0.45 }.On(Source(Of(ThreeTones, MiddleTone, zone)));

        Assert.Equal(Math.Min(expectedEndSeconds, 1), end = Math.Min(end, 1), 0.003);
        Assert.Equal(lastHertz, audio.Between(end - 0.09, end - 0.01).PitchHertz(), 1.0);
    }

    [Fact]
    public void Coarse_and_fine_offsets_move_the_start_and_the_loop()
    {
        float[] points = [.. new float[32768], .. ThreeTones];
        ZoneBuilder zone = Looped.Set(Generator.StartCoarseOffset, 1).Set(Generator.StartOffset, 4800)
            .Set(Generator.LoopStartCoarseOffset, 1).Set(Generator.LoopStartOffset, 4800)
            .Set(Generator.LoopEndCoarseOffset, 1).Set(Generator.LoopEndOffset, 4800);

        Recording audio = new TestNote().On(Of(points, MiddleTone, zone));

        Assert.Equal(1000, audio.Between(0, 0.1).PitchHertz(), 1.0);
        Assert.Equal(SinePeakDecibels, audio.From(0.1).DecibelsAt(2000), 0.05);
    }

    [Fact]
    public void End_offsets_shorten_the_sample()
    {
        ZoneBuilder zone = ZoneBuilder.Instant.Set(Generator.EndCoarseOffset, -1).Set(Generator.EndOffset, -5632);

        Assert.Equal(0.2, new TestNote(Seconds: 1).On(Source(Of(SinePoints(1000, 48000), default, zone))).EndSeconds, 0.003);
    }

    [Fact]
    public void A_zone_can_fix_the_key_and_the_velocity()
    {
        Recording audio = new TestNote(30, 10).On(Sine(Looped.Set(Generator.FixedKey, 57).Set(Generator.FixedVelocity, 127)));

        Assert.Equal(SinePeakDecibels, audio.DecibelsAt(500), 0.05);
    }

    [Fact]
    public void A_stereo_pair_takes_the_pitch_of_its_right_sample()
    {
        var font = new FontBuilder();
        short[] points = [.. SinePoints(1000, 4800).Select(point => (short)(point * short.MaxValue))];
        var header = new SampleHeader("Sine", 0, 0, 0, points.Length, TestNote.SampleRate, 69);
        int left = font.AddSample(header with { Type = SampleType.Left, Link = 1 }, points);
        int right = font.AddSample(header with { Type = SampleType.Right, Link = 0 }, points);

        Recording audio = new TestNote().On(font.WithPreset(
            Looped.Set(Generator.Pan, -500).Attenuate(6).Sample(left),
            Looped.Set(Generator.Pan, 500).Set(Generator.CoarseTune, 12).Sample(right)));

        Assert.Equal(-12, audio.LeftOnly.DecibelsAt(2000), 0.1);
        Assert.Equal(-6, audio.RightOnly.DecibelsAt(2000), 0.1);
    }

    [Fact]
    public void A_24_bit_font_keeps_a_sound_that_is_smaller_than_one_16_bit_step()
    {
        int[] points = [.. SinePoints(1000, 4800).Select(point => (int)Math.Round(point * 128))];
        var builder = new FontBuilder();
        int sample = builder.AddSample("Faint", [.. points.Select(point => (short)(point >> 8))], TestNote.SampleRate, 69, ..);
        byte[] font = WithLowBytes(builder.WithPreset(Looped.Sample(sample)), [.. points.Select(point => (byte)point)]);

        Recording audio = new TestNote { Cents = 50 }.On(font).From(0.1);

        double hertz = 1000 * Math.Pow(2, 50 / 1200.0);
        Assert.Equal(SinePeakDecibels - (16 * 6.0206), audio.DecibelsAt(hertz), 0.1);
        Assert.InRange(audio.DistortionDecibels(hertz), -200, -40);
    }

    [Fact]
    public void A_release_that_keeps_the_level_still_releases_the_modulation_envelope()
    {
        byte[] font = Sine(Looped.Set(Generator.ModEnvToPitch, 1200));

        Recording audio = new TestNote { ReleaseSeconds = 0.2, KeepsLevel = true }.On(font);

        Assert.Equal(SinePeakDecibels, audio.Between(0.05, 0.2).DecibelsAt(2000), 0.05);
        Assert.Equal(SinePeakDecibels, audio.From(0.25).DecibelsAt(1000), 0.05);
    }

    [Fact]
    public void A_release_during_the_attack_falls_from_the_level_reached()
    {
        byte[] font = Sine(Looped.Seconds(Generator.VolEnvAttack, 1).Seconds(Generator.VolEnvRelease, 1));

        Recording audio = new TestNote(Seconds: 1) { ReleaseSeconds = 0.25 }.On(font);

        Assert.Equal(SinePeakDecibels - 12, audio.PeakDecibels(), 0.2);
        Assert.Equal(SinePeakDecibels - 12 - 24, audio.From(0.5).PeakDecibels(), 0.3);
        Assert.Empty(audio.ClickSeconds());
    }

    [Fact]
    public void The_lfo_and_the_envelope_move_the_cutoff_after_their_delays()
    {
        ZoneBuilder dull = Looped.Hertz(Generator.FilterCutoff, 250);
        ZoneBuilder lfo = dull.Set(Generator.ModLfoToCutoff, 2400).Hertz(Generator.ModLfoFrequency, 1).Seconds(Generator.ModLfoDelay, 0.2);
        ZoneBuilder envelope = dull.Set(Generator.ModEnvToCutoff, 2400).Seconds(Generator.ModEnvDelay, 0.2);

        Assert.All([lfo, envelope], zone =>
        {
            Recording audio = new TestNote().On(Sine(zone));
            Assert.Equal(SinePeakDecibels - 24, audio.Between(0.1, 0.19).PeakDecibels(), 0.3);
            Assert.Equal(SinePeakDecibels - 3, audio.Between(0.44, 0.46).PeakDecibels(), 0.3);
        });
    }

    [Fact]
    public void The_shape_tells_the_note_layer_what_the_preset_does()
    {
        ZoneBuilder zone = Looped.Keys(60, 72)
            .Seconds(Generator.VolEnvAttack, 0.5).Seconds(Generator.VolEnvRelease, 2).Set(Generator.ExclusiveClass, 3);

        var shape = new TestNote().On(Source(Sine(zone))).Shape;

        Assert.Equal(0.5, shape.AttackSeconds, 0.001);
        Assert.Equal(48, shape.ReleaseDecibelsPerSecond, 0.1);
        Assert.Equal(3, shape.ExclusiveClass);
        Assert.False(new TestNote(Key: 59).On(Source(Sine(zone))).Shape.Sounds);
    }

    /// <summary>Appends an sm24 chunk to the list that holds the samples.</summary>
    private static byte[] WithLowBytes(byte[] font, byte[] lowBytes)
    {
        int listSizeAt = font.AsSpan().IndexOf("sdta"u8) - 4;
        int listSize = BinaryPrimitives.ReadInt32LittleEndian(font.AsSpan(listSizeAt));
        Array.Resize(ref lowBytes, (listSize - 12) / 2);
        BinaryPrimitives.WriteInt32LittleEndian(font.AsSpan(listSizeAt), listSize + 8 + lowBytes.Length);
        int end = listSizeAt + 4 + listSize;
        return [.. font[..end], .. "sm24"u8, .. BitConverter.GetBytes(lowBytes.Length), .. lowBytes, .. font[end..]];
    }
}
