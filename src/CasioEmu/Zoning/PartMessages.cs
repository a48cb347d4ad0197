using CasioEmu.Midi.Messages;
using CasioEmu.Parts;
using CasioEmu.Tones;

namespace CasioEmu.Zoning;

/// <summary>The message sequences that set up a part. Each fills a span of <see cref="MaxCount"/> and returns what it used.</summary>
internal static class PartMessages
{
    public const int MaxCount = 6;

    /// <summary>Celviano 5.1 and 6.</summary>
    public static ReadOnlySpan<ShortMessage> SelectTone(Tone tone, Span<ShortMessage> to)
    {
        to[0] = ShortMessage.Control(0, Controller.BankSelect, tone.Bank);
        to[1] = ShortMessage.Control(0, Controller.BankSelectLsb, 0);
        to[2] = new ShortMessage(Status.ProgramChange, 0, tone.Program);
        return to[..3];
    }

    /// <summary>Celviano 5.22.2, then 5.22.4 if the model closes an RPN with Null.</summary>
    public static ReadOnlySpan<ShortMessage> FineTune(int value14, bool thenNull, Span<ShortMessage> to)
    {
        to[0] = ShortMessage.Control(0, Controller.RpnLsb, (int)Rpn.FineTune);
        to[1] = ShortMessage.Control(0, Controller.RpnMsb, 0);
        to[2] = ShortMessage.Control(0, Controller.DataEntry, MidiValue.Upper(value14));
        to[3] = ShortMessage.Control(0, Controller.DataEntryLsb, MidiValue.Lower(value14));
        to[4] = ShortMessage.Control(0, Controller.RpnLsb, MidiValue.Max);
        to[5] = ShortMessage.Control(0, Controller.RpnMsb, MidiValue.Max);
        return to[..(thenNull ? 6 : 4)];
    }
}
