using System.Text.Json.Nodes;
using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

/// <summary>The commands that only print: sysex, the listings and help.</summary>
public sealed class ListingTests : ProgramTest
{
    private const string NoBlock = "00 00 00 00 00 00 00 00 00 00";

    [Theory]
    [InlineData("set tuning=440", $"F0 44 17 03 7F 01 2A 03 {NoBlock} 01 00 00 00 00 00 00 04 F7")]
    [InlineData("set keyboard-channel=5", $"F0 44 17 03 7F 01 2A 03 {NoBlock} 23 00 00 00 00 00 04 F7")]
    [InlineData("set transpose=-2 --device-id 16", $"F0 44 17 03 10 01 2A 03 {NoBlock} 20 00 00 00 00 00 3E F7")]
    [InlineData("get model --device-id 10H", $"F0 44 17 03 10 00 00 03 {NoBlock} 01 00 00 00 00 00 F7")]
    [InlineData("get reverb-time", $"F0 44 17 03 7F 00 02 03 {NoBlock} 01 01 00 00 00 00 F7")]
    public void Sysex_prints_the_bytes_of_the_manual(string line, string hex) =>
        Assert.Equal([hex], Run(["sysex", .. line.Split(' ')]).Succeeds().OutputLines);

    [Theory]
    [InlineData("set tuning=440 model=5", "only be read")]
    [InlineData("get tone", "panel setting")]
    [InlineData("get tuning --model cdp-s160", "no IPR")]
    [InlineData("set hall-simulator=opera-hall --model ap-710", "dutch-church")]
    public void Sysex_refuses_what_the_model_would(string line, string phrase) =>
        Run(["sysex", .. line.Split(' ')]).FailsWith(2, phrase);

    [Fact]
    public void What_sysex_prints_can_be_loaded()
    {
        string file = Write("saved.syx", Run("sysex", "set", "tuning=445", "master-coarse-tune=+12").OutputBytes);
        Assert.Equal(890, Hear(Song(), "--load", file).Between(0.1, 0.4).PitchHertz(), 0.2);
    }

    [Theory]
    [InlineData("models", 9, "gp-510bp")]
    [InlineData("tones", 26, "Berlin Grand")]
    [InlineData("tones --model cdp-s110", 10, "Grand Piano Standard")]
    public void A_listing_has_the_same_rows_as_text_and_as_JSON(string line, int count, string firstName)
    {
        string[] rows = Run(line.Split(' ')).Succeeds().OutputLines[1..];
        JsonArray json = List(line);
        Assert.Equal((count, count, firstName), (rows.Length, json.Count, (string?)json[0]!["name"]));
        Assert.All(rows, (row, i) => Assert.Contains((string)json[i]!["name"]!, row));
    }

    [Theory]
    [InlineData("gp-510bp")]
    [InlineData("ap-710")]
    [InlineData("cdp-s110")]
    public void Every_default_and_choice_that_params_lists_can_be_set(string model)
    {
        string[] settings =
        [
            .. from row in List($"params --model {model}")
               where !(bool)row!["readOnly"]!
               from value in (row["choices"]?.AsArray() ?? []).Append(row["default"])
               from word in new[] { "--set", $"{row["name"]}={value}" }
               select word,
        ];
        Assert.Contains("tuning=440.0", settings);
        Run(["explain", "FE", "--model", model, .. settings]).Succeeds();
    }

    [Theory]
    [InlineData("")]
    [InlineData("render ")]
    [InlineData("explain ")]
    [InlineData("sysex ")]
    [InlineData("sysex set ")]
    [InlineData("params ")]
    public void Help_has_examples(string command)
    {
        Outcome outcome = Run($"{command}--help".Split(' ')).Succeeds();
        Assert.Contains($"  casioemu {command}", outcome.Output.Split("Examples:")[1]);
        Assert.Equal("", outcome.Errors);
    }

    private static JsonArray List(string line) => JsonNode.Parse(Run([.. line.Split(' '), "--json"]).Succeeds().Output)!.AsArray();
}
