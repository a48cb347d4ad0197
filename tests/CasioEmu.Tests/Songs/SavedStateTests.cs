using System.Text.Json.Nodes;
using CsCheck;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Songs;

public sealed class SavedStateTests
{
    private const string Chord = "90 45 64 91 48 50 98 3C 60 99 26 64 9A 40 40";

    private static readonly Gen<string> Message = Gen.OneOf(
        Gen.Select(Gen.Int[0, 15], OneOf(0, 5, 7, 10, 11, 32, 65, 71, 72, 73, 74, 76, 77, 78, 91, 93), Gen.Int[0, 127])
            .Select((channel, number, value) => $"B{channel:X} {number:X2} {value:X2}"),
        Gen.Select(Gen.Int[0, 15], OneOf(0, 0, 3, 8, 64, 120, 121, 127), OneOf(0, 1, 4, 11, 17, 48, 90))
            .Select((channel, bank, program) => $"B{channel:X} 00 {bank:X2} C{channel:X} {program:X2}"),
        Gen.Select(Gen.Int[0, 2], Gen.Int[0, 127]).Select(Rpn),
        Gen.Int[0, 127].SelectMany(value => OneOf(
            MasterVolume(value), MasterFineTuning(0, value), MasterCoarseTuning(value), Reverb(0, value % 32), Reverb(1, value),
            Chorus(0, value % 16), Chorus(4, value), Ips(Patch, 0x02, value), Ips(Bytes.Spec, 0x3D, value % 13), Ips(Patch, 0x64, value))),
        OneOf("F0 43 10 4C 00 00 7E 00 F7", "F0 41 10 42 12 40 1A 15 02 0F F7", "F0 41 10 42 12 40 10 15 00 1B F7"));

    public static TheoryData<string> Models => ["gp-510bp", "gp-300", "ap-710", "cdp-s160", "cdp-s110"];

    [Theory, MemberData(nameof(Models))]
    public void Any_state_loaded_over_any_other_sounds_and_saves_as_the_first(string model) =>
        Gen.Select(History(model), History(model)).ForSeeds(8, histories =>
        {
            (Player saved, Player loaded) = (Piano(model), Piano(model));
            histories.Item1(saved);
            histories.Item2(loaded);
            string state = saved.Instrument.SaveState();
            loaded.TakeTransmitted();
            loaded.Instrument.LoadState(state);

            Assert.Empty(loaded.Transmitted);
            Assert.Equal(state, loaded.Instrument.SaveState());
            Recording expected = Play(saved), actual = Play(loaded);
            Assert.InRange(actual.Minus(expected).PeakDecibels(), double.NegativeInfinity, -80);
            Assert.Equal(saved.Send(GmSystemOn).Instrument.SaveState(), loaded.Send(GmSystemOn).Instrument.SaveState());
        });

