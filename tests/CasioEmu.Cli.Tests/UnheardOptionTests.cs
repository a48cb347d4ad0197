using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

/// <summary>No option does nothing in silence: it changes the render, or one warning says why not.</summary>
public sealed class UnheardOptionTests : ProgramTest
{
    private const string Notes = "00 90 29 70 0A 90 40 30 0A 90 5D 64 14 80 29 40 00 80 40 40 00 80 5D 40 0A 90 4B 50 14 80 4B 40";
    private const string OwnSettings =
        "00 F0 07 7F 7F 04 03 00 30 F7 00 F0 07 7F 7F 04 01 00 60 F7 00 F0 0C 7F 7F 04 05 01 01 01 01 01 00 04 F7";

    private static readonly Dictionary<string, (string Song, string[] Options)> Occasions = new()
    {
        ["a performance"] = ($"00 B0 05 40 00 B0 5D 30 00 B0 41 7F 00 B0 40 7F {Notes} 00 B0 40 38 28 B0 40 00", []),
        ["a score"] = ($"00 B0 79 00 00 B0 5B 00 00 B0 5D 00 {Notes}", []),
        ["a song with settings of its own"] = ($"{OwnSettings} {Notes}", []),
        ["strings"] = ($"00 C0 30 00 B0 40 7F {Notes}", []),
        ["drums"] = ("00 99 26 64 14 89 26 40", []),
        ["dry"] = ($"00 B0 5D 30 00 B0 40 7F {Notes}", ["--dry"]),
        ["a chosen hall and tone"] = ($"00 B0 5B 00 {Notes}", ["--hall", "salon", "--tone", "harpsichord"]),
        ["the keyboard"] = ($"00 B0 40 7F {Notes}", ["--keyboard"]),
        ["the keyboard with all on"] = (Notes, [
            "--keyboard", "--headphones", "--set", "layer=8", "--set", "split=7", "--set", "metronome=on", "--set", "tempo=250",
            "--set", "volume=60", "--set", "chorus=1", "--set", "temperament=5", "--set", "portamento-onoff=on", "--tail", "1",
        ]),
        ["a CDP"] = ($"00 B0 5B 00 {Notes}", ["--model", "cdp-s160"]),
    };

    public static TheoryData<string> EachOccasion => [.. Occasions.Keys];

    [Theory, MemberData(nameof(EachOccasion))]
    public void Every_setting_changes_the_sound_or_gets_one_warning(string occasion)
    {
        (string events, string[] options) = Occasions[occasion];
        string[] tail = options.Contains("--tail") ? [] : ["--tail", "0.3"];
        string[] command =
            ["render", Song(events), "--soundfont", Font, "--engine", "melty", "--rate", "16000", "--format", "f32", "-o", "-", .. tail, .. options];
        byte[] plain = Run(command).Succeeds().OutputBytes;
        var model = PianoModel.Find(options.Contains("--model") ? options[^1] : "gp-510bp");
        List<string> faults = [];
        foreach (PianoParameter parameter in model.Parameters.Where(parameter => !parameter.IsReadOnly))
        {
            // The value furthest from the default, but for those that must leave something to hear.
            int value = parameter.Name is "tone" ? 7 : parameter.Name is "split-point" ? 72 : parameter.Name is "beat" ? 2
                : parameter.Values.MaxBy(one => Math.Abs(one - parameter.Default));
            string setting = $"{parameter.Name}={parameter.Format(value)}";
            if (options.Contains(setting))
            {
                continue;
            }

            Outcome outcome = Run([.. command, "--set", setting]).Succeeds();
            int warnings =
                outcome.ErrorLines.Count(line => line.Contains($"--set {setting} changes nothing here: ", StringComparison.Ordinal));
            bool isHeard = ReadWav(outcome.OutputBytes).Minus(ReadWav(plain)).PeakDecibels() > -120;
            if (warnings != (isHeard ? 0 : 1))
            {
                faults.Add($"{setting} is {(isHeard ? "" : "not ")}heard. {outcome.Errors}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("tone=harpsichord", "--tone harpsichord")]
    [InlineData("transpose=-3", "--transpose -3")]
    [InlineData("octave-shift=1", "--transpose 12")]
    [InlineData("layer=strings-1", "--keyboard")]
    [InlineData("hall-simulator=berlin-hall", "--hall berlin-hall")]
    [InlineData("hall-simulator=standard-hall", "--hall standard-hall")]
    [InlineData("tempo=90", "--set metronome=on")]
    [InlineData("headphone-mode=off", "--headphones")]
    public void The_warning_names_the_option_that_would_do_it(string setting, string remedy)
    {
        Outcome outcome = Run("render", Song($"00 B0 5B 00 {OneNote}"), "--soundfont", Font, "--set", setting).Succeeds();
        Assert.Matches($"^warning: .*--set {setting.Split('=')[0]}=.* changes nothing here: .*{remedy}", Assert.Single(outcome.ErrorLines));
    }

    [Theory]
    [InlineData($"00 C0 30 {OneNote}", "--tone vienna-grand", "the song has none")]
    [InlineData("00 99 26 64 14 89 26 40", "--transpose 2", "only drums")]
    [InlineData(OneNote, "--hall salon", "--dry")]
    [InlineData(OneNote, "--headphones", "--dry")]
    [InlineData(OneNote, "--set tuning=442 --set master-fine-tune=-50", "a later --set")]
    [InlineData(OneNote, "--type mp3 --format s16", "WAV and FLAC")]
    [InlineData(OneNote, "--normalize --gain -6", "limiter")]
    public void So_do_the_other_options(string events, string options, string reason) =>
        Assert.Contains(reason, Assert.Single(Render([Song(events), .. options.Split(' ')]).Succeeds().ErrorLines));

    [Fact]
    public void What_no_song_could_change_is_said_once_for_a_folder()
    {
        Array.ForEach(["in/a.mid", "in/b.mid"], name => Song(name: name));
        Assert.Single(Render(At("in"), "--set", "tone=harpsichord").Succeeds().ErrorLines);
    }
}
