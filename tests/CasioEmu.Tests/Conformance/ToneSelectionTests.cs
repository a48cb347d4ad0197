using CasioEmu.Banks.Format;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class ToneSelectionTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private const int KitBank = 120;

    private static readonly (int Program, int Bank, string Name)[] CelvianoTones =
    [
        (0, 0, "Berlin Grand"), (0, 1, "Berlin Grand Mellow"), (0, 2, "Berlin Grand Bright"),
        (0, 3, "Hamburg Grand"), (0, 4, "Hamburg Grand Mellow"), (0, 5, "Hamburg Grand Bright"),
        (0, 6, "Vienna Grand"), (0, 7, "Vienna Grand Mellow"), (0, 8, "Vienna Grand Bright"),
        (1, 0, "Grand Piano Modern"), (1, 1, "Grand Piano Rock"), (0, 9, "Grand Piano Jazz"),
        (4, 0, "Electric Piano"), (5, 0, "Digital E.Piano 1"), (5, 1, "Digital E.Piano 2"), (4, 2, "60's Piano"),
        (6, 0, "Harpsichord"), (11, 0, "Vibraphone"), (49, 0, "Strings 1"), (48, 0, "Strings 2"),
        (19, 0, "Pipe Organ"), (17, 0, "Jazz Organ"), (16, 0, "Electric Organ 1"), (16, 1, "Electric Organ 2"),
        (32, 0, "Acoustic Bass"), (32, 1, "Ride Acoustic Bass"),
    ];

    private static readonly (int Program, int Bank, string Name)[] CdpTones =
    [
        (0, 0, "Grand Piano Standard"), (0, 1, "Grand Piano Mellow"), (0, 2, "Grand Piano Bright"),
        (4, 0, "Electric Piano 1"), (5, 0, "Electric Piano 2"), (4, 2, "Electric Piano 3"),
        (6, 0, "Harpsichord"), (48, 0, "Strings"), (19, 0, "Pipe Organ"), (17, 0, "Jazz Organ"),
    ];

    /// <summary>Celviano 17.</summary>
    private static readonly int[] TonesWithDsp = [1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 18, 22, 23, 24];

    /// <summary>Each program is as many cents sharp as its number, so the pitch tells which preset plays.</summary>
    private static readonly TestFont Numbered = TestFont.Of(
        zone => zone,
        programs: [.. CelvianoTones.Select(tone => tone.Program).Distinct(), 73, 128, 128 + 8, 128 + 25],
        preset: (zone, program) => zone.Set(Generator.FineTune, program));

    [Theory, MemberData(nameof(EachManual)), Section("6", "9"), Section("5.1", "8.1"), Section("6.1")]
    public void Bank_and_program_select_each_tone_and_its_program_in_a_SoundFont(string model)
    {
        Player player = Dry(model, Numbered);
        foreach ((int index, (int program, int bank, string name)) in (model == Cdp ? CdpTones : CelvianoTones).Index())
        {
            PartState part = player.Send($"{Control(0, bank)} C0 {program:X2}").Part("B01");
            int lines = model != Cdp && TonesWithDsp.Contains(index + 1) ? 1 : 0;
            Assert.Equal((name, bank, program, lines), (part.Tone, part.Bank, part.Program, part.DspLines));
            Assert.Equal(name, player.Set("tone", $"{index + 1}").Part("A01").Tone);
            Hear.Cents(program, player.Send("B0 78 00").Wait(0.01).Send(A4On).Listen(0.05));
        }
    }

    [Theory, MemberData(nameof(Families)), Section("5.1", "8.1")]
    public void Bank_select_waits_for_a_program_change_is_remembered_and_ignores_its_LSB(string model)
    {
        Player player = Dry(model).Send("B0 00 02 B0 20 01");
        Assert.Equal(0, player.Part("B01").Bank);
        Assert.Equal(2, player.Send("C0 00").Part("B01").Bank);
        Assert.Equal(2, player.Send("C0 04").Part("B01").Bank);
        Assert.Equal(0, player.Send("C1 00").Part("B02").Bank);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void An_unknown_bank_falls_back_to_bank_0(bool strict) =>
        Assert.Equal("Electric Piano", With(new() { Strict = strict }).Send("B0 00 01 C0 04").Part("B01").Tone);

    [Theory, MemberData(nameof(Families))]
    public void A_program_outside_the_list_plays_that_General_MIDI_program(string model) =>
        Hear.Cents(73, Dry(model, Numbered).Send("B0 00 05 C0 49").Send(A4On).Listen(0.1));

    [Theory, MemberData(nameof(Families))]
    public void A_strict_instrument_ignores_a_program_outside_the_list(string model)
    {
        Player player = With(new() { Model = model, Strict = true, Dry = true }, Numbered).Send("C0 06 C0 49");
        Assert.Equal("Harpsichord", player.Part("B01").Tone);
        Hear.Cents(6, player.Send(A4On).Listen(0.1));
    }

    [Theory, MemberData(nameof(EachModel))]
    public void There_are_32_parts_and_all_but_B10_start_on_tone_1(string model)
    {
        IReadOnlyList<PartState> parts = Dry(model).Instrument.GetParts();
        Assert.Equal(
            "AB".SelectMany(group => Enumerable.Range(1, 16).Select(number => $"{group}{number:00}")),
            parts.Select(part => part.Name));
        Assert.Equal(KitBank, parts[25].Bank);

        // A08 is the metronome.
        string first = (Manuals.IsCdp(model) ? CdpTones : CelvianoTones)[0].Name;
        Assert.All(parts.Where(part => part.Name is not ("B10" or "A08")), part => Assert.Equal(first, part.Tone));
    }

    [Theory, MemberData(nameof(Families))]
    public void B10_takes_a_program_change_as_a_choice_of_kit(string model) =>
        Hear.Cents(1200 + 25, Dry(model, Numbered).Send("B9 00 00 C9 19 99 45 64").Listen(0.1));

    [Theory, MemberData(nameof(Families)), Section(cdp: "9")]
    public void Bank_120_makes_any_part_a_drum_part_until_another_bank_is_selected(string model)
    {
        Player player = Dry(model, Numbered).Send($"{Rpn(2, 0x42)} {Control(0, KitBank)} C0 08 {PedalDown}");
        Hear.Cents(1200 + 8, player.Send(A4On).Listen(0.1));
        Hear.Nothing(player.Send(A4Off).Wait(0.4).Listen(0.01));
        Hear.Cents(200 + 6, player.Send($"B0 00 00 C0 06 {A4On}").Listen(0.1));
    }

    [Fact]
    public void A_sounding_note_keeps_its_tone_through_a_program_change_and_still_ends()
    {
        Player player = Dry(font: Numbered).Send($"C0 13 {A4On}").Wait(0.05).Send("C0 30");
        Hear.Cents(0x13, player.Listen(0.1));
        Hear.Nothing(player.Send(A4Off).Wait(0.4).Listen(0.01));
    }

    [Theory, InlineData("C0 13 90 45 64", "Pipe Organ", 0), InlineData("C9 10 99 45 64", "program 16", 1200)]
    public void A_missing_preset_or_kit_falls_back_with_one_warning_that_names_it(string messages, string name, int cents)
    {
        Player player = Dry(font: TestFont.Of(zone => zone, programs: [0, 128]));
        Hear.Cents(cents, player.Send(messages).Send(messages).Listen(0.1));
        Assert.Contains(name, Assert.Single(player.TakeWarnings()));
    }

    [Fact]
    public void A_font_with_one_preset_plays_every_part()
    {
        Player player = Dry(font: TestFont.Of(zone => zone, programs: [40]));
        Hear.Keys([60, 69], player.Send($"{A4On} 99 3C 64").Listen(0.2), among: [60, 69]);
        Assert.Equal(2, player.TakeWarnings().Count);
    }

    [Fact]
    public void A_strict_Celviano_has_no_drums()
    {
        Player strict = With(new() { Strict = true, Dry = true });
        Assert.Equal("Berlin Grand", strict.Part("B10").Tone);
        Hear.Cents(0, strict.Send("C9 06 99 45 64").Listen(0.2));
        Assert.Equal("Harpsichord", strict.Part("B10").Tone);
        Assert.Equal("Harpsichord", strict.Send("B0 00 78 C0 06").Part("B01").Tone);
    }

    public sealed class OnMelty() : ToneSelectionTests(SoundEngine.Melty);

    public sealed class OnVector() : ToneSelectionTests(SoundEngine.Vector);
}
