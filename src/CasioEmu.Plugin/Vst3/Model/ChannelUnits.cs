using CasioEmu.Plugin.Playing;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Midi;

namespace CasioEmu.Plugin.Vst3.Model;

/// <summary>A unit with a program list for each MIDI channel, which is how VST3 carries Program Change.</summary>
internal static class ChannelUnits
{
    public const int Count = 1 + MidiBytes.Channels;

    private const int ProgramCount = MidiBytes.Max7 + 1;
    private const int DrumChannel = 9;

    private static readonly Lazy<(string Melodic, string Drums)[]> Names = new(AskInstrument);

    public static int UnitOf(int channel) => 1 + channel;

    /// <summary>A unit's ID is its index.</summary>
    public static UnitInfo? Describe(int unit) => unit switch
    {
        UnitInfo.Root => new UnitInfo { Id = unit, ParentId = UnitInfo.None, Name = String128.Of("Piano"), ProgramListId = UnitInfo.None },
        > 0 and < Count => new UnitInfo { Id = unit, Name = String128.Of($"MIDI Channel {unit}"), ProgramListId = ListOf(unit - 1) },
        _ => null,
    };

    public static ProgramListInfo? DescribeList(int channel) => channel is >= 0 and < MidiBytes.Channels
        ? new ProgramListInfo { Id = ListOf(channel), Name = String128.Of($"Programs of Channel {channel + 1}"), ProgramCount = ProgramCount }
        : null;

    public static String128? ProgramName(int list, int program) =>
        MidiParameter.WithId((uint)list) is { Number: MidiParameter.Program } parameter && program is >= 0 and < ProgramCount
            ? String128.Of(NameOf(parameter.Channel, program))
            : null;

    public static string NameOf(int channel, int program) =>
        channel == DrumChannel ? Names.Value[program].Drums : Names.Value[program].Melodic;

    /// <summary>A list has the ID of its parameter.</summary>
    private static int ListOf(int channel) => (int)new MidiParameter(channel, MidiParameter.Program).Id;

    private static (string, string)[] AskInstrument()
    {
        var instrument = new Instrument(SoundBank.Silent, new InstrumentOptions { Dry = true });
        return [.. Enumerable.Range(0, ProgramCount).Select(program =>
        {
            instrument.Send([MidiBytes.ProgramChange, (byte)program, MidiBytes.ProgramChange | DrumChannel, (byte)program]);
            IReadOnlyList<PartState> parts = instrument.GetParts();
            return ($"{program + 1:000} {parts[MidiBytes.Channels].Tone}", $"{program + 1:000} {parts[MidiBytes.Channels + DrumChannel].Tone}");
        })];
    }
}
