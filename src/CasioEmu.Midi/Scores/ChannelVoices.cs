using CasioEmu.Midi.Messages;

namespace CasioEmu.Midi.Scores;

/// <summary>
/// Follows what each channel plays, far enough to tell a piano from a drum kit with the same program number.
/// </summary>
internal sealed class ChannelVoices
{
    private const int DrumChannel = 9;
    private const int GeneralMidi2Kits = 120;
    private const int GeneralMidi2Tones = 121;
    private const int FirstXgKits = 126;

    private readonly int[] programs = new int[MidiValue.ChannelCount];
    private readonly int[] banks = new int[MidiValue.ChannelCount];
    private readonly bool?[] saidToBeDrums = new bool?[MidiValue.ChannelCount];
    private bool isXg;

    public bool HasCasioSysEx { get; private set; }

    public int ProgramOf(int channel) => programs[channel];

    public bool IsDrums(int channel) => saidToBeDrums[channel]
        ?? (banks[channel] == GeneralMidi2Kits || (isXg && banks[channel] >= FirstXgKits)
            || (channel == DrumChannel && banks[channel] != GeneralMidi2Tones));

    public void Follow(ReadOnlySpan<byte> bytes)
    {
        switch (ShortMessage.Read(bytes))
        {
            case { Status: Status.ProgramChange } change:
                programs[change.Channel] = change.Data1;
                break;
            case { Status: Status.ControlChange, Controller: Controller.BankSelect } select:
                banks[select.Channel] = select.Data2;
                break;
            case { Status: Status.SystemExclusive }:
                FollowSysEx(bytes[1..]);
                break;
        }
    }

    private void FollowSysEx(ReadOnlySpan<byte> body)
    {
        switch (body)
        {
            case [0x44, ..]:
                HasCasioSysEx = true;
                break;
            case [0x43, _, 0x4C, 0x00, 0x00, 0x7E, ..]: // XG On
                isXg = true;
                break;
            case [0x43, _, 0x4C, 0x08, < MidiValue.ChannelCount and var channel, 0x07, var mode, ..]: // XG Part Mode
                saidToBeDrums[channel] = mode != 0;
                break;
            // GS Use for Rhythm Part
            case [0x41, _, 0x42, 0x12, 0x40, >= 0x10 and <= 0x1F and var block, 0x15, var map, ..]:
                // GS numbers its blocks with channel 10 first.
                int part = block & 0x0F;
                saidToBeDrums[part == 0 ? DrumChannel : part <= DrumChannel ? part - 1 : part] = map != 0;
                break;
        }
    }
}
