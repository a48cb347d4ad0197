using CasioEmu.Devices.Native;

namespace CasioEmu.Devices.Jack;

internal unsafe struct JackMidiEvent
{
    public uint Frame;
    public nuint Length;
    public byte* Bytes;

    public readonly ReadOnlySpan<byte> Span => new(Bytes, (int)Length);
}

/// <summary>
/// The calls to libjack inside a cycle. They go through addresses, since the runtime binds an imported function on its first
/// call, which allocates and takes the loader's lock.
/// </summary>
internal static unsafe class JackBuffers
{
    private static delegate* unmanaged<nint, int, void*> portGetBuffer;
    private static delegate* unmanaged<void*, int> midiGetEventCount;
    private static delegate* unmanaged<JackMidiEvent*, void*, int, int> midiEventGet;
    private static delegate* unmanaged<void*, void> midiClearBuffer;
    private static delegate* unmanaged<void*, int, byte*, nuint, int> midiEventWrite;

    /// <summary>Call it once libjack is loaded, and before a client runs.</summary>
    public static void Bind()
    {
        static nint Find(string name) => NativeLibraries.AddressOf(NativeLibraries.Jack, name);
        portGetBuffer = (delegate* unmanaged<nint, int, void*>)Find("jack_port_get_buffer");
        midiGetEventCount = (delegate* unmanaged<void*, int>)Find("jack_midi_get_event_count");
        midiEventGet = (delegate* unmanaged<JackMidiEvent*, void*, int, int>)Find("jack_midi_event_get");
        midiClearBuffer = (delegate* unmanaged<void*, void>)Find("jack_midi_clear_buffer");
        midiEventWrite = (delegate* unmanaged<void*, int, byte*, nuint, int>)Find("jack_midi_event_write");
    }

    public static void* Of(nint port, int frames) => portGetBuffer(port, frames);

    public static int CountEvents(void* buffer) => midiGetEventCount(buffer);

    public static bool TryGetEvent(void* buffer, int index, out JackMidiEvent found)
    {
        JackMidiEvent read = default;
        bool isThere = midiEventGet(&read, buffer, index) == 0;
        found = read;
        return isThere;
    }

    public static void ClearEvents(void* buffer) => midiClearBuffer(buffer);

    public static bool TryWriteEvent(void* buffer, int frame, ReadOnlySpan<byte> message)
    {
        fixed (byte* bytes = message)
        {
            return midiEventWrite(buffer, frame, bytes, (nuint)message.Length) == 0;
        }
    }
}
