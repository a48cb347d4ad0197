using System.Globalization;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Parameters;
using CasioEmu.SystemExclusive;
using CasioEmu.Tests.Performance;
using CsCheck;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

/// <summary>Options, and settings by name. None of this makes a sound.</summary>
public sealed class SettingTests
{
    public static TheoryData<string> EachCelviano => ConformanceSuite.EachCelviano;

    [Theory]
    [InlineData("tuning", "442", 0x01, 0x214), InlineData("tuning", "415.5 Hz", 0x01, 0x10B)]
    [InlineData("hall-simulator", "berlin-hall", 0x3D, 10), InlineData("Hall Simulator", "N.Y.Club", 0x3D, 3)]
    [InlineData("transpose", "-2", 0x20, 0x3E), InlineData("octave-shift", "+2", 0x21, 0x42)]
    [InlineData("keyboard-channel", "5", 0x23, 4), InlineData("local-control", "off", 0x24, 0)]
    [InlineData("hammer-response", "type10", 0x41, 11), InlineData("damper-noise", "off", 0x45, 1)]
    [InlineData("lid-simulator", "lid-removed", 0x42, 4), InlineData("stretch-tune", "e-piano2", 0x02, 7)]
    [InlineData("chorus", "deep-chorus", 0x3F, 3), InlineData("volume-sync-eq", "strong", 0x4D, 3)]
    [InlineData("temperament-type", "werckmeister-iii", 0x5B, 5), InlineData("temperament-base-note", "F#", 0x5C, 6)]
    public void A_value_as_the_panel_shows_it_sets_the_value_that_the_manual_gives(string name, string shown, int id, int stored) =>
        Assert.Equal(stored, Player.WithoutSound().Set(name, shown).Request(Bytes.Spec, id));

    [Fact]
    public void Every_parameter_goes_by_its_name_in_the_manual()
    {
        Player player = Player.WithoutSound();
        Assert.All(Manuals.ParametersOf("gp-510bp"), row =>
        {
            string name = row.Name.ToLowerInvariant().Replace(' ', '-');
            int value = row.Name == "Master Coarse Tune" ? 0x45 : row.Values[^1];
            string shown = player.Send(row.Ips(value)).Instrument.Get(name);
            player.Send(row.Ips(row.Values[0])).Set(name, shown);
            Assert.Equal(value, player.Request(row.Category, row.Id));
        });
    }

    [Theory]
    [InlineData("gp-510bp", "tunning", "442", "tuning, stretch-tune")]
    [InlineData("gp-300", "aliquot-resonance", "off", "string-resonance")]
    [InlineData("cdp-s160", "brilliance", "1", "tuning, transpose")]
    [InlineData("cdp-s110", "duet", "on", "touch")]
    [InlineData("ap-710", "hall-simulator", "opera-hall", "off, room, salon, dutch-church, standard-hall, berlin-hall, french-cathedral.")]
    [InlineData("gp-510bp", "tuning", "466", "415.5 to 465.9")]
    [InlineData("gp-510bp", "tuning", "442,5", "415.5 to 465.9")]
    [InlineData("gp-510bp", "tuning", "NaN", "415.5 to 465.9")]
    [InlineData("gp-510bp", "transpose", "1.5", "-12 to +12")]
    [InlineData("gp-510bp", "transpose", "", "-12 to +12")]
    [InlineData("gp-510bp", "transpose", "4294967296", "-12 to +12")]
    [InlineData("gp-510bp", "keyboard-channel", "0", "1 to 16")]
    [InlineData("gp-510bp", "local-control", "maybe", "off, on")]
    [InlineData("gp-510bp", "tone", "27", "berlin-grand, berlin-grand-mellow")]
    [InlineData("gp-510bp", "split-point", "H3", "A0 to C8")]
    [InlineData("gp-510bp", "model", "5", "only be read")]
    public void A_bad_setting_is_refused_with_the_valid_ones(string model, string name, string value, string valid)
    {
        Player player = Player.WithoutSound(model);
        Assert.Contains(valid, Assert.Throws<ArgumentException>(() => player.Set(name, value)).Message);
        Assert.Empty(player.Transmitted);
    }

