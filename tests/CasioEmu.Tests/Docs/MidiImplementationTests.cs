using System.Text.RegularExpressions;
using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Reporting;
using CasioEmu.SystemExclusive;
using CasioEmu.Tests.Conformance;
using CasioEmu.Tests.Performance;

namespace CasioEmu.Tests.Docs;

/// <summary>Holds docs/midi-implementation.md to the model tables, and to what the instrument does with them.</summary>
public sealed partial class MidiImplementationTests
{
    private const string No = "–";

    private static readonly Page Chart = new("midi-implementation.md");

    public static TheoryData<string> EachModel => ConformanceSuite.EachModel;

    [Fact]
    public void The_table_of_models_is_right() => Assert.Equal(
        ModelTable.All.Select(model => string.Join(
            '|',
            $"`{model.Name}`",
            ColumnOf(model) + (model.IsAssumed ? " (assumed)" : ""),
            (object?)model.Number ?? No,
            model.Polyphony,
            model.DspLineCount,
            model.MaxBendSemitones,
            model.Halls.Count(hall => hall.Number > 0),
            model.Tones.Panel.Count,
            model.RecorderTracks.Count)),
        Chart.Rows("`--model`").Select(row => string.Join('|', row.Values)));

    [Theory, MemberData(nameof(EachModel))]
    public void The_chart_marks_just_the_messages_that_are_received(string name)
    {
        Instrument instrument = Player.WithoutSound(name).Instrument;
        Model model = instrument.Model.Row;
        var received = new List<byte[]>();
        foreach (Dictionary<string, string> row in Chart.Rows("Message"))
        {
            byte[] example = HexText.Parse(
                Variable().Replace(row["Bytes"].Trim('`'), "7F").Replace('n', '0').Replace("…", "", StringComparison.Ordinal));
            bool isMarked = row[ColumnOf(model)].Contains('R');
            Assert.Equal((row["Message"], isMarked), (row["Message"], instrument.Board.MidiIn.Receive(example) != Verdict.NotListed));
            received.AddRange(isMarked ? [example] : []);
        }

        Assert.Equal(
            model.Controllers.Select(number => (byte)number).Order(),
            received.Where(bytes => bytes[0] == 0xB0).Select(bytes => bytes[1]).Order());
        Assert.Equal(
            model.UniversalMessages.Order(),
            received.Where(bytes => bytes is [0xF0, >= 0x7E, ..]).Select(Universal).Distinct().Order());
    }

    [Theory, MemberData(nameof(EachModel))]
    public void The_chart_marks_just_the_messages_that_are_transmitted(string name)
    {
        Model model = ModelTable.Find(name);
        string[] sent = OperateEverything(Player.WithoutSound(name));
        var uncharted = sent.ToHashSet();
        foreach (Dictionary<string, string> row in Chart.Rows("Message"))
        {
            var pattern = new Regex(
                $"^{Variable().Replace(row["Bytes"].Trim('`'), "..").Replace('n', '.').Replace("…", ".*", StringComparison.Ordinal)}$");
            string cell = row[ColumnOf(model)];
            bool isMarked = cell.Contains('T') && !(cell.Contains('*') && name == "cdp-s110");
            Assert.Equal((row["Message"], isMarked), (row["Message"], sent.Any(pattern.IsMatch)));
            uncharted.RemoveWhere(pattern.IsMatch);
        }

        Assert.Empty(uncharted);
    }

    [Theory, MemberData(nameof(EachModel))]
    public void The_tables_of_effect_types_are_right(string name)
    {
        Model model = ModelTable.Find(name);
        IEnumerable<string> Expected(IEnumerable<EffectType> types) =>
            types.Select(type => $"{type.Name}|{type.Wire:X2}|{(model.HasCasioSysEx ? $"{type.Number:X}" : No)}");
        IEnumerable<string> Charted(string effect) =>
            Chart.Rows(effect).Where(row => row[ColumnOf(model)] != No).Select(row => string.Join('|', row.Values.Take(3)));
        Assert.Equal(Expected(model.Halls), Charted("Reverb"));
        Assert.Equal(Expected(model.UniversalMessages.Contains(UniversalMessage.ChorusType) ? model.Choruses : []), Charted("Chorus"));
    }

    [Theory, MemberData(nameof(EachModel))]
    public void The_table_of_parameters_is_right(string name)
    {
        Model model = ModelTable.Find(name);
        string column = ColumnOf(model);
        Dictionary<string, string>[] rows = [.. Chart.Rows("Parameter").Where(row => row.GetValueOrDefault(column, No) != No)];
        Assert.Equal(
            model.Parameters.Where(parameter => parameter.Category != Category.Panel).Select(Describe),
            rows.Select(row => string.Join('|', row.Values.Take(5).Append(row[column]))));
        Assert.All(rows, row => Assert.All(Page.CodeIn(row["Values"]), value => model.Parameters.Named(row["Parameter"]).Parse(value)));
    }

    private static string Describe(Parameter row)
    {
        string Hex(int value) => row.Bits > 7 ? $"{value:X4}" : $"{value:X2}";
        string range = $"{Hex(row.Min)}-{(row.IsReadOnly ? "nn" : Hex(row.Default))}-{Hex(row.Max)}";
        return $"`{row.Name}`|{row.Category}|{row.WireId:X4}|{row.Bits}|{range}|{(row.IsReadOnly ? "R" : "R W")}";
    }

    /// <summary>Plays keys, pedals and a song, changes every setting, and asks for a parameter.</summary>
    private static string[] OperateEverything(Player player)
    {
        player.Keys("90 3C 64", "B0 40 7F", "B0 42 7F", "B0 43 7F", "80 3C 40").Send(Bytes.Ipr(Bytes.Spec, 0x01));
        player.Do(Command.LoadSong(Operating.Song(1, (0, "90 3C 40"))), Command.PlaySong).Wait(0.01).Do(Command.StopSong);
        foreach (Parameter row in player.Instrument.Model.Row.Parameters.Where(row => !row.IsReadOnly))
        {
            player.Set(row.Name, row.Scale.Format(row.Scale.Lowest)).Set(row.Name, row.Scale.Format(row.Scale.Highest));
        }

        return player.Wait(0.5).TakeTransmitted();
    }

    private static UniversalMessage Universal(byte[] bytes)
    {
        Assert.Equal(Verdict.Accepted, UniversalSysEx.TryRead(bytes, out UniversalSysEx read));
        return read.Message;
    }

    private static string ColumnOf(Model model) => model.HasCasioSysEx ? model.Manual : "CDP";

    /// <summary>A byte of a message that can have any value, such as <c>vv</c>.</summary>
    [GeneratedRegex("[a-z]{2}")]
    private static partial Regex Variable();
}