    [Fact]
    public void A_state_that_version_1_stored_opens_whole()
    {
        string stored = File.ReadAllText(Path.Combine(Needs.RepositoryRoot, "tests/CasioEmu.Tests/Songs/state-1.json"));
        Player piano = Piano("gp-510bp").Set("brilliance", "+2").Send("C1 30");
        piano.Instrument.LoadState(stored);
        Assert.Equal(884, piano.Send(A4On).Listen(0.5).PitchHertz(), 0.1);
        Assert.Equal(
            ("Vienna Grand", "Strings 2", "Berlin Grand"), (piano.Part("A01").Tone, piano.Part("B01").Tone, piano.Part("B02").Tone));
        Assert.Equal(
            (90, "0", "salon"), (piano.Part("B01").Controllers[7], piano.Instrument.Get("brilliance"), piano.Instrument.Choices.Hall));
        Assert.Equal((120, "80"), (piano.Part("B11").Bank, piano.Instrument.Get("master-volume")));
        Assert.Equal("127", piano.Send(GmSystemOn).Instrument.Get("master-volume"));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "newer")]
    [InlineData("gp-510bp", "ap-710", "ap-710")]
    [InlineData("\"440.0\"", "\"900\"", "tuning")]
    [InlineData("\"volume\":100", "\"volume\":128", "volume")]
    [InlineData("\"kit:0\"", "\"banjo\"", "tone")]
    [InlineData("casioemu-state", "other", "state")]
    [InlineData("\"parts\": {", "\"parts\": [", "JSON")]
    public void A_fault_is_named_and_changes_nothing(string sound, string faulty, string phrase)
    {
        string state = Piano("gp-510bp").Instrument.SaveState().Replace(sound, faulty, StringComparison.Ordinal);
        Instrument piano = Piano("gp-510bp").Set("tuning", "442").Send("C0 30").Instrument;
        string before = piano.SaveState();
        Assert.Contains(
            phrase, Assert.Throws<InvalidDataException>(() => piano.LoadState(state)).Message, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(before, piano.SaveState());
    }

    [Fact]
    public void Any_damage_is_refused_whole_or_gives_a_state_that_saves_again()
    {
        Instrument piano = Piano("gp-510bp").Set("tuning", "442").Instrument;
        string state = piano.SaveState();
        Gen<string> scrap = OneOf("", "\"", "{", "]", "-1", "1e99", "null", "0.5", "\ud800", "\\ud800", "\0", "true", "9");
        Gen.Select(Gen.Int[0, state.Length - 9], Gen.Int[0, 8], scrap).ForSeeds(600, damage =>
        {
            (int at, int length, string inserted) = damage;
            piano.LoadState(state);
            try
            {
                piano.LoadState(state.Remove(at, length).Insert(at, inserted));
            }
            catch (InvalidDataException)
            {
                Assert.Equal(state, piano.SaveState());
            }

            Assert.Equal(1, (int)JsonNode.Parse(piano.SaveState())!["version"]!);
        });
    }

    [Fact]
    public void A_state_that_is_cut_short_anywhere_is_refused()
    {
        Instrument piano = Piano("cdp-s110").Instrument;
        string state = piano.SaveState();
        Assert.All(Enumerable.Range(0, state.Length / 37), step => Assert.Throws<InvalidDataException>(
            () => piano.LoadState(state[..(37 * step)])));
    }

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static Player Piano(string model) => new(TestFont.Sine.On(SoundEngine.Vector), new() { Model = model, Dry = true });

    /// <summary>The wait lets the levels settle. The metronome is off, since where it stands in its bar is not saved.</summary>
    private static Recording Play(Player player) =>
        player.Set("metronome", "off").Wait(0.5).Send(Chord).Keys("90 30 64", "90 50 64").Listen(0.1);

    /// <summary>Settings, choices and messages, in any order.</summary>
    private static Gen<Action<Player>> History(string modelName)
    {
        var model = PianoModel.Find(modelName);
        Gen<string?> Name(string name) =>
            OneOf<string?>([null, .. model.GetParameter(name).Values.Select(model.GetParameter(name).Format)]);
        Gen<Action<Player>> set =
            from parameter in OneOf(model.Parameters.Where(parameter => !parameter.IsReadOnly).ToArray())
            from value in OneOf(parameter.Values.ToArray())
            select (Action<Player>)(player => player.Instrument.Set(parameter, value));
        Gen<Action<Player>> choose = Gen.Select(Name("tone"), Name("hall"), Gen.Int[-24, 24]).Select(
            (tone, hall, shift) => (Action<Player>)(player => player.Instrument.Choices = new() { Tone = tone, Hall = hall, Transpose = shift }));
        Gen<Action<Player>> send = Message.Select(hex => (Action<Player>)(player => player.Send(hex)));
        return Gen.Frequency((8, set), (1, choose), (12, send)).Array[0, 80]
            .Select(steps => (Action<Player>)(player => Array.ForEach(steps, step => step(player))));
    }
}
