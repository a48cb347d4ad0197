using System.Buffers.Binary;
using System.Runtime.InteropServices;
using CasioEmu.Devices.RealTime;
using CasioEmu.Midi;

namespace CasioEmu.Devices.WinMm;

/// <summary>Feeds a line from a WinMM input. A long SysEx comes in pieces, which the line's parser joins.</summary>
internal sealed unsafe class WinMmInput : WinMmPort
{
    private const int BufferCount = 4;
    private const int BufferBytes = 4096;

    private readonly IWinMm system;
    private readonly InputLine line;
    private readonly Lock feeding = new();
    private readonly List<nint> buffers = [];
    private readonly nint handle;
    private GCHandle self;

    /// <exception cref="IOException">It will not open. Nothing is left open then.</exception>
    public WinMmInput(IWinMm system, int index, InputLine line)
    {
        (this.system, this.line) = (system, line);
        self = GCHandle.Alloc(this);
        try
        {
            Require(system.InOpen(out nint opened, index, &OnMessage, GCHandle.ToIntPtr(self)));
            handle = opened;
            for (int i = 0; i < BufferCount; i++)
            {
                WinMmHeader* buffer = WinMmHeader.Allocate(BufferBytes);
                buffers.Add((nint)buffer);
                Require(system.InPrepareHeader(handle, buffer));
                Require(system.InAddBuffer(handle, buffer));
            }

            Require(system.InStart(handle));
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }
    }

    // Starting an input that runs has no effect, so it serves to ask whether the handle still works.
    public override bool PollLost()
    {
        Watch(system.InStart(handle));
        return base.PollLost();
    }

    protected override void Close()
    {
        feeding.EnterScope().Dispose();
        if (handle != 0)
        {
            // After an unplugging these fail. What the driver may still write to, or call, is then left to it.
            system.InReset(handle);
            foreach (nint buffer in buffers)
            {
                if (system.InUnprepareHeader(handle, (WinMmHeader*)buffer) == WinMmResult.Success)
                {
                    NativeMemory.Free((void*)buffer);
                }
            }
        }

        if (handle == 0 || system.InClose(handle) == WinMmResult.Success)
        {
            self.Free();
        }
    }

    [UnmanagedCallersOnly]
    private static void OnMessage(nint handle, WinMmMessage message, nint state, nint data, nint milliseconds) =>
        ((WinMmInput)GCHandle.FromIntPtr(state).Target!).Handle(message, data);

    private void Handle(WinMmMessage message, nint data)
    {
        var buffer = (WinMmHeader*)data;
        switch (message)
        {
            case WinMmMessage.Data:
                Span<byte> bytes = stackalloc byte[sizeof(int)];
                BinaryPrimitives.WriteInt32LittleEndian(bytes, (int)data);
                Feed(bytes[..Wire.LengthOf(bytes[0])]);
                break;
            case WinMmMessage.LongData or WinMmMessage.LongError when buffer->Count > 0 && !IsClosed:
                // A broken SysEx uses up a buffer too, and with none left no SysEx would come again.
                Feed(message == WinMmMessage.LongData ? new ReadOnlySpan<byte>(buffer->Bytes, buffer->Count) : []);
                Watch(system.InAddBuffer(handle, buffer));
                break;
            case WinMmMessage.LongData or WinMmMessage.LongError or WinMmMessage.Close:
                // The driver hands its buffers back empty when the port stops.
                Lose();
                break;
        }
    }

    private void Feed(ReadOnlySpan<byte> bytes)
    {
        lock (feeding)
        {
            if (!IsClosed)
            {
                line.Feed(bytes);
            }
        }
    }
}
