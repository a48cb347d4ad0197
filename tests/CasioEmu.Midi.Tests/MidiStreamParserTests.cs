using CasioEmu.Files.Text;
using CsCheck;

namespace CasioEmu.Midi.Tests;

public sealed class MidiStreamParserTests
{
    // Mostly data bytes, with every kind of status byte often enough to meet each of the others.
    private static readonly Gen<byte[]> Streams =
        Gen.Frequency((6, Gen.Byte[0, 0x7F]), (2, Gen.Byte[0x80, 0xFF]), (1, Gen.OneOf<byte>(0xF0, 0xF7, 0xF8))).Array[0, 300];

    [Theory]
    [InlineData("90 3C 40 3E 41", "90 3C 40|90 3E 41")]
    [InlineData("C0 01 02 D0 03 04", "C0 01|C0 02|D0 03|D0 04")]
    [InlineData("90 3C FE 40 F8 3E 41", "FE|90 3C 40|F8|90 3E 41")]
    [InlineData("F0 7E F8 7F 09 FE 01 F7", "F8|FE|F0 7E 7F 09 01 F7")]
    [InlineData("F1 01 F2 02 03 F3 04 F6 F4", "F1 01|F2 02 03|F3 04|F6|F4")]
    public void Messages_come_out_whole_with_their_status(string stream, string expected) =>
        Assert.Equal(expected.Split('|'), Parse(Smf.Bytes(stream)).Messages);

    [Theory]
    [InlineData("3C 40 90 3C 40", 2)]
    [InlineData("B0 07 90 3C 40", 2)]
    [InlineData("90 3C 40 F7 3E 41", 3)]
    public void Bytes_that_form_no_message_are_dropped_and_counted(string stream, int strays)
    {
        Log log = Parse(Smf.Bytes(stream));
        Assert.Equal(["90 3C 40"], log.Messages);
        Assert.Equal(strays, log.Parser.StrayByteCount);
    }

    [Theory]
    [InlineData("F6")]
    [InlineData("F0 01 F7")]
    public void A_system_message_ends_running_status(string system) =>
        Assert.Equal(["90 3C 40", system], Parse(Smf.Bytes($"90 3C 40 {system} 3E 41")).Messages);

    [Fact]
    public void A_SysEx_cut_short_is_discarded_and_the_next_message_arrives()
    {
        Log log = Parse(Smf.Bytes("F0 44 17 90 3C 40"));
        Assert.Equal(["90 3C 40"], log.Messages);
        Assert.Equal(1, log.Parser.DiscardedSysExCount);
    }

    [Theory]
    [InlineData(65_536, 0)]
    [InlineData(65_537, 1)]
    [InlineData(1_000_000, 1)]
    public void A_SysEx_over_64_KB_is_discarded(int length, int discarded)
    {
        Log log = Parse([0xF0, .. new byte[length - 2], 0xF7, 0x90, 0x3C, 0x40]);
        Assert.Equal(discarded, log.Parser.DiscardedSysExCount);
        Assert.Equal(2 - discarded, log.Messages.Count);
        Assert.Equal("90 3C 40", log.Messages[^1]);
    }

    [Fact]
    public void Reset_forgets_half_a_message_and_the_running_status()
    {
        Log log = Parse(Smf.Bytes("90 3C"));
        log.Parser.Reset();
        log.Parser.Feed(Smf.Bytes("40 3E 41"));
        Assert.Empty(log.Messages);
    }

    [Fact]
    public void Any_byte_stream_split_anywhere_parses_the_same()
    {
        Gen<(byte[], int[])> cases =
            Streams.SelectMany(bytes => Gen.Int[0, bytes.Length].Array[0, 40].Select(cuts => (bytes, cuts)));
        var random = new PCG(stream: 1, seed: 2024);
        for (int i = 0; i < 3000; i++)
        {
            (byte[] bytes, int[] cuts) = cases.Generate(random, null, out _);
            Log whole = Parse(bytes);
            var split = new Log();
            int from = 0;
            foreach (int to in cuts.Order().Append(bytes.Length))
            {
                split.Parser.Feed(bytes.AsSpan(from..to));
                from = to;
            }

            Assert.Equal(whole.Messages, split.Messages);
            Assert.Equal(whole.Parser.StrayByteCount, split.Parser.StrayByteCount);
            Assert.Equal(whole.Messages, Parse(Smf.Bytes(string.Concat(whole.Messages))).Messages);
        }
    }

    [Fact]
    public void Parsing_allocates_nothing()
    {
        var counter = new Counter();
        var parser = new MidiStreamParser(counter);
        byte[] stream = Smf.Bytes("90 3C 40 3E 41 F0 7E 7F F8 09 01 F7 C0 01");
        parser.Feed(stream);
        long before = GC.GetAllocatedBytesForCurrentThread();
        parser.Feed(stream);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(10, counter.Count);
    }

    private static Log Parse(byte[] stream)
    {
        var log = new Log();
        log.Parser.Feed(stream);
        return log;
    }

    private sealed class Log : IMidiSink
    {
        public Log() => Parser = new MidiStreamParser(this);

        public MidiStreamParser Parser { get; }

        public List<string> Messages { get; } = [];

        public void Receive(ReadOnlySpan<byte> message) => Messages.Add(HexText.Format(message));
    }

    private sealed class Counter : IMidiSink
    {
        public int Count { get; private set; }

        public void Receive(ReadOnlySpan<byte> message) => Count++;
    }
}
