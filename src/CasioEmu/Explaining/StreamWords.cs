using CasioEmu.Midi;

namespace CasioEmu.Explaining;

/// <summary>Explains raw bytes, and accounts for those that form no message as well.</summary>
internal sealed class StreamWords : IMidiSink
{
    private readonly MessageWords words;
    private readonly MidiStreamParser parser;
    private readonly List<byte> unexplained = [];
    private List<(byte[] Bytes, Finding Finding)> lines = [];
    private double seconds;

    public StreamWords(MessageWords words)
    {
        this.words = words;
        parser = new MidiStreamParser(this);
    }

    public List<(byte[] Bytes, Finding Finding)> Play(double atSeconds, ReadOnlySpan<byte> bytes)
    {
        (seconds, lines) = (atSeconds, []);
        parser.Reset();
        foreach (byte value in bytes)
        {
            if (!Wire.IsRealTime(value))
            {
                if (Wire.IsStatus(value) && !(value == Wire.SysExEnd && parser.IsInsideSysEx))
                {
                    ExplainLeftovers();
                }

                unexplained.Add(value);
            }

            parser.Feed([value]);
        }

        ExplainLeftovers();
        return lines;
    }

    void IMidiSink.Receive(ReadOnlySpan<byte> message)
    {
        lines.Add((message.ToArray(), words.Play(seconds, message)));
        if (!Wire.IsRealTime(message[0]))
        {
            unexplained.Clear();
        }
    }

    private void ExplainLeftovers()
    {
        if (unexplained.Count == 0)
        {
            return;
        }

        (string meaning, string reason) = unexplained switch
        {
            [Wire.SysExStart, .., Wire.SysExEnd] => ("SysEx", "it is over 64 KB"),
            [Wire.SysExStart, ..] => ("Incomplete SysEx", "it does not end with F7; a data byte over 7F also cuts it short"),
            [Wire.SysExEnd, ..] => ("End of Exclusive", "no SysEx has begun"),
            [> Wire.MaxData and var status, ..] => ("Incomplete message", $"it takes {Wire.LengthOf(status)} bytes"),
            _ => ("Stray data", "these bytes complete no message"),
        };
        lines.Add(([.. unexplained], new Finding(meaning, reason)));
        unexplained.Clear();
    }
}
