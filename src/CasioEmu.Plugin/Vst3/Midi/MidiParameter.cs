using CasioEmu.Plugin.Playing;

namespace CasioEmu.Plugin.Vst3.Midi;

/// <summary>A channel's controller, pressure, bend or program. VST3 delivers each as the value of a hidden parameter.</summary>
/// <param name="Channel">0 to 15.</param>
/// <param name="Number">A controller's number, or one of the three that follow them.</param>
internal readonly record struct MidiParameter(int Channel, int Number)
{
    public const int Pressure = 128;
    public const int Bend = 129;
    public const int Program = 130;
    public const int PerChannel = Program + 1;
    public const int Count = MidiBytes.Channels * PerChannel;

    private const int FirstId = 0x10000;
    private const int IdsPerChannel = 0x100;

    public uint Id => (uint)(FirstId + (Channel * IdsPerChannel) + Number);

    /// <summary>
    /// Its place among them. Channel 1 comes last, because a host that knows only one program parameter, as Ardour does,
    /// keeps the last.
    /// </summary>
    public int Index => ((MidiBytes.Channels - 1 - Channel) * PerChannel) + Number;

    public int Max => Number == Bend ? MidiBytes.Max14 : MidiBytes.Max7;

    /// <summary>As at power-on, so that a host which sends every parameter's default changes nothing.</summary>
    public int Default => Number switch
    {
        MidiBytes.Volume => 100,
        MidiBytes.ReverbSend => 40,
        MidiBytes.Pan or (>= MidiBytes.FirstSoundController and <= MidiBytes.LastSoundController) => 0x40,
        MidiBytes.Expression or (>= MidiBytes.NrpnLsb and <= MidiBytes.RpnMsb) => MidiBytes.Max7,
        Bend => 0x2000,
        _ => 0,
    };

    public static MidiParameter At(int index) => new(MidiBytes.Channels - 1 - (index / PerChannel), index % PerChannel);

    public static MidiParameter? WithId(uint id) =>
        id is >= FirstId and < FirstId + (MidiBytes.Channels * IdsPerChannel) && id % IdsPerChannel < PerChannel
            ? new((int)(id - FirstId) / IdsPerChannel, (int)(id % IdsPerChannel))
            : null;

    public int ValueOf(double normalized) => double.IsNaN(normalized) ? Default : (int)Math.Round(Math.Clamp(normalized, 0, 1) * Max);

    public void Send(Stage stage, int frame, int value)
    {
        switch (Number)
        {
            case Pressure:
                stage.Send(frame, [(byte)(MidiBytes.ChannelPressure | Channel), (byte)value]);
                break;
            case Bend:
                stage.Send(frame, [(byte)(MidiBytes.PitchBend | Channel), (byte)(value & MidiBytes.Max7), (byte)(value >> 7)]);
                break;
            case Program:
                stage.Send(frame, [(byte)(MidiBytes.ProgramChange | Channel), (byte)value]);
                break;
            default:
                stage.Send(frame, [(byte)(MidiBytes.ControlChange | Channel), (byte)Number, (byte)value]);
                break;
        }
    }
}
