using CasioEmu.Midi.Messages;
using CasioEmu.Tones;

namespace CasioEmu.OtherMakers;

internal enum ForeignAction
{
    None,
    GsReset,
    XgReset,
    DrumPart,
    MelodicPart,
    BankMsb,
    BankLsb,
    Program,

    /// <summary>A bank and a program at once.</summary>
    Tone,
}

/// <summary>A Roland GS or Yamaha XG message that decides which instrument plays.</summary>
/// <param name="Action">What it does.</param>
/// <param name="Channel">Its part's MIDI channel, from 0.</param>
/// <param name="Value">Its data.</param>
/// <param name="Program">The second byte of a <see cref="ForeignAction.Tone"/>.</param>
internal readonly record struct ForeignCommand(ForeignAction Action, int Channel = 0, int Value = 0, int Program = 0)
{
    private const byte Roland = 0x41;
    private const byte GsModel = 0x42;
    private const byte DataSet = 0x12;
    private const byte Yamaha = 0x43;
    private const byte XgModel = 0x4C;

    /// <summary>Reads a whole SysEx. Any device ID counts, and so does a wrong checksum, which hand-made files often have.</summary>
    public static ForeignCommand Read(ReadOnlySpan<byte> message) => message switch
    {
        [_, Roland, _, GsModel, DataSet, .. var body, _, _] => ReadGs(body),
        [_, Yamaha, >= 0x10 and <= 0x1F, XgModel, .. var body, _] => ReadXg(body),
        _ => default,
    };

    /// <summary>Three bytes of address, then the data.</summary>
    private static ForeignCommand ReadGs(ReadOnlySpan<byte> body) => body switch
    {
        // GS Reset, and the SC-88's System Mode Set.
        [0x40, 0x00, 0x7F, 0x00] or [0x00, 0x00, 0x7F, 0x00 or 0x01] => new(ForeignAction.GsReset),

        // Use For Rhythm Part, and Tone Number.
        [0x40, >= 0x10 and <= 0x1F and var block, 0x15, var map, ..] => PartMode(GsChannel(block), map),
        [0x40, >= 0x10 and <= 0x1F and var block, 0x00, var bank, var program, ..] => new(ForeignAction.Tone, GsChannel(block), bank, program),
        _ => default,
    };

    /// <inheritdoc cref="ReadGs"/>
    private static ForeignCommand ReadXg(ReadOnlySpan<byte> body) => body switch
    {
        // XG System On, and All Parameter Reset.
        [0x00, 0x00, 0x7E or 0x7F, 0x00] => new(ForeignAction.XgReset),

        // The Multi Part table.
        [0x08, < MidiValue.ChannelCount and var part, 0x01, var bank] => new(ForeignAction.BankMsb, part, bank),
        [0x08, < MidiValue.ChannelCount and var part, 0x02, var bank] => new(ForeignAction.BankLsb, part, bank),
        [0x08, < MidiValue.ChannelCount and var part, 0x03, var program] => new(ForeignAction.Program, part, program),
        [0x08, < MidiValue.ChannelCount and var part, 0x07, var mode] => PartMode(part, mode),
        _ => default,
    };

    private static ForeignCommand PartMode(int channel, int mode) =>
        new(mode == 0 ? ForeignAction.MelodicPart : ForeignAction.DrumPart, channel);

    /// <summary>GS puts the drum part first: its blocks are parts 10, 1 to 9 and 11 to 16.</summary>
    private static int GsChannel(int block) => (block & 0x0F) switch
    {
        0 => GeneralMidiTones.DrumChannel,
        <= GeneralMidiTones.DrumChannel and int part => part - 1,
        int part => part,
    };
}
