using System.Buffers.Binary;
using System.Runtime.InteropServices;
using CasioEmu.Midi;

namespace CasioEmu.Devices.WinMm;

internal sealed unsafe class WinMmOutput : WinMmPort, IMidiSink
{
    private static readonly TimeSpan SysExPatience = TimeSpan.FromSeconds(2);

    private readonly IWinMm system;
    private readonly nint handle;

    /// <exception cref="IOException">It will not open.</exception>
    public WinMmOutput(IWinMm system, int index)
    {
        this.system = system;
        Require(system.OutOpen(out handle, index));
    }

    public void Receive(ReadOnlySpan<byte> message)
    {
        if (message[0] == Wire.SysExStart)
        {
            SendSysEx(message);
            return;
        }

        Span<byte> packed = stackalloc byte[sizeof(int)];
        message.CopyTo(packed);
        Watch(system.OutShortMsg(handle, BinaryPrimitives.ReadInt32LittleEndian(packed)));
    }

    protected override void Close() => system.OutClose(handle);

    private void SendSysEx(ReadOnlySpan<byte> message)
    {
        WinMmHeader* buffer = WinMmHeader.Allocate(message.Length);
        message.CopyTo(new Span<byte>(buffer->Bytes, buffer->Count = message.Length));
        Watch(system.OutPrepareHeader(handle, buffer));
        Watch(system.OutLongMsg(handle, buffer));

        // A driver may go on reading the buffer after the call has returned.
        if (SpinWait.SpinUntil(() => system.OutUnprepareHeader(handle, buffer) != WinMmResult.StillPlaying, SysExPatience))
        {
            NativeMemory.Free(buffer);
        }
    }
}
