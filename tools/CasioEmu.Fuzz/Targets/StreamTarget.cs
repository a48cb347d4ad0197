using CasioEmu.Files.Text;
using CasioEmu.Midi;

namespace CasioEmu.Fuzz.Targets;

/// <summary>The byte-stream parser: its messages are well formed, and do not depend on how the stream is split.</summary>
internal sealed class StreamTarget : FuzzTarget, IMidiSink
{
    private readonly MidiStreamParser parser;
    private readonly List<byte> received = [];

    public StreamTarget() => parser = new MidiStreamParser(this);

    public override int MaxBytes => 2 * MidiStreamParser.MaxSysExBytes;

    public static void RequireWellFormed(ReadOnlySpan<byte> message)
    {
        bool isSysEx = message[0] == Wire.SysExStart;
        Require(Wire.IsStatus(message[0]), "a message starts with a status byte");
        Require(isSysEx ? message[^1] == Wire.SysExEnd : message.Length == Wire.LengthOf(message[0]), "a message is whole");
        Require(!message[1..^(isSysEx ? 1 : 0)].ContainsAnyExceptInRange((byte)0, Wire.MaxData), "data bytes have seven bits");
    }

    public override IEnumerable<byte[]> Seeds() =>
    [
        HexText.Parse("90 3C 40 3E FE 41 C0 01 02 F0 7E 7F F8 09 01 F7 F2 01 02 E0 00 40"),
        [Wire.SysExStart, .. new byte[MidiStreamParser.MaxSysExBytes - 2], Wire.SysExEnd],
    ];

    public override void Run(byte[] input) =>
        Require(Parse(input, int.MaxValue).SequenceEqual(Parse(input, 1 + (input.Length % 7))), "splitting changes nothing");

    public void Receive(ReadOnlySpan<byte> message)
    {
        RequireWellFormed(message);
        received.AddRange(message);
    }

    private byte[] Parse(ReadOnlySpan<byte> stream, int packetBytes)
    {
        parser.Reset();
        received.Clear();
        for (; !stream.IsEmpty; stream = stream[Math.Min(packetBytes, stream.Length)..])
        {
            parser.Feed(stream[..Math.Min(packetBytes, stream.Length)]);
        }

        return [.. received];
    }
}
