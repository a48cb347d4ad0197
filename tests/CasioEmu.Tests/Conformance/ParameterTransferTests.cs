using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class ParameterTransferTests(SoundEngine engine) : ConformanceSuite(engine)
{
    [Theory, Section("12")]
    [InlineData("gp-510bp", 7), InlineData("gp-500bp", 4), InlineData("gp-310", 6)]
    [InlineData("gp-300", 1), InlineData("ap-710", 5), InlineData("ap-700", 0)]
    public void The_model_parameter_names_the_model_and_cannot_be_written(string model, int number)
    {
        Player player = Dry(model).Send(Ips(SystemCategory, 0x01, 2));
        Assert.Single(player.TakeWarnings());
        Assert.Equal([Ips(SystemCategory, 0x01, number)], player.Send(Ipr(SystemCategory, 0x01)).TakeTransmitted());
    }

    [Fact, Section("11")]
    public void A_request_and_its_reply_are_laid_out_as_the_manual_says()
    {
        Player player = Dry().Wait(0.01).Send("F0 44 17 03 7F 00 2A 03 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 F7");
        player.Send("F0 44 17 03 7F 00 02 03 00 00 00 00 00 00 00 00 00 00 04 01 00 00 00 00 F7");
        Assert.Equal(
            [
                (480, "F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 00 04 F7"),
                (480, "F0 44 17 03 7F 01 02 03 00 00 00 00 00 00 00 00 00 00 04 01 00 00 00 00 67 F7"),
            ],
            player.Transmitted);
    }

    [Theory, MemberData(nameof(EachModel)), Section("12")]
    public void Just_the_printed_parameters_answer_with_their_size_and_default(string model)
    {
        Player player = Dry(model);
        foreach (int category in (int[])[SystemCategory, 0x01, Patch, 0x03, Spec, 0x7F])
        {
            for (int id = 0; id < 0x110; id++)
            {
                player.Send(category == SystemCategory && id == 1 ? "" : Ipr(category, id));
            }
        }

        Assert.Equal(Manuals.ParametersOf(model).Select(row => row.Ips(row.Default)).Order(), player.TakeTransmitted().Order());
    }

    [Theory, MemberData(nameof(EachCelviano)), Section("12")]
    public void A_value_in_the_printed_range_is_stored_and_any_other_changes_nothing(string model)
    {
        Player player = Dry(model);
        foreach (PrintedParameter row in Manuals.ParametersOf(model))
        {
            int stored = player.Request(row.Category, row.Id);
            HashSet<int> valid = [.. row.Values];
            int widest = row.Bits > 7 ? 0x3FFF : 0x7F;
            int[] edges = [row.Min - 1, row.Min, row.Default, row.Max, row.Max + 1, widest];
            IEnumerable<int> gaps = Enumerable.Range(0, row.Listed is null ? 0 : row.Max);
            foreach (int value in gaps.Concat(edges).Where(value => value >= 0 && value <= widest))
            {
                int? taken = valid.Contains(value) ? value : WireValueOfSpecNumber(model, row, value);
                stored = taken ?? stored;
                int warnings = player.Send(row.Ips(value)).TakeWarnings().Count;
                Assert.Equal(
                    (row.Name, value, stored, taken is null ? 1 : 0),
                    (row.Name, value, player.Request(row.Category, row.Id), warnings));
            }
        }
    }

    [Fact]
    public void A_write_changes_no_other_parameter_but_the_one_that_it_pushes()
    {
        PrintedParameter[] rows = Manuals.ParametersOf(Celviano);
        Player player = Dry();
        foreach (PrintedParameter row in rows)
        {
            int[] before = [.. rows.Select(other => player.Request(other.Category, other.Id))];
            player.Send(row.Ips(row.Values.Where(value => value != row.Default).ElementAt(row.Category == Spec ? ^1 : 0)));
            string[] expected = row.Name switch
            {
                "Tuning" => ["Master Fine Tune", row.Name],
                "Hall Simulator" => ["Reverb Type", row.Name],
                "Chorus" => ["Chorus Type", row.Name],
                _ => [row.Name],
            };
            Assert.Equal(
                expected,
                rows.Where((other, i) => player.Request(other.Category, other.Id) != before[i]).Select(other => other.Name));
        }
    }

    [Theory]
    [InlineData("F0 44 17 02 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 42 F7", "model")]
    [InlineData("F0 44 17 03 11 01 2A 03 00 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 42 F7", "device")]
    [InlineData("F0 44 17 03 11 00 2A 03 00 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 F7", "device")]
    [InlineData("F0 44 17 03 7F 02 2A 03 00 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 42 F7", "action")]
    [InlineData("F0 44 17 03 7F 01 2A 01 00 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 42 F7", "memory area")]
    [InlineData("F0 44 17 03 7F 00 2A 01 00 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 F7", "memory area")]
    [InlineData("F0 44 17 03 7F 01 2A 03 01 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 42 F7", "parameter set")]
    [InlineData("F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 01 00 20 00 00 00 00 00 42 F7", "block")]
    [InlineData("F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 20 01 00 00 00 00 42 F7", "no such parameter")]
    [InlineData("F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 20 00 01 00 00 00 42 F7", "index")]
    [InlineData("F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 20 00 00 00 01 00 42 F7", "length")]
    [InlineData("F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 42 00 F7", "length")]
    [InlineData("F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 F7", "length")]
    [InlineData("F0 44 17 03 7F 00 2A 03 00 00 00 00 00 00 00 00 00 00 20 00 00 00 00 00 42 F7", "length")]
    [InlineData("F0 44 17 03 7F 01 2A F7", "length")]
    public void A_faulty_message_changes_nothing_gets_no_reply_and_is_reported(string message, string cause)
    {
        Player player = With(new() { DeviceId = 0x10, Dry = true }).Send(message);
        Assert.Empty(player.Transmitted);
        Assert.Contains(cause, Assert.Single(player.TakeWarnings()));
        Assert.Equal(0x40, player.Request(Spec, 0x20));
    }

    [Theory, InlineData(0x10, 0x10), InlineData(0x10, 0x7F), InlineData(0x7F, 0x05), Section("10"), Section("11")]
    public void A_reply_carries_the_instruments_own_device_ID(int own, int sent)
    {
        Player player = With(new() { DeviceId = own, Dry = true }).Send($"{Ips(Spec, 0x20, 0x42, device: sent)} {Ipr(Spec, 0x20, sent)}");
        Assert.Equal([Ips(Spec, 0x20, 0x42, device: own)], player.TakeTransmitted());
    }

    [Fact]
    public void A_request_split_anywhere_with_real_time_bytes_inside_is_answered()
    {
        Player player = Dry();
        Array.ForEach(Ipr(Spec, 0x3D).Split(' '), one => player.Send(one).Send("F8").Wait(0.001));
        Assert.Equal([Ips(Spec, 0x3D, 6)], player.TakeTransmitted());
    }

    [Fact]
    public void Patch_Reverb_Type_takes_a_Spec_Number_that_is_no_wire_value()
    {
        const int FrenchCathedral = 11;
        Assert.Equal(0x18, Dry().Send(Ips(Patch, 0x80, FrenchCathedral)).Request(Patch, 0x80));
        Hear.Same(Staccato(Ips(Patch, 0x80, 0x18)), Staccato(Ips(Patch, 0x80, FrenchCathedral)));
    }

    /// <summary>What the Spec parameter of that number pushes into the Patch one.</summary>
    private int? WireValueOfSpecNumber(string model, PrintedParameter row, int number)
    {
        string? specName = row.Name switch { "Reverb Type" => "Hall Simulator", "Chorus Type" => "Chorus", _ => null };
        PrintedParameter? spec = Manuals.ParametersOf(model).FirstOrDefault(other => other.Name == specName);
        return number > 0 && spec?.Values.Contains(number) == true ? Dry(model).Send(spec.Ips(number)).Request(row.Category, row.Id) : null;
    }

    public sealed class OnMelty() : ParameterTransferTests(SoundEngine.Melty);

    public sealed class OnVector() : ParameterTransferTests(SoundEngine.Vector);
}
