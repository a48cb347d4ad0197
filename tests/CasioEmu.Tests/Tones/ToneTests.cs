using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Models;
using CasioEmu.Tones;

namespace CasioEmu.Tests.Tones;

/// <summary>The panel's tones, the General MIDI programs and the drum kit in each bank.</summary>
public abstract class ToneTests(string bank)
{
    private const int DrumChannel = 9;

    [Theory]
    [InlineData("gp-510bp", 26)]
    [InlineData("cdp-s160", 10)]
    public void The_tones_are_equally_loud_and_no_two_sound_alike(string model, int count)
    {
        Player player = OwnBanks.Voiced(bank, model);

        var heard = TonesOf(model).Select(tone => (tone.Name, Audio: Phrase(player.Select(tone.Bank, tone.Program))))
            .Select(tone => (tone.Name, Decibels: tone.Audio.Average(note => note.RmsDecibels()), Colour: ColourOf(tone.Audio)))
            .ToArray();

        Assert.Equal(count, heard.Length);
        Assert.Empty(player.TakeWarnings());
        Assert.All(heard, tone => Assert.InRange(tone.Decibels - heard[0].Decibels, -2, 2));
        Assert.All(heard.Index(), tone =>
            Assert.All(heard[..tone.Index], other => Assert.InRange(Distance(tone.Item.Colour, other.Colour), 1, 100)));
    }

    [Fact]
    public void Mellow_is_darker_and_Bright_is_brighter_for_each_grand()
    {
        Player player = OwnBanks.Voiced(bank);

        Assert.All(TonesOf("gp-510bp").Take(9).Chunk(3), grand =>
        {
            double[] treble = [.. grand.Select(tone => Phrase(player.Select(tone.Bank, tone.Program))
                .Average(note => note.BandDecibels(2000, 20_000) - note.BandDecibels(20, 800)))];
            Assert.InRange(treble[1] - treble[0], -15, -3);
            Assert.InRange(treble[2] - treble[0], 3, 15);
        });
    }

    [Fact]
    public void Every_tone_sounds_from_end_to_end_of_the_keyboard_and_plays_A4_in_tune()
    {
        Player player = OwnBanks.Dry(bank);

        Assert.All(TonesOf("gp-510bp").Skip(11), tone =>
        {
            player.Select(tone.Bank, tone.Program);
            Assert.All([21, 35, 50, 80, 97, 108], key => Assert.InRange(player.Strike(key, 100, 0.3).PeakDecibels(), -45, -6));
            Assert.InRange(Pitch.Cents(player.Strike(69, 100, 1).PitchHertz(440), 440), -10, 10);
        });
    }

    [Fact]
    public void No_key_of_any_tone_is_3_dB_from_its_neighbour()
    {
        Player player = OwnBanks.Voiced(bank);

        // Mellow and Bright lie to both sides of their grand.
        Assert.All(TonesOf("gp-510bp").Where(tone => tone.Number is not (1 or 4 or 7)), tone =>
        {
            player.Select(tone.Bank, tone.Program);
            double[] levels = [.. Enumerable.Range(21, 88).Select(key => player.Strike(key, 90, 0.4).RmsDecibels())];
            Assert.InRange(levels.Steps().Max(Math.Abs), 0, 3);
        });
    }

