using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace CasioEmu.Devices.WinMm;

[SupportedOSPlatform("windows")]
internal sealed unsafe partial class LibWinMm : IWinMm
{
    private const string Library = "winmm";
    private const int CallbackIsFunction = 0x30000;

    // The sending thread sleeps between messages, and by default Windows wakes it only every 16 ms.
    private const int TimerMilliseconds = 1;

    // MIDIINCAPSW and MIDIOUTCAPSW both have the name after their first eight bytes.
    private const int InCapsBytes = 76;
    private const int OutCapsBytes = 84;
    private const int NameStart = 8;
    private const int NameLength = 32;

    private readonly byte[] caps = new byte[OutCapsBytes];

    // The first of these clocks runs on during sleep, and the second does not.
    public TimeSpan TimeAsleep =>
        QueryUnbiasedInterruptTime(out long awakeTicks) ? TimeSpan.FromMilliseconds(GetTickCount64()) - new TimeSpan(awakeTicks) : default;

    public int CountDevices(bool inputs) => inputs ? midiInGetNumDevs() : midiOutGetNumDevs();

    public ReadOnlySpan<char> NameOf(bool isInput, int index)
    {
        WinMmResult result = isInput ? midiInGetDevCapsW(index, caps, InCapsBytes) : midiOutGetDevCapsW(index, caps, OutCapsBytes);
        ReadOnlySpan<char> name = MemoryMarshal.Cast<byte, char>(caps.AsSpan(NameStart))[..NameLength];
        return result != WinMmResult.Success ? [] : name.IndexOf('\0') is >= 0 and int end ? name[..end] : name;
    }

    public WinMmResult InOpen(
        out nint handle, int index, delegate* unmanaged<nint, WinMmMessage, nint, nint, nint, void> callback, nint state) =>
        midiInOpen(out handle, index, callback, state, CallbackIsFunction);

    public WinMmResult InPrepareHeader(nint handle, WinMmHeader* header) => midiInPrepareHeader(handle, header, sizeof(WinMmHeader));

    public WinMmResult InAddBuffer(nint handle, WinMmHeader* header) => midiInAddBuffer(handle, header, sizeof(WinMmHeader));

    public WinMmResult InStart(nint handle) => midiInStart(handle);

    public WinMmResult InReset(nint handle) => midiInReset(handle);

    public WinMmResult InUnprepareHeader(nint handle, WinMmHeader* header) => midiInUnprepareHeader(handle, header, sizeof(WinMmHeader));

    public WinMmResult InClose(nint handle) => midiInClose(handle);

    public WinMmResult OutOpen(out nint handle, int index)
    {
        WinMmResult result = midiOutOpen(out handle, index, 0, 0, 0);
        if (result == WinMmResult.Success)
        {
            timeBeginPeriod(TimerMilliseconds);
        }

        return result;
    }

    public WinMmResult OutShortMsg(nint handle, int packed) => midiOutShortMsg(handle, packed);

    public WinMmResult OutPrepareHeader(nint handle, WinMmHeader* header) => midiOutPrepareHeader(handle, header, sizeof(WinMmHeader));

    public WinMmResult OutLongMsg(nint handle, WinMmHeader* header) => midiOutLongMsg(handle, header, sizeof(WinMmHeader));

    public WinMmResult OutUnprepareHeader(nint handle, WinMmHeader* header) => midiOutUnprepareHeader(handle, header, sizeof(WinMmHeader));

    public WinMmResult OutClose(nint handle)
    {
        timeEndPeriod(TimerMilliseconds);
        return midiOutClose(handle);
    }

    [LibraryImport(Library)]
    private static partial int midiInGetNumDevs();

    [LibraryImport(Library)]
    private static partial int midiOutGetNumDevs();

    [LibraryImport(Library)]
    private static partial WinMmResult midiInGetDevCapsW(nint index, Span<byte> caps, int capsBytes);

    [LibraryImport(Library)]
    private static partial WinMmResult midiOutGetDevCapsW(nint index, Span<byte> caps, int capsBytes);

    [LibraryImport(Library)]
    private static partial WinMmResult midiInOpen(out nint handle, int index, void* callback, nint state, int flags);

    [LibraryImport(Library)]
    private static partial WinMmResult midiInPrepareHeader(nint handle, WinMmHeader* header, int headerBytes);

    [LibraryImport(Library)]
    private static partial WinMmResult midiInAddBuffer(nint handle, WinMmHeader* header, int headerBytes);

    [LibraryImport(Library)]
    private static partial WinMmResult midiInUnprepareHeader(nint handle, WinMmHeader* header, int headerBytes);

    [LibraryImport(Library)]
    private static partial WinMmResult midiInStart(nint handle);

    [LibraryImport(Library)]
    private static partial WinMmResult midiInReset(nint handle);

    [LibraryImport(Library)]
    private static partial WinMmResult midiInClose(nint handle);

    [LibraryImport(Library)]
    private static partial WinMmResult midiOutOpen(out nint handle, int index, nint callback, nint state, int flags);

    [LibraryImport(Library)]
    private static partial WinMmResult midiOutShortMsg(nint handle, int packed);

    [LibraryImport(Library)]
    private static partial WinMmResult midiOutPrepareHeader(nint handle, WinMmHeader* header, int headerBytes);

    [LibraryImport(Library)]
    private static partial WinMmResult midiOutLongMsg(nint handle, WinMmHeader* header, int headerBytes);

    [LibraryImport(Library)]
    private static partial WinMmResult midiOutUnprepareHeader(nint handle, WinMmHeader* header, int headerBytes);

    [LibraryImport(Library)]
    private static partial WinMmResult midiOutClose(nint handle);

    [LibraryImport(Library)]
    private static partial void timeBeginPeriod(int milliseconds);

    [LibraryImport(Library)]
    private static partial void timeEndPeriod(int milliseconds);

    [LibraryImport("kernel32")]
    private static partial long GetTickCount64();

    [LibraryImport("kernel32")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool QueryUnbiasedInterruptTime(out long ticks);
}
