using CasioEmu.Sound.Mixing;

namespace CasioEmu.Sound.Tests.Mixing;

public sealed class ResonanceTests
{
    private const int C3 = 48, C4 = 60;
    private static readonly AcousticsSettings Off = new(Lid.Default, 0, 0, 0, 0, 0, 0, 0, 0);
    private static readonly AcousticsSettings AllResonances = new(Lid.Default, 0.5f, 0.5f, 0.5f, 0.5f, 0, 0, 0, 0);

    [Theory]
    [InlineData(8000)]
    [InlineData(16000)]
    [InlineData(44100)]
    [InlineData(48000)]
    [InlineData(96000)]
    [InlineData(192000)]
    public void A_held_string_rings_at_the_pitch_of_its_octave_until_its_key_lifts(int sampleRate)
    {
        Desk desk = Desk.Piano(Off with { StringResonance = 0.5f }, sampleRate);
        desk.Strings.SetDamperRaised(C3, true);
        Recording ring = RingAfter(desk, C4);
        desk.Strings.SetDamperRaised(C3, false);

        Assert.Equal(0, Pitch.Cents(ring.PitchHertz(), Pitch.OfKey(C4)), 2.0);
        Assert.InRange(ring.RmsDecibels(), -55, -40);
        Assert.InRange(ring.BandShare(250, 275), 0.99, 1);
        Assert.True(desk.Play(0.4).From(0.2).RmsDecibels() < ring.RmsDecibels() - 60);
    }

    [Fact]
    public void A_held_string_does_not_answer_an_unrelated_note()
    {
        static double Answer(int key)
        {
            Desk desk = Desk.Piano(Off with { StringResonance = 0.5f });
            desk.Strings.SetDamperRaised(C3, true);
            return RingAfter(desk, key).RmsDecibels();
        }

        Assert.True(Answer(C4 + 7) > Answer(C4 + 6) + 20);
    }

    [Fact]
    public void A_note_alone_does_not_resonate_with_its_own_string()
    {
        Desk desk = Desk.Piano(Off with { StringResonance = 1 });
        desk.Strings.SetDamperRaised(C4, true);

        Assert.Equal(-1, RingAfter(desk, C4).OnsetFrame());
    }

    [Fact]
    public void Resonance_follows_the_tuning()
    {
        Desk desk = Desk.Piano(Off with { StringResonance = 0.5f });
        desk.Strings.SetTuning(Enumerable.Repeat(-40f, 128).ToArray());
        desk.Strings.SetDamperRaised(C3, true);
        Recording ring = RingAfter(desk, C4 - 0.4);
        desk.Strings.SetTuning(Enumerable.Repeat(-1200f, 128).ToArray());
        Recording retuned = desk.Play(0.3).From(0.05);

        Assert.Equal(-40, Pitch.Cents(ring.PitchHertz(), Pitch.OfKey(C4)), 2.0);
        Assert.Equal(-1200, Pitch.Cents(retuned.PitchHertz(), Pitch.OfKey(C4)), 2.0);
        Assert.InRange(retuned.RmsDecibels() - ring.RmsDecibels(), -8, 0);
    }

    [Fact]
    public void Damper_resonance_needs_the_pedal_and_the_dsp_line_and_half_pedal_shortens_it()
    {
        static Recording Ring(float lift, DspEffect effect = DspEffect.DamperResonance)
        {
            Desk desk = Desk.Piano(Off with { DamperResonance = 0.5f });
            desk.Strip.SetDspEffect(effect);
            desk.Strings.SetDamperPedal(lift, lift);
            return RingAfter(desk, C4);
        }

        Assert.Equal(0, Pitch.Cents(Ring(1).PitchHertz(), Pitch.OfKey(C4)), 4.0);
        Assert.InRange(Ring(1).RmsDecibels(), -55, -35);
        Assert.InRange(Ring(0.7f).RmsDecibels() - Ring(1).RmsDecibels(), -30, -6);
        Assert.Equal(-1, Ring(0).OnsetFrame());
        Assert.Equal(-1, Ring(1, DspEffect.None).OnsetFrame());
    }

    [Fact]
    public void Open_strings_and_aliquots_ring_in_the_treble_with_no_key_or_pedal_down()
    {
        const int C7 = 96;
        foreach (AcousticsSettings one in new[] { Off with { OpenStringResonance = 0.5f }, Off with { AliquotResonance = 0.5f } })
        {
            Recording ring = RingAfter(Desk.Piano(one), C7);

            // An aliquot follows an overtone of a stiff string, which is a little sharp.
            Assert.InRange(Pitch.Cents(ring.PitchHertz(), Pitch.OfKey(C7)), -3, 15);
            Assert.InRange(ring.RmsDecibels(), -70, -30);
            Assert.True(RingAfter(Desk.Piano(one), C4).RmsDecibels() < ring.RmsDecibels() - 30);
        }
    }

    [Fact]
    public void Resonance_stays_well_under_a_long_pedalled_fortissimo()
    {
        Desk.Source chord =
            Desk.Mono(t => new[] { 36, 48, 55, 60, 64, 67, 72, 84 }.Sum(key => 0.05 * Math.Sin(Math.Tau * Pitch.OfKey(key) * t)));
        Desk desk = Desk.Piano(AllResonances, sampleRate: 16000);
        desk.Strings.SetDamperPedal(1, 1);
        Recording plain = new Desk(16000).Play(20, chord), added = desk.Play(20, chord).Minus(plain);

        Assert.InRange(added.From(15).RmsDecibels() - plain.RmsDecibels(), -25, -8);
        Assert.Equal(added.Between(10, 15).RmsDecibels(), added.From(15).RmsDecibels(), 0.5);
    }

    [Fact]
    public void Silence_ends_the_ringing_within_ten_milliseconds_and_the_strings_answer_again()
    {
        Desk desk = Desk.Piano(AllResonances);
        desk.Strings.SetDamperPedal(1, 1);
        double before = RingAfter(desk, C4).RmsDecibels();
        desk.Strings.Silence();

        Assert.Equal(-1, desk.Play(0.2).From(0.01).OnsetFrame());
        desk.Play(0.15, Desk.Note(Pitch.OfKey(C4), 0.9, 1.05));
        Assert.Equal(before, desk.Play(0.55).From(0.05).RmsDecibels(), 0.5);
    }

    [Fact]
    public void A_tone_that_is_no_piano_has_no_lid_resonance_or_noise()
    {
        var desk = new Desk();
        desk.Mixer.SetAcoustics(new(Lid.Closed, 1, 1, 1, 1, 1, 1, 1, 1));
        desk.Strip.SetDspEffect(DspEffect.DamperResonance);
        desk.Strings.SetDamperPedal(1, 1);
        desk.Strings.KeyDown(C4, 1);

        Assert.True(desk.Play(0.3, Desk.Hiss()).IsIdenticalTo(new Desk().Play(0.3, Desk.Hiss())));
    }

    private static Recording RingAfter(Desk desk, double key)
    {
        desk.Strings.KeyDown((int)Math.Round(key), 0.8f);
        desk.Play(0.15, Desk.Note(Pitch.OfKey(key), 0, 0.15));
        return desk.Play(0.55).From(0.05);
    }
}
