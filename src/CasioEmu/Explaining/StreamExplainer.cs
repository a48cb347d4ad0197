using System.Runtime.InteropServices;
using CasioEmu.Midi;

namespace CasioEmu.Explaining;

/// <summary>Explains raw bytes, and accounts for those that form no message as well.</summary>
internal sealed class StreamExplainer : IMidiSink
{
    private readonly Explainer explainer;
    private readonly List<Explanation> lines = [];
    private readonly List<byte> unexplained = [];

    private StreamExplainer(Explainer explainer) => this.explainer = explainer;

    public static List<Explanation> Explain(Explainer explainer, ReadOnlySpan<byte> bytes)
    {
        var stream = new StreamExplainer(explainer);
        var parser = new MidiStreamParser(stream);
        foreach (byte value in bytes)
        {
            if (!Wire.IsRealTime(value))
            {
                if (Wire.IsStatus(value) && !(value == Wire.SysExEnd && parser.IsInsideSysEx))
                {
                    stream.ExplainLeftovers();
                }

                stream.unexplained.Add(value);
            }

            parser.Feed([value]);
        }

        stream.ExplainLeftovers();
        return stream.lines;
    }

    void IMidiSink.Receive(ReadOnlySpan<byte> message)
    {
        lines.Add(explainer.Explain(0, message));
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
        lines.Add(
            new Explanation(0, Explanation.NoPart, Explanation.HexOf(CollectionsMarshal.AsSpan(unexplained)), meaning, reason));
        unexplained.Clear();
    }
}
