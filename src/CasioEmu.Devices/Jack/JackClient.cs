using System.Runtime.InteropServices;
using System.Text;
using CasioEmu.Devices.Naming;
using CasioEmu.Devices.Native;

namespace CasioEmu.Devices.Jack;

/// <summary>A connection to a JACK server that is already running. It never starts one.</summary>
internal sealed unsafe class JackClient : IDisposable
{
    public const string System = "JACK";

    private const int AlreadyConnected = 17; // EEXIST

    private readonly nint handle;
    private GCHandle self;
    private IJackListener? listener;
    private volatile bool isShutDown;

    /// <exception cref="IOException">There is no libjack or no server.</exception>
    public JackClient(string name, string? serverName = null)
    {
        if (serverName is null)
        {
            PipeWire.OfferLibJack();
        }

        NativeLibraries.Require(NativeLibraries.Jack);
        LibJack.SetErrorFunction(&Ignore);
        LibJack.SetInfoFunction(&Ignore);
        int options = LibJack.NoStartServer | (serverName is null ? 0 : LibJack.WithServerName);
        handle = LibJack.ClientOpen(name, options, out _, serverName);
        if (handle == 0)
        {
            throw new IOException("No JACK server is running.");
        }

        self = GCHandle.Alloc(this);
        LibJack.OnShutdown(handle, &OnShutdown, GCHandle.ToIntPtr(self));
    }

    /// <summary>The server has stopped or has thrown us out. Only <see cref="Dispose"/> is of any use now.</summary>
    public bool IsShutDown => isShutDown;

    public bool IsDisposed => !self.IsAllocated;

    public int SampleRate => LibJack.GetSampleRate(handle);

    public int BufferFrames => LibJack.GetBufferSize(handle);

    private bool IsGone => isShutDown || IsDisposed;

    /// <summary>A client that only looks, and leaves our usual name free.</summary>
    public static JackClient ForListing() => new($"{DeviceNames.Own} List");

    public static string NameOf(nint port) => Marshal.PtrToStringUTF8(LibJack.PortName(port)) ?? "";

    public static Span<float> AudioOf(nint port, int frames) => new(JackBuffers.Of(port, frames), frames);

    public void Activate(IJackListener callbacks)
    {
        listener = callbacks;
        listener.BufferSizeChanged(BufferFrames);
        JackBuffers.Bind();
        nint state = GCHandle.ToIntPtr(self);

        // A native thread's first call into .NET is slow, so it is made before the first cycle.
        LibJack.SetThreadInitCallback(handle, &Ignore, state);
        LibJack.SetProcessCallback(handle, &OnProcess, state);
        LibJack.SetBufferSizeCallback(handle, &OnBufferSize, state);
        LibJack.SetPortRegistrationCallback(handle, &OnPortRegistration, state);
        LibJack.SetPortConnectCallback(handle, &OnPortConnect, state);
        if (LibJack.Activate(handle) != 0)
        {
            throw new IOException("The JACK server would not start our client.");
        }
    }

    public nint Register(string name, string type, JackPortFlags flags)
    {
        nint port = IsGone ? 0 : LibJack.PortRegister(handle, name, type, flags, 0);
        return port != 0 ? port : throw new IOException($"The JACK server would not make the port {name}.");
    }

    public void Unregister(nint port)
    {
        if (!IsGone)
        {
            LibJack.PortUnregister(handle, port);
        }
    }

    public bool IsConnected(nint ownPort, string other) => !IsGone && LibJack.PortConnectedTo(ownPort, other) != 0;

    public bool TryConnect(string source, string destination) =>
        !IsGone && LibJack.Connect(handle, source, destination) is 0 or AlreadyConnected;

    public void Connect(string source, string destination)
    {
        if (!TryConnect(source, destination))
        {
            throw new IOException($"The JACK server would not connect {source} to {destination}.");
        }
    }

    public void Disconnect(string source, string destination)
    {
        if (!IsGone)
        {
            LibJack.Disconnect(handle, source, destination);
        }
    }

    /// <summary>The full names of the ports that have all these flags.</summary>
    public List<string> Ports(string type, JackPortFlags flags) =>
        Fold(type, flags, new List<string>(), static (names, name) => [.. names, Encoding.UTF8.GetString(name)]);

    /// <summary>Changes when <see cref="Ports"/> or their order does, and makes no garbage.</summary>
    public int HashPorts(string type, JackPortFlags flags) => Fold(type, flags, default(HashCode), static (hash, name) =>
    {
        hash.AddBytes(name);
        return hash;
    }).ToHashCode();

    /// <summary>How long sound takes from a port to the speakers.</summary>
    public int PlaybackLatencyFrames(string portName)
    {
        JackLatencyRange range = default;
        if (LibJack.PortByName(handle, portName) is not 0 and nint port)
        {
            LibJack.PortGetLatencyRange(port, LibJack.PlaybackLatency, out range);
        }

        return (int)range.MaxFrames;
    }

    /// <summary>JACK numbers the hardware's ports, and keeps the device's name in an alias.</summary>
    public string? AliasOf(string portName)
    {
        int size = LibJack.PortNameSize();
        byte* text = stackalloc byte[2 * size];
        byte** aliases = stackalloc byte*[] { text, text + size };
        nint port = LibJack.PortByName(handle, portName);
        int count = port == 0 ? 0 : LibJack.PortGetAliases(port, aliases);
        return count > 0 ? Marshal.PtrToStringUTF8((nint)aliases[count - 1]) : null;
    }

    public void Dispose()
    {
        if (!IsDisposed)
        {
            LibJack.ClientClose(handle);
            self.Free();
        }
    }

    private static JackClient From(nint state) => (JackClient)GCHandle.FromIntPtr(state).Target!;

    [UnmanagedCallersOnly]
    private static void Ignore(nint argument)
    {
    }

    [UnmanagedCallersOnly]
    private static void OnShutdown(nint state) => From(state).isShutDown = true;

    [UnmanagedCallersOnly]
    private static int OnProcess(int frames, nint state)
    {
        From(state).listener!.Process(frames);
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int OnBufferSize(int frames, nint state)
    {
        From(state).listener!.BufferSizeChanged(frames);
        return 0;
    }

    [UnmanagedCallersOnly]
    private static void OnPortRegistration(uint id, int isRegistered, nint state)
    {
        JackClient client = From(state);
        if (isRegistered != 0 && LibJack.PortById(client.handle, id) is not 0 and nint port)
        {
            client.listener!.PortAdded(NameOf(port));
        }

        client.listener!.GraphChanged();
    }

    [UnmanagedCallersOnly]
    private static void OnPortConnect(uint source, uint destination, int isConnected, nint state)
    {
        JackClient client = From(state);
        if (isConnected == 0)
        {
            client.listener!.Disconnected(LibJack.PortById(client.handle, destination));
        }

        client.listener!.GraphChanged();
    }

    private T Fold<T>(string type, JackPortFlags flags, T total, Func<T, ReadOnlySpan<byte>, T> add)
    {
        nint* found = IsGone ? null : LibJack.GetPorts(handle, null, type, flags);
        if (found is not null)
        {
            for (nint* name = found; *name != 0; name++)
            {
                total = add(total, MemoryMarshal.CreateReadOnlySpanFromNullTerminated((byte*)*name));
            }

            LibJack.Free(found);
        }

        return total;
    }
}