    [Fact]
    public void A_bad_option_is_refused_with_the_valid_ones()
    {
        static string Refusal(InstrumentOptions options) =>
            Assert.Throws<ArgumentException>(() => new Instrument(SoundBank.Silent, options)).Message;
        Assert.All(Manuals.Models, model => Assert.Contains(model, Refusal(new() { Model = "px-5s" })));
        Assert.All([15_999, 192_001], rate => Assert.Contains("16000 to 192000", Refusal(new() { SampleRate = rate })));
        Assert.All([-1, 128], id => Assert.Contains("0 to 127", Refusal(new() { DeviceId = id })));
        Assert.All([double.NaN, 41], gain => Assert.Contains("-120 to 40", Refusal(new() { GainDecibels = gain })));
        Assert.Throws<ArgumentException>(() => Player.WithoutSound().Instrument.Render(new float[3]));
    }

    // A comma for the point, another minus sign, other digits, and a dotless i.
    [Theory, InlineData(""), InlineData("de-DE"), InlineData("sv-SE"), InlineData("fa-IR"), InlineData("tr-TR")]
    public void Every_value_prints_the_same_and_parses_back_in_any_locale(string locale)
    {
        (Parameter Row, int Value)[] all =
        [
            .. from model in (string[])["gp-510bp", "cdp-s160"]
               from row in Player.WithoutSound(model).Instrument.Model.Row.Parameters
               from value in Enumerable.Range(row.Min, row.Max - row.Min + 1).Where(row.Accepts)
               select (row, value),
        ];
        string[] Texts() => [.. all.Select(one => $"{one.Row.Name}={one.Row.Scale.Format(one.Value)} {one.Row.Scale.Label(one.Value)}")];
        string[] invariant = InLocale("", Texts);
        Assert.Equal(invariant, InLocale(locale, Texts));

        // A value that is stored beyond what sounds prints as the one that sounds.
        Assert.Equal(
            all.Select(one => Math.Clamp(one.Value, one.Row.Scale.Lowest, one.Row.Scale.Highest)),
            InLocale(locale, () => all.Select(one => one.Row.Parse(one.Row.Scale.Format(one.Value))).ToArray()));
    }

    [Fact]
    public void Every_value_of_every_parameter_survives_IPS_then_IPR()
    {
        Player player = Player.WithoutSound();
        Assert.All(Manuals.ParametersOf("gp-510bp"), row =>
            Assert.Equal(row.Values, row.Values.Select(value => player.Send(row.Ips(value)).Request(row.Category, row.Id))));
    }

    [Theory, MemberData(nameof(EachCelviano))]
    public void Any_state_survives_a_syx_save_and_load_into_any_other_state(string model)
    {
        PrintedParameter[] rows = Manuals.ParametersOf(model);
        Gen<string> writes = Gen.OneOf(rows).SelectMany(row => Gen.OneOf(row.Values).Select(row.Ips)).Array[150]
            .Select(messages => string.Join(' ', messages));
        Gen.Select(writes, writes).ForSeeds(5, states =>
        {
            (Player saved, Player loaded) = (Player.WithoutSound(model).Send(states.Item1), Player.WithoutSound(model).Send(states.Item2));
            Load(Save(saved), loaded);
            Assert.Empty(loaded.TakeWarnings());
            Assert.Equal(rows.Select(row => saved.Request(row.Category, row.Id)), rows.Select(row => loaded.Request(row.Category, row.Id)));
        });
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_syx_file_keeps_whether_the_reverb_sounds_while_the_hall_is_off(bool patchTurnedItOn)
    {
        Player Sounding() => new(TestFont.Sine.On(SoundEngine.Vector), new());
        Player saved = Sounding().Send(Ips(Bytes.Spec, 0x3D, 0)).Send(patchTurnedItOn ? Ips(Patch, 0x80, 0x18) : "");
        Player loaded = Sounding();
        Load(Save(saved), loaded);
        Hear.Same(saved.Send(A4On).Listen(0.2), loaded.Send(A4On).Listen(0.2));
    }

    private static byte[] Save(Player player) => ParameterDump.Of(player.Instrument.Model.Row, player.Look().Values);

    private static void Load(byte[] syx, Player player)
    {
        MidiSong messages = MidiFileReader.Read(syx);
        for (int i = 0; i < messages.Count; i++)
        {
            player.Instrument.Send(messages.BytesAt(i));
        }
    }

    private static T InLocale<T>(string locale, Func<T> action)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(locale);
        try
        {
            return action();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
