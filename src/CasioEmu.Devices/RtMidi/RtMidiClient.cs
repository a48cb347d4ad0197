using System.Runtime.InteropServices;
using System.Text;
using CasioEmu.Devices.Naming;
using CasioEmu.Devices.RealTime;
using CasioEmu.Midi;

namespace CasioEmu.Devices.RtMidi;

/// <summary>One RtMidi object, which lists the ports that face one way and can open one of them.</summary>
internal sealed unsafe class RtMidiClient : IMidiSink, IDisposable
{
    private const int MaxNameBytes = 512;

    private readonly bool isInput;
    private readonly nint handle;
    private GCHandle line;

    /// <exception cref="IOException">The system refuses a new client.</exception>
    public RtMidiClient(RtMidiApi api, string name, bool isInput)
    {
        // Messages come by callback, so RtMidi's own queue stays empty.
        this.isInput = isInput;
        handle = isInput ? LibRtMidi.CreateInput(api, name, queueLength: 1) : LibRtMidi.CreateOutput(api, name);
        if (!LibRtMidi.IsOk(handle))
        {
            Free();
            throw new IOException("The MIDI system would not take a new client.");
        }
    }

    public List<string> PortIds()
    {
        Span<byte> buffer = stackalloc byte[MaxNameBytes];
        var ids = new List<string>();
        for (int i = 0, count = LibRtMidi.GetPortCount(handle); i < count; i++)
        {
            ids.Add(Encoding.UTF8.GetString(PortId(i, buffer)));
        }

        return ids;
    }

    /// <summary>Changes when <see cref="PortIds"/> does, and makes no garbage.</summary>
    public int HashPortIds()
    {
        Span<byte> buffer = stackalloc byte[MaxNameBytes];
        var hash = default(HashCode);
        for (int i = 0, count = LibRtMidi.GetPortCount(handle); i < count; i++)
        {
            hash.AddBytes(PortId(i, buffer));
        }

        return hash.ToHashCode();
    }

    public void FeedTo(InputLine target)
    {
        line = GCHandle.Alloc(target);
        LibRtMidi.SetCallback(handle, &OnMessage, GCHandle.ToIntPtr(line));

        // Unless told otherwise, RtMidi drops SysEx, clocks and Active Sensing.
        LibRtMidi.IgnoreTypes(handle, 0, 0, 0);
    }

    public bool TryOpenVirtual()
    {
        LibRtMidi.OpenVirtualPort(handle, DeviceNames.Own);
        return LibRtMidi.IsOk(handle);
    }

    public bool TryOpen(int index)
    {
        LibRtMidi.OpenPort(handle, index, DeviceNames.Own);
        return LibRtMidi.IsOk(handle);
    }

    public void Receive(ReadOnlySpan<byte> message) => LibRtMidi.Send(handle, message, message.Length);

    public void Dispose()
    {
        LibRtMidi.ClosePort(handle);
        Free();
        if (line.IsAllocated)
        {
            line.Free();
        }
    }

    [UnmanagedCallersOnly]
    private static void OnMessage(double deltaSeconds, byte* bytes, nuint length, nint state) =>
        ((InputLine)GCHandle.FromIntPtr(state).Target!).Feed(new ReadOnlySpan<byte>(bytes, (int)length));

    private ReadOnlySpan<byte> PortId(int index, Span<byte> buffer)
    {
        int capacity = buffer.Length;
        return buffer[..Math.Clamp(LibRtMidi.GetPortName(handle, index, buffer, ref capacity), 0, buffer.Length - 1)];
    }

    private void Free()
    {
        if (isInput)
        {
            LibRtMidi.FreeInput(handle);
        }
        else
        {
            LibRtMidi.FreeOutput(handle);
        }
    }
}
