using System.Text.Json.Nodes;
using CasioEmu.Devices.Tests.Support;

namespace CasioEmu.Devices.Tests;

/// <summary>The real <c>dump</c> against the real <c>serve</c>, over named pipes.</summary>
public sealed class DumpProgramTests : IDisposable
{
    private readonly Sandbox sandbox = new();
    private readonly string[] ports;

    public DumpProgramTests()
    {
        sandbox.Run("mkfifo", sandbox.File("requests"), sandbox.File("replies"));
        ports = ["dump", "--midi-in", sandbox.File("replies"), "--midi-out", sandbox.File("requests")];
    }

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [MemberData(nameof(Panels.Celvianos), MemberType = typeof(Panels))]
    public void It_reads_every_parameter_of_each_celviano_and_its_file_restores_them(string model)
    {
        byte[] settings = Panels.Scrambled(PianoModel.Find(model), seed: model[3]);
        File.WriteAllBytes(sandbox.File("owner.syx"), settings);
        Serve("--model", model, "--device-id", "10H", "--load", sandbox.File("owner.syx"));

        JsonNode dump =
            JsonNode.Parse(sandbox.Run(Casioemu.Path, [.. ports, "--timeout", "60", "--json", "-o", sandbox.File("saved.syx")]))!;

        Assert.Equal((model, 0x10), ((string?)dump["model"], (int?)dump["deviceId"]));
        Assert.Empty(dump["differences"]!.AsArray());
        Assert.Equal(Panels.After(model, settings), dump["parameters"]!.AsArray().Select(row => $"{row!["name"]}={row["value"]}"));
        Assert.Equal(Panels.After(model, settings), Panels.After(model, File.ReadAllBytes(sandbox.File("saved.syx"))));
    }

    [Fact]
    public void It_prints_the_panels_words_and_an_older_file_is_kept_unless_forced()
    {
        Serve("--set", "tuning=442", "--set", "hall-simulator=french-cathedral");
        string saved = sandbox.File("saved.syx");
        File.WriteAllText(saved, "older");
        RunningProgram refused = Casioemu.Start(sandbox, [.. ports, "-o", saved]);
        Assert.Equal((1, "older"), (refused.WaitForExit(), File.ReadAllText(saved)));

        string text = sandbox.Run(Casioemu.Path, [.. ports, "--timeout", "60", "-o", saved, "--force"]);

        Assert.StartsWith("Model: GP-510BP, device ID 7FH", text);
        Assert.Matches(@"(?s)\ntuning +442\.0 Hz\n.*\nhall-simulator +French Cathedral\n.*Every answer is as CasioEmu assumes", text);
        Assert.Contains("tuning=442.0", Panels.After("gp-510bp", File.ReadAllBytes(saved)));
    }

    [Fact]
    public void With_nothing_at_the_other_end_of_the_pipes_it_gives_one_error_and_leaves_no_file()
    {
        Directory.CreateDirectory(sandbox.File("out"));
        RunningProgram dump = Casioemu.Start(sandbox, [.. ports, "-o", sandbox.File("out/saved.syx")]);
        Assert.Equal(1, dump.WaitForExit());
        Assert.Matches("error: No piano answered within 1.5 s.*port.*device ID.*CDP.*\n$", dump.Errors);
        Assert.Empty(Directory.GetFileSystemEntries(sandbox.File("out")));
    }

    [Theory]
    [InlineData("Steinway", "No MIDI output is named 'Steinway'")]
    [InlineData("./absent", "no such device or pipe")]
    public void A_port_that_is_not_there_gets_one_clear_line(string output, string words)
    {
        RunningProgram dump = Casioemu.Start(sandbox, [.. ports[..^1], output]);
        Assert.Equal(1, dump.WaitForExit());
        Assert.Matches($"^error: .*{words}.*\n$", dump.Errors);
    }

    private void Serve(params string[] options) =>
        Casioemu.Serve(sandbox, ["--audio", "null", "--midi-in", sandbox.File("requests"), "--midi-out", sandbox.File("replies"), .. options]);
}
