using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class TuningTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private const int Temperament = 0x5B, BaseNote = 0x5C, StretchTune = 0x02;

    /// <summary>Celviano 18.5 and CDP 14.4. Each value is MSB then LSB: what is sent, and the first and last received.</summary>
    private static readonly (int Sent, int From, int To, double Hertz)[] FineTuningRows =
    [
        (0x0043, 0x0000, 0x005F, 415.5), (0x0065, 0x0060, 0x007F, 415.6), (0x0107, 0x0100, 0x011F, 415.7),
        (0x0129, 0x0120, 0x013F, 415.8), (0x3F40, 0x3F30, 0x3F4F, 439.8), (0x3F60, 0x3F50, 0x3F6F, 439.9),
        (0x4000, 0x3F70, 0x401F, 440.0), (0x4020, 0x4020, 0x403F, 440.1), (0x4040, 0x4040, 0x405F, 440.2),
        (0x7E54, 0x7E50, 0x7E6F, 465.6), (0x7E73, 0x7E70, 0x7F0F, 465.7), (0x7F11, 0x7F10, 0x7F2F, 465.8),
        (0x7F30, 0x7F30, 0x7F7F, 465.9),
    ];

    [Theory, MemberData(nameof(Families)), Section("10.1.2", "13.1.2")]
    public void All_13_printed_fine_tuning_rows_are_received_and_sent(string model)
    {
        Player player = Dry(model).Send(A4On);
        foreach ((int sent, int from, int to, double hertz) in FineTuningRows)
        {
            string shown = FormattableString.Invariant($"{hertz:0.0}");
            Assert.Equal([Message(sent)], player.Set("tuning", shown).TakeTransmitted());
            foreach (int received in (int[])[from, sent, to])
            {
                player.Send(Message(0x2000)).Send(Message(received)).Wait(0.01);
                Assert.Equal(shown, player.Instrument.Get("tuning"));
                Assert.Equal(hertz, player.Listen(0.1).PitchHertz(), 0.04);
            }

            player.Send(Message(0x2000));
        }

        static string Message(int value) => MasterFineTuning(lsb: value & 0xFF, msb: value >> 8);
    }

    [Fact]
    public void Every_tuning_that_is_sent_is_received_as_itself()
    {
        (Player sender, Player receiver) = (Dry(), Dry());
        for (int tenths = 4155; tenths <= 4659; tenths++)
        {
            receiver.Send(Assert.Single(sender.Set("tuning", $"{tenths / 10}.{tenths % 10}").TakeTransmitted()));
            Assert.Equal(0x200 + tenths - 4400, receiver.Request(Spec, 0x01));
        }
    }

    [Theory, InlineData(0x10B, 415.5), InlineData(0x214, 442), InlineData(0x303, 465.9)]
    public void Spec_tuning_counts_tenths_of_a_hertz(int value, double hertz) =>
        Assert.Equal(hertz, A4After(Ips(Spec, 0x01, value, bits: 10)).PitchHertz(), 0.04);

    // The cents of C to B above C, as books on tuning print them.
    [Theory]
    [InlineData(0, new[] { 0.0, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100 })]
    [InlineData(3, new[] { 0, 113.7, 203.9, 294.1, 407.8, 498.0, 611.7, 702.0, 815.6, 905.9, 996.1, 1109.8 })]
    [InlineData(4, new[] { 0, 90.2, 193.2, 294.1, 386.3, 498.0, 590.2, 696.6, 792.2, 889.7, 996.1, 1088.3 })]
    [InlineData(5, new[] { 0, 90.2, 192.2, 294.1, 390.2, 498.0, 588.3, 696.1, 792.2, 888.3, 996.1, 1092.2 })]
    [InlineData(6, new[] { 0, 76.0, 193.2, 310.3, 386.3, 503.4, 579.5, 696.6, 772.6, 889.7, 1006.8, 1082.9 })]
    public void The_historical_temperaments_have_their_known_intervals(int type, double[] expected)
    {
        double[] scale = Scale(Dry().Send(Ips(Spec, Temperament, type)), from: 60);
        Assert.All(Enumerable.Range(0, 12), step => Assert.Equal(expected[step], scale[step] - scale[0], 0.2));
    }

    [Theory, InlineData(1, 0, 5.0 / 4), InlineData(1, 7, 5.0 / 4), InlineData(2, 0, 6.0 / 5), InlineData(2, 2, 6.0 / 5)]
    public void The_pure_temperaments_have_pure_triads_on_the_first_fourth_and_fifth_degree(int type, int baseNote, double third)
    {
        double[] scale = Scale(Dry().Send($"{Ips(Spec, Temperament, type)} {Ips(Spec, BaseNote, baseNote)}"), 60 + baseNote, count: 15);
        int thirdSteps = type == 1 ? 4 : 3;
        foreach (int root in (int[])[0, 5, 7])
        {
            Assert.Equal(Pitch.Cents(third, 1), scale[root + thirdSteps] - scale[root], 0.2);
            Assert.Equal(Pitch.Cents(3, 2), scale[root + 7] - scale[root], 0.2);
        }
    }

    [Fact]
    public void All_17_temperaments_differ_keep_A4_and_the_octave_and_follow_the_base_note()
    {
        Player player = Dry();
        var shapes = new List<string>();
        for (int type = 0; type <= 16; type++)
        {
            double[] onC = Scale(player.Send($"{Ips(Spec, Temperament, type)} {Ips(Spec, BaseNote, 0)}"), from: 60, count: 13);
            double[] onF = Scale(player.Send(Ips(Spec, BaseNote, 5)), from: 65);
            Assert.Equal(0, onC[9], 0.2);
            Assert.Equal(0, onF[4], 0.2);
            Assert.Equal(1200, onC[12] - onC[0], 0.2);
            Assert.All(Enumerable.Range(0, 12), step => Assert.Equal(onC[step] - onC[0], onF[step] - onF[0], 0.2));
            shapes.Add(string.Join(' ', onC.Select(cents => (int)Math.Round(cents / 4))));
        }

        Assert.Distinct(shapes);
    }

    [Theory, InlineData(7, 4), InlineData(7, 11), InlineData(8, 2), InlineData(10, 2)]
    public void Rast_Bayati_and_Saba_have_their_quarter_tones(int type, int step)
    {
        double[] scale = Scale(Dry().Send(Ips(Spec, Temperament, type)), from: 60);
        Assert.Equal((100 * step) - 50, scale[step] - scale[0], 10.0);
    }

    [Fact]
    public void Temperament_and_stretch_reach_the_keyboard_but_not_a_drum_part()
    {
        string meantoneAndStretch = $"{Ips(Spec, Temperament, 6)} {Ips(Spec, StretchTune, 5)}";
        Hear.Same(Dry().Send("99 54 64").Listen(0.1), Dry().Send(meantoneAndStretch).Send("99 54 64").Listen(0.1));
        Hear.Cents(772.6 - 889.7, Dry().Send(Ips(Spec, Temperament, 6)).Keys("90 44 64").Listen(0.1));
    }

    [Fact]
    public void Each_stretch_curve_leaves_A4_and_spreads_the_other_keys_by_its_own_amount()
    {
        Player player = Dry();
        var tops = new List<int>();
        for (int curve = 3; curve <= 7; curve++)
        {
            player.Send(Ips(Spec, StretchTune, curve));
            double[] offsets = [.. ((int[])[33, 45, 57, 69, 81, 93, 105]).Select(key => CentsOf(player, key) - (100 * (key - 69)))];
            Assert.Equal(0, offsets[3], 0.1);
            Assert.All(offsets.Zip(offsets.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 0.2, 30));
            tops.Add((int)offsets[^1]);
        }

        Assert.Distinct(tops);
    }

    [Fact]
    public void Default_stretch_is_each_tones_own_and_Upper1_gives_all_parts_that_of_the_main_tone()
    {
        const int Default = 0, Upper1 = 1, Off = 2;
        const string Piano = "C0 00", Organ = "C0 13";
        Player player = Full().Send(Ips(Spec, 0x3D, 0));
        double Sharpness(int stretch, string tone) => CentsOf(player.Send($"{Ips(Spec, StretchTune, stretch)} {tone}"), 105) - 3600;
        double piano = Sharpness(Default, Piano);
        Assert.InRange(piano, 5, 50);
        Assert.Equal(0, Sharpness(Default, Organ), 0.3);
        Assert.Equal(0, Sharpness(Off, Piano), 0.3);
        Assert.Equal(piano, Sharpness(Upper1, Organ), 0.3);
        player.Set("tone", "pipe-organ");
        Assert.Equal(0, Sharpness(Upper1, Piano), 0.3);
    }

    private static double[] Scale(Player player, int from, int count = 12) =>
        [.. Enumerable.Range(from, count).Select(key => CentsOf(player, key))];

    private static double CentsOf(Player player, int key) =>
        Pitch.Cents(
            player.Send("B0 78 00").Wait(0.01).Send($"90 {key:X2} 64").Listen(Math.Max(0.05, 16 / Pitch.OfKey(key))).PitchHertz(),
            440);

    public sealed class OnMelty() : TuningTests(SoundEngine.Melty);

    public sealed class OnVector() : TuningTests(SoundEngine.Vector);
}