    [Theory]
    [InlineData(0, 4, 36, 84)]
    [InlineData(0, 5, 36, 84)]
    [InlineData(1, 5, 36, 84)]
    [InlineData(2, 4, 36, 84)]
    [InlineData(0, 11, 53, 84)]
    [InlineData(0, 32, 28, 60)]
    public void The_electric_pianos_vibraphone_and_bass_grow_smoothly_brighter_with_the_hand(int msb, int program, int lowest, int highest)
    {
        Player player = OwnBanks.Voiced(bank).Select(msb, program);
        double Cents(int key, int velocity) => Pitch.Cents(player.Strike(key, velocity, 0.4).CentroidHertz(), 440);

        double[] rising = [.. Enumerable.Range(15, 46).Select(half => Cents((lowest + highest) / 2, 2 * half))];

        Assert.All([lowest, (lowest + highest) / 2, highest], key => Assert.InRange(Cents(key, 120) - Cents(key, 30), 250, 2400));
        Assert.All(rising.Steps(), step => Assert.InRange(step, -10, (rising[^1] - rising[0]) / 6));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_hard_note_on_a_tine_or_reed_barks_and_then_mellows(int msb)
    {
        Recording note = OwnBanks.Voiced(bank).Select(msb, 4).Strike(55, 120, 3);
        double Overtones(Recording part) => part.BandShare(1.5 * Pitch.OfKey(55), 20_000);

        Assert.InRange(Overtones(note.Between(0, 0.2)), 0.3, 1);
        Assert.InRange(Overtones(note.From(2.5)), 0, 0.05);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(32)]
    public void No_buzz_sets_in_when_the_loop_starts(int program)
    {
        Player player = OwnBanks.Voiced(bank).Select(0, program);

        Assert.All([28, 29, 33, 40, 45, 52, 57, 64, 72], key =>
        {
            Recording note = player.Strike(key, 110, 5);
            double[] treble = [.. Enumerable.Range(1, 24).Select(i => note.Between(0.2 * i, 0.2 * (i + 1)))
                .TakeWhile(span => span.RmsDecibels() > note.Between(0, 0.2).RmsDecibels() - 50)
                .Select(span => span.BandDecibels(3000, 20_000))];
            Assert.InRange(treble.Select((level, i) => level - treble[..(i + 1)].Min()).Max(), 0, 6);
        });
    }

    [Theory]
    [InlineData(48)]
    [InlineData(49)]
    public void The_strings_are_in_stereo_and_do_not_cancel_on_one_loudspeaker(int program)
    {
        Player player = OwnBanks.Voiced(bank).Select(0, program);

        Assert.All(Enumerable.Range(0, 22).Select(i => 28 + (3 * i)), key =>
        {
            Recording note = player.Strike(key, 90, 1.5);
            Recording side = note.LeftOnly.Minus(note.RightOnly), middle = note.LeftOnly.Minus(side.Minus(note.LeftOnly));
            Assert.InRange(side.RmsDecibels() - middle.RmsDecibels(), -12, 0);
        });
    }

    [Fact]
    public void The_ride_bass_has_the_same_cymbal_on_every_key()
    {
        Player player = OwnBanks.Dry(bank);
        Recording Cymbal(int key) => player.Select(1, 32).Strike(key, 100, 0.5).Minus(player.Select(0, 32).Strike(key, 100, 0.5));

        (Recording low, Recording high) = (Cymbal(33), Cymbal(52));

        Assert.InRange(low.RmsDecibels() - player.Strike(33, 100, 0.5).RmsDecibels(), -22, -6);
        Assert.InRange(low.CentroidHertz(), 3000, 12_000);
        Assert.Equal(low.CentroidHertz(), high.CentroidHertz(), 10.0);
    }

    [Fact]
    public void Every_General_MIDI_program_has_its_own_sound_at_a_level_near_the_pianos()
    {
        Player player = OwnBanks.Voiced(bank);

        Recording[] notes = [.. Enumerable.Range(0, 128).Select(program => player.Select(0, program).Strike(60, 100, 0.6))];

        double piano = notes[0].EnvelopeDecibels(0.05).Max();
        Assert.Empty(player.TakeWarnings());
        Assert.All(notes, note => Assert.InRange(note.EnvelopeDecibels(0.05).Max() - piano, -16, 6));
        Assert.InRange(notes.DistinctBy(note => note.RmsDecibels()).Count(), 127, 128);
    }

    [Fact]
    public void The_kit_has_keys_27_to_87_with_the_bass_drum_below_the_snare_below_the_hi_hat()
    {
        Player player = OwnBanks.Dry(bank);

        Dictionary<int, Recording> hits = Enumerable.Range(27, 61)
            .ToDictionary(key => key, key => player.Strike(key, 100, 1, DrumChannel));

        Assert.All(hits.Values, hit => Assert.InRange(hit.PeakDecibels(), -36, -6));
        Assert.InRange(hits[36].CentroidHertz(), 30, 150);
        Assert.InRange(hits[38].CentroidHertz(), 150, 5000);
        Assert.InRange(hits[42].CentroidHertz(), 5000, 16_000);
    }

    [Fact]
    public void Closing_the_hi_hat_cuts_off_the_open_one()
    {
        double Ringing(string next) => OwnBanks.Dry(bank).Send("99 2E 7F").Wait(0.1).Send(next).Wait(0.1).Listen(0.2).RmsDecibels();

        Assert.InRange(Ringing("99 25 10") - Ringing("99 2A 10"), 20, 400);
    }

    /// <summary>Plays a loud stretch of each. The prelude never rises above mezzo forte.</summary>
    [Theory]
    [InlineData("piano/bach-prelude-846.mid", 85, -18)]
    [InlineData("piano/chopin-ballade-1.mid", 480, -12)]
    [InlineData("gm-songs/keep_on_rolling.mid", 25, -12)]
    public void Real_music_is_loud_enough_and_stays_under_the_limiter(string file, double fromSeconds, double leastDecibels)
    {
        const double seconds = 20, turnedDownDecibels = 12;
        MidiSong song = MidiFileReader.Read(Needs.Corpus(file));
        var player = new Player(OwnBanks.Named(bank), new InstrumentOptions { GainDecibels = -turnedDownDecibels });
        (double now, double peak) = (fromSeconds, Loudness.SilenceDecibels);
        for (int i = 0; i < song.Count && song.SecondsAt(i) < fromSeconds + seconds; i++)
        {
            if (song.SecondsAt(i) > now + 0.001)
            {
                peak = Math.Max(peak, player.Listen(song.SecondsAt(i) - now).PeakDecibels());
                now = song.SecondsAt(i);
            }

            bool isEarlierNote = song.SecondsAt(i) < fromSeconds && song.BytesAt(i)[0] is >= 0x80 and < 0xA0;
            player.Instrument.Send(isEarlierNote ? [] : song.BytesAt(i));
        }

        Assert.InRange(peak + turnedDownDecibels, leastDecibels, -1);
    }

    private static IReadOnlyList<Tone> TonesOf(string model) => ModelTable.Find(model).Tones.Panel;

    private static Recording[] Phrase(Player player) => [.. new[] { 43, 55, 60, 64, 76 }.Select(key => player.Strike(key, 88, 1))];

    /// <summary>The share of the sound in each half octave, in decibels, down to where it would be masked.</summary>
    private static double[] ColourOf(Recording[] notes)
    {
        (double Hertz, double Power)[] bins = [.. notes.SelectMany(note => note.Bins())];
        double total = bins.Sum(bin => bin.Power);
        ILookup<int, double> bands = bins.ToLookup(bin => (int)Math.Floor(2 * Math.Log2(bin.Hertz / 80)), bin => bin.Power);
        return [.. Enumerable.Range(0, 14).Select(band => 10 * Math.Log10((bands[band].Sum() / total) + 1e-6))];
    }

    private static double Distance(double[] first, double[] second) =>
        Math.Sqrt(first.Zip(second, (a, b) => (a - b) * (a - b)).Average());

    public sealed class Concert() : ToneTests("concert");

    public sealed class Builtin() : ToneTests("builtin");
}
