using CasioEmu.Files.Text;
using CasioEmu.OtherMakers;
using CasioEmu.Parts;

namespace CasioEmu.Explaining;

/// <summary>Names the System Exclusive messages that songs and DAWs often send and no model receives.</summary>
internal static class ForeignSysEx
{
    public static string Name(ReadOnlySpan<byte> message) => message[1..^1] switch
    {
        [] => "Empty SysEx",
        [0x44, _, _, ..] => $"Casio SysEx with model ID {HexText.Format(message[2..4])}",
        [0x44, ..] => "Casio SysEx",
        [0x41, _, 0x42, 0x12, 0x40, 0x00, 0x7F, 0x00, ..] => "Roland GS Reset",
        [0x41, _, 0x42, ..] => "Roland GS SysEx",
        [0x41, ..] => "Roland SysEx",
        [0x43, _, 0x4C, 0x00, 0x00, 0x7E, ..] => "Yamaha XG System On",
        [0x43, _, 0x4C, ..] => "Yamaha XG SysEx",
        [0x43, ..] => "Yamaha SysEx",
        [0x40, ..] => "Kawai SysEx",
        [0x42, ..] => "Korg SysEx",
        [0x7E, _, 0x06, 0x01, ..] => "Identity Request",
        [0x7E, _, 0x06, 0x02, ..] => "Identity Reply",
        [0x7E or 0x7F, _, 0x08, ..] => "MIDI Tuning Standard",
        [0x7E, _, 0x0D, ..] => "MIDI Capability Inquiry",
        [0x7E, ..] => "Universal Non Real Time SysEx",
        [0x7F, _, 0x01, ..] => "MIDI Time Code",
        [0x7F, _, 0x04, 0x02, ..] => "Master Balance",
        [0x7F, _, 0x04, 0x05, ..] => "Global Parameter Control",
        [0x7F, _, 0x06, ..] => "MIDI Machine Control",
        [0x7F, ..] => "Universal Real Time SysEx",
        [0x00, _, _, ..] => $"SysEx of manufacturer {HexText.Format(message[1..4])}",
        _ => $"SysEx of manufacturer {message[1]:X2}H",
    };

    /// <summary>What came of a GS or XG message that was followed.</summary>
    public static string Outcome(ReadOnlySpan<byte> message, SoundGenerator generator)
    {
        var command = ForeignCommand.Read(message);
        Part part = generator.GroupB[command.Channel];
        string name = Part.NameOf(part.Number);
        return command.Action switch
        {
            ForeignAction.GsReset => "resets as GM System On does",
            ForeignAction.XgReset => "resets as GM System On does, and XG's banks count from here",
            ForeignAction.DrumPart => $"{name} is a drum part",
            ForeignAction.MelodicPart => $"{name} is a melodic part",
            ForeignAction.BankMsb or ForeignAction.BankLsb => $"{name}'s bank waits for a program",
            _ => $"{name} plays {part.Tone.Name}",
        };
    }
}
