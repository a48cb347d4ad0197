using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

public sealed class ExplainTests : ProgramTest
{
    private const string Ips = "F0 44 17 03 7F 01";
    private const string Ipr = "F0 44 17 03 7F 00";
    private const string NoBlock = "00 00 00 00 00 00 00 00 00 00";
    private const string Tuning = $"2A 03 {NoBlock} 01 00 00 00 00 00";

    [Theory]
    [InlineData("B2 58 20 92 3C 64", "B03", "Note On C4 (60), velocity 100 (14-bit 12832)")]
    [InlineData("99 26 64", "B10", "Acoustic Snare")]
    [InlineData("90 3C 64 80 3C 00", "B01", "velocity 0, taken as 64")]
    [InlineData("90 3C 64 3C 00", "B01", "Note Off C4 (60), sent as Note On with velocity 0")]
    [InlineData("B0 40 7F 90 3C 64 80 3C 40", "B01", "the damper pedal holds it")]
    [InlineData("90 3C 64 3C 64 80 3C 40", "B01", "a later strike of the key sounds on")]
    [InlineData("90 3C 64 3C 64 B0 7B 00 80 3C 40", "B01", "the key was not down")]
    [InlineData("90 3C 64 B0 54 3C 90 40 64", "B01", "glides here, legato")]
    [InlineData("B0 40 3C", "B01", "half pedal")]
    [InlineData("B0 07 40", "B01", "Volume = 64: -11.9 dB")]
    [InlineData("B0 65 00 64 00 06 0C E0 00 00", "B01", "-12 semitones")]
    [InlineData("B0 65 00 64 01 06 60", "B01", "Fine Tune +50 cents")]
    [InlineData("B0 00 06 C0 00", "B01", "Vienna Grand (tone 7)")]
    [InlineData("C0 00 C1 00 C2 00 C3 00", "B04", "takes a DSP line from A01")]
    [InlineData("C0 38", "B01", "Trumpet (General MIDI")]
    [InlineData("F0 7F 7F 04 05 01 01 01 01 00 17 F7", "-", "Reverb Type = Berlin Hall")]
    [InlineData("F0 7F 7F 04 03 00 40 F7", "-", "Master Fine Tuning = 440.0 Hz")]
    [InlineData("F0 7E 7F 09 01 F7", "-", "GM System On")]
    [InlineData($"{Ips} {Tuning} 14 04 F7 {Ipr} {Tuning} F7", "-", "IPR Spec Tuning (0001H): replies 442.0 Hz")]
    public void A_message_gets_its_part_and_meaning(string hex, string part, string meaning)
    {
        string line = Run("explain", hex).Succeeds().OutputLines[^1];
        Assert.Equal(part, line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[1]);
        Assert.Contains(meaning, line);
        Assert.DoesNotContain("ignored", line);
    }

    [Theory]
    [InlineData("B0 4A 10", "", "does not list it for the GP-510BP (only for CDP-S160")]
    [InlineData("B0 58 10", "--model cdp-s110", "does not list it for the CDP-S110")]
    [InlineData("A0 3C 10", "", "does not list it")]
    [InlineData("F8", "", "does not list it")]
    [InlineData("B0 63 01 62 01 06 40", "", "no RPN is selected")]
    [InlineData("B9 40 7F", "", "drum part")]
    [InlineData("C0 38", "--strict", "not in the tone list")]
    [InlineData("F0 41 10 42 12 40 00 7F 00 41 F7", "", "another manufacturer")]
    [InlineData("F0 44 17 02 7F 00 F7", "", "model ID is not 17 03")]
    [InlineData("F0 7F 05 04 01 00 40 F7", "--device-id 0x10", "it has 05H, and the instrument 10H")]
    [InlineData(
        "F0 7F 7F 04 05 01 01 01 01 01 00 10 F7", "--model ap-710", "the model takes 1AH Room, 1BH Salon, 12H Dutch Church")]
    [InlineData($"{Ips} {Tuning} 00 00 F7", "", "the model takes 010BH to 0303H")]
    [InlineData($"{Ips} {Tuning} 14 F7", "", "2 data byte")]
    [InlineData($"{Ips} 00 03 {NoBlock} 01 00 00 00 00 00 05 F7", "", "can only be read")]
    [InlineData($"{Ipr} 2A 03 {NoBlock} 48 00 00 00 00 00 F7", "--model gp-300", "only for GP-510BP")]
    [InlineData($"{Ipr} 2A F7", "", "an IPR has 25")]
    [InlineData("3C 40", "", "complete no message")]
    [InlineData("90 3C", "", "it takes 3 bytes")]
    [InlineData("F0 7E 7F 09 01", "", "does not end with F7")]
    public void An_ignored_message_says_why(string hex, string options, string reason)
    {
        string line = Run(["explain", .. $"{hex} {options}".Trim().Split(' ')]).Succeeds().OutputLines[^1];
        Assert.Contains(reason, line.Split("ignored: ")[1]);
    }

    [Fact]
    public void A_file_gets_one_line_a_message_with_its_time()
    {
        Assert.Equal(
            [
                "    0.000  -    FE        Active Sensing: 400 ms without a message now releases the notes",
                "    0.000  B01  90 45 64  Note On A4 (69), velocity 100; takes a DSP line",
                "    0.500  B01  80 45 40  Note Off A4 (69), velocity 64; the key was not down"
                    + " (Active Sensing timed out at 0.400 s: notes released, controllers reset)",
            ],
            Run("explain", Song("00 F7 01 FE" + OneNote)).Succeeds().OutputLines);
    }

    [Fact]
    public void Settings_apply_before_the_first_message() =>
        Assert.Contains("replies 430.0 Hz", Run("explain", $"{Ipr} {Tuning} F7", "--set", "tuning=430").Succeeds().Output);

    [Fact]
    public void What_is_neither_a_file_nor_hex_is_refused()
    {
        Run("explain", At("missing.mid")).FailsWith(1, "missing.mid", "No such file");
        Run("explain", "90", "3C", "6").FailsWith(1, "'6' is not hex");
    }

    [Fact]
    public void The_output_of_sysex_can_be_piped_in() =>
        Assert.Contains("Lid Simulator (0042H) = Closed", Bash("casioemu sysex set lid-simulator=closed | casioemu explain -")
            .Succeeds().Output);
}
