using CasioEmu.Cli.Dump;
using CasioEmu.Cli.Shell;
using CasioEmu.Devices.Tests.Support;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

/// <summary><c>dump</c> against a piano that misbehaves.</summary>
public sealed class DumpTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly StringWriter printed = new();
    private readonly FakePiano piano = new();
    private readonly byte[] rightFile;

    public DumpTests()
    {
        var wellBehaved = new FakePiano();
        Array.ForEach([piano, wellBehaved], one => one.Instrument.Send(Panels.Scrambled(one.Instrument.Model, seed: 1)));
        rightFile = wellBehaved.Dump().ToSysEx();
    }

    public void Dispose()
    {
        printed.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void It_sends_only_requests_and_one_at_a_time()
    {
        Assert.Empty(piano.Dump().Differences);

        // The GP-510BP's manual lists 1 System, 14 Patch and 28 Spec parameters.
        Assert.Equal(43, piano.Requests.Count);
        Assert.All(piano.Requests, request => Assert.Equal([0xF0, 0x44, 0x17, 0x03, 0x7F, 0x00], request[..6]));
        Assert.Equal(0, piano.MostOverlap);
    }

    [Theory]
    [InlineData("off")]
    [InlineData("berlin-hall")]
    public void Its_file_gives_another_instrument_the_same_sound(string hall)
    {
        Instrument Make() => new(Sines.Bank, new InstrumentOptions());
        PianoModel model = piano.Instrument.Model;
        PianoParameter hallSimulator = model.GetParameter("hall-simulator");
        byte[] settings = [.. Panels.Scrambled(model, seed: 2), .. hallSimulator.Ips(hallSimulator.Parse(hall))];
        piano.Instrument.Send(settings);

        float[] Play(byte[] first)
        {
            Instrument instrument = Make();
            instrument.Send(first);
            instrument.Render(new float[2 * 24000]);
            instrument.Send([0xB0, 91, 127, 0xB0, 93, 60, .. On(60)]);
            float[] sound = new float[2 * 24000];
            instrument.Render(sound);
            return sound;
        }

        float[] restored = Play(piano.Dump().ToSysEx());
        Assert.InRange(Play(settings).Zip(restored, (a, b) => Math.Abs(a - b)).Max(), 0, 1e-4);
        Assert.InRange(Play([]).Zip(restored, (a, b) => Math.Abs(a - b)).Max(), 1e-2, 2);
    }

    [Theory]
    [InlineData("cdp-s160", 0x7F, "a CDP")]
    [InlineData("ap-710", 0x11, "its device ID is not 11H")]
    public void With_no_answer_it_stops_soon_and_names_the_likely_causes(string model, int askedId, string cause)
    {
        var silent = new FakePiano(model, deviceId: 0x10);
        string message = Assert.Throws<IOException>(() => silent.Dump(askedId)).Message;
        Assert.Contains(cause, message);
        Assert.Contains("port", message);
        Assert.InRange(silent.ElapsedSeconds, 1.5, 1.6);
    }

    [Fact]
    public void Its_own_request_coming_back_is_no_answer()
    {
        piano.Answer = (_, _) => piano.Emit(piano.Requests[^1]);
        Assert.Contains("loopback", Assert.Throws<IOException>(() => piano.Dump()).Message);
    }

    [Fact]
    public void A_piano_that_goes_at_any_point_gives_an_error_or_the_whole_file()
    {
        for (int answers = 1; answers < 43; answers++)
        {
            int left = answers;
            piano.Answer = (_, reply) => piano.Emit(left-- > 0 ? reply : [0xFE]);
            Assert.Contains($"stopped answering after {answers - 1} parameters", Assert.Throws<IOException>(() => piano.Dump()).Message);
        }
    }

    [Fact]
    public void Notes_and_other_instruments_replies_between_the_answers_change_nothing()
    {
        piano.Answer = (name, reply) =>
        {
            byte[][] noise = [On(60), [0xFE], Hex("F0 7F 7F 04 01 00 40 F7"), [.. reply[..4], 0x05, .. reply[5..^2], 0x01, 0xF7]];
            Array.ForEach<byte[]>(name == "model" ? [reply] : [.. noise, reply, .. noise], message => piano.Emit(message));
        };
        Assert.Equal(rightFile, piano.Dump().ToSysEx());
    }

    [Theory]
    [InlineData(0.4)]
    [InlineData(1.4)]
    [InlineData(2)]
    [InlineData(30)]
    public void Answers_that_are_late_lost_or_out_of_order_give_the_right_file_or_none(double latestSeconds)
    {
        int saved = 0;
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var moody = new FakePiano();
            moody.Instrument.Send(Panels.Scrambled(moody.Instrument.Model, seed: 1));
            moody.Answer = (_, reply) => moody.Emit(reply, random.Next(8) == 0 ? random.NextDouble() * latestSeconds : 0.005);
            string path = folder.File($"{seed}.syx");
            try
            {
                DumpCommand.Save(moody.Dump(), path, mayBePartial: false, new Terminal(printed, printed));
                Assert.Equal(rightFile, File.ReadAllBytes(path));
                saved++;
            }
            catch (IOException)
            {
                Assert.False(File.Exists(path));
            }
        }

        Assert.InRange(saved, latestSeconds < 1.5 ? 40 : 1, 40);
    }

    [Fact]
    public void A_reply_that_is_damaged_once_is_asked_for_again()
    {
        bool hasDamaged = false;
        piano.Answer = (name, reply) => piano.Emit(name == "tuning" && !hasDamaged && (hasDamaged = true) ? [.. reply[..^2], 0xF7] : reply);
        PianoDump dump = piano.Dump();
        Assert.Empty(dump.Differences);
        Assert.Equal(rightFile, dump.ToSysEx());
    }

    [Fact]
    public void Each_kind_of_difference_is_listed_with_its_bytes()
    {
        piano.Answer = (name, reply) => piano.Emit(name switch
        {
            "model" => [.. reply[..^2], 0x09, 0xF7],
            "brilliance" => [.. reply[..^2], 0x4A, 0xF7],
            "transpose" => [.. reply[..^2], 0x41, 0x00, 0xF7],
            "lid-simulator" => Hex("F0 44 17 03 7F 0B F7"),
            _ => reply,
        });
        PianoDump dump = piano.Dump();
        DumpReport.Print(dump, 0x7F, new Terminal(printed, printed));

        Assert.Equal(
            ["model model", "length transpose", "range brilliance", "no-reply lid-simulator", "unasked "],
            DumpReport.ToJson(dump, 0x7F)["differences"]!.AsArray().Select(one => $"{one!["kind"]} {one["name"]}"));
        string text = printed.ToString();
        Assert.StartsWith("Model: unknown", text);
        Assert.Matches(@"model: An unknown model.*\n.*\n +received +F0 44 .* 09 F7", text);
        Assert.Matches(@"transpose: Another length: 2 data bytes.*\n.*\n +received +F0 44 .* 41 00 F7", text);
        Assert.Matches(@"brilliance: The stored value 74 is out of range.*\n.*\n +received +F0 44 .* 4A F7", text);
        Assert.Matches(@"lid-simulator: No reply.*\n +sent +F0 44 17 03 7F 00 2A 03( 00){10} 42 00", text);
    }

    [Fact]
    public void A_file_that_would_lack_a_parameter_is_written_only_if_that_is_asked_for()
    {
        piano.Answer = (name, reply) => piano.Emit(name == "chorus-tone" ? [0xFE] : reply);
        (PianoDump dump, string path, var terminal) = (piano.Dump(), folder.File("piano.syx"), new Terminal(printed, printed));

        Assert.Contains("would lack chorus-tone", Assert.Throws<IOException>(() => DumpCommand.Save(dump, path, false, terminal)).Message);
        Assert.False(File.Exists(path));

        DumpCommand.Save(dump, path, mayBePartial: true, terminal);
        Assert.Equal(41, File.ReadAllBytes(path).AsSpan().Count((byte)0xF0));
        Assert.Contains("lacks chorus-tone", printed.ToString());
    }
}
