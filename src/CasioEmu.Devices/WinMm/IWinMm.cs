using System.Runtime.InteropServices;

namespace CasioEmu.Devices.WinMm;

internal enum WinMmResult
{
    Success = 0,
    Allocated = 4,
    InvalidHandle = 5,

    /// <summary>What a handle answers once its device has been unplugged, even if it is back.</summary>
    NoDriver = 6,
    StillPlaying = 65,
    NoDevice = 68,
}

internal enum WinMmMessage : uint
{
    Close = 0x3C2,
    Data = 0x3C3,
    LongData = 0x3C4,
    LongError = 0x3C6,
}

/// <summary><c>MIDIHDR</c>, which describes a buffer for SysEx. The rest of it is the driver's.</summary>
[StructLayout(LayoutKind.Sequential, Size = 120)]
internal unsafe struct WinMmHeader
{
    public byte* Bytes;
    public int Capacity;
    public int Count;

    /// <summary>A header and its buffer in one block, for <see cref="NativeMemory.Free"/>.</summary>
    public static WinMmHeader* Allocate(int capacity)
    {
        var header = (WinMmHeader*)NativeMemory.AllocZeroed((nuint)(sizeof(WinMmHeader) + capacity));
        header->Bytes = (byte*)(header + 1);
        header->Capacity = capacity;
        return header;
    }
}

/// <summary>The MIDI calls of Windows, under their own names. A test puts its own here.</summary>
internal unsafe interface IWinMm
{
    /// <summary>How long the computer has slept since it started.</summary>
    TimeSpan TimeAsleep { get; }

    int CountDevices(bool inputs);

    /// <summary>Empty if it was unplugged a moment ago. Valid until the next call.</summary>
    ReadOnlySpan<char> NameOf(bool isInput, int index);

    WinMmResult InOpen(out nint handle, int index, delegate* unmanaged<nint, WinMmMessage, nint, nint, nint, void> callback, nint state);

    WinMmResult InPrepareHeader(nint handle, WinMmHeader* header);

    WinMmResult InAddBuffer(nint handle, WinMmHeader* header);

    WinMmResult InStart(nint handle);

    WinMmResult InReset(nint handle);

    WinMmResult InUnprepareHeader(nint handle, WinMmHeader* header);

    WinMmResult InClose(nint handle);

    WinMmResult OutOpen(out nint handle, int index);

    WinMmResult OutShortMsg(nint handle, int packed);

    WinMmResult OutPrepareHeader(nint handle, WinMmHeader* header);

    WinMmResult OutLongMsg(nint handle, WinMmHeader* header);

    WinMmResult OutUnprepareHeader(nint handle, WinMmHeader* header);

    WinMmResult OutClose(nint handle);
}
