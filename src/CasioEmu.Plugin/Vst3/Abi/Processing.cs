using System.Runtime.InteropServices;

namespace CasioEmu.Plugin.Vst3.Abi;

// The structures of a VST3 block, for 64-bit systems. The host fills most of their fields.
#pragma warning disable CS0649

internal enum ProcessMode
{
    RealTime,
    Prefetch,
    Offline,
}

internal enum SampleSize
{
    Bits32,
    Bits64,
}

internal struct ProcessSetup
{
    public ProcessMode Mode;
    public SampleSize SampleSize;
    public int MaxFrames;
    public double SampleRate;
}

internal unsafe struct AudioBus
{
    /// <summary>The speaker arrangement of left and right, and also the silence flags of both.</summary>
    public const ulong Stereo = 0b11;

    public int ChannelCount;
    public ulong SilenceFlags;
    public float** Channels;
}

internal unsafe struct ProcessData
{
    public ProcessMode Mode;
    public SampleSize SampleSize;
    public int Frames;
    public int InputCount;
    public int OutputCount;
    public AudioBus* Inputs;
    public AudioBus* Outputs;
    public ParameterChanges InputChanges;
    public ParameterChanges OutputChanges;
    public EventList InputEvents;
    public EventList OutputEvents;
    public void* Context;
}

internal enum BusEventType : ushort
{
    NoteOn,
    NoteOff,
    Data,
    PolyPressure,
}

/// <summary>From offset 24 on it is a union, of which <see cref="Type"/> says what holds.</summary>
[StructLayout(LayoutKind.Explicit, Size = 48)]
internal unsafe struct BusEvent
{
    public const uint SysExData = 0;

    [FieldOffset(0)] public int Bus;
    [FieldOffset(4)] public int Frame;
    [FieldOffset(18)] public BusEventType Type;

    [FieldOffset(24)] public short Channel;
    [FieldOffset(26)] public short Pitch;
    [FieldOffset(32)] public float OnVelocity;
    [FieldOffset(28)] public float OffVelocity;
    [FieldOffset(28)] public float Pressure;

    [FieldOffset(24)] public uint DataSize;
    [FieldOffset(28)] public uint DataType;
    [FieldOffset(32)] public byte* Data;
}
