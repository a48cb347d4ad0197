using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Lv2;

namespace CasioEmu.PluginHost.Hosting;

internal sealed unsafe class Lv2Track : Track
{
    private const int SequenceBytes = 1 << 19;

    private static readonly List<string> Mapped = [];
    private static readonly UridMap* Mapper = NewMapper();
    private static readonly Urids Urids = new(Mapper);

    private readonly Lv2Descriptor* plugin;
    private readonly nint handle;
    private readonly float[] ports = GC.AllocateArray<float>((int)Lv2Port.FirstControl + ControlTable.All.Length, pinned: true);
    private readonly AtomSequence* input = (AtomSequence*)NativeMemory.Alloc(SequenceBytes);
    private readonly AtomSequence* output = (AtomSequence*)NativeMemory.Alloc(SequenceBytes);

    /// <exception cref="InvalidOperationException">The plug-in refuses the rate.</exception>
    public Lv2Track(PluginModule module, int sampleRate)
        : base(module, sampleRate)
    {
        plugin = module.Lv2;
        fixed (byte* mapUri = Terminated(Lv2Uris.Map), bundle = Terminated("/"))
        {
            var map = new Lv2Feature { Uri = mapUri, Data = Mapper };
            Lv2Feature** features = stackalloc Lv2Feature*[] { &map, null };
            handle = plugin->Instantiate(plugin, sampleRate, bundle, features);
        }

        if (handle == 0)
        {
            throw new InvalidOperationException("The plug-in made no instance.");
        }

        Array.ForEach(ControlTable.All, control => Move(0, control, control.DefaultStep));
        plugin->ConnectPort(handle, (uint)Lv2Port.MidiIn, input);
        plugin->ConnectPort(handle, (uint)Lv2Port.MidiOut, output);
        for (int port = (int)Lv2Port.Latency; port < ports.Length; port++)
        {
            plugin->ConnectPort(handle, (uint)port, Unsafe.AsPointer(ref ports[port]));
        }

        *input = EmptySequence;
    }

    public override string Status => StatusControl.Row.Texts[(int)ports[(int)Lv2Port.Status]];

    public override int LatencyFrames => (int)ports[(int)Lv2Port.Latency];

    /// <summary>The room for replies that the host gives.</summary>
    public uint ReplyBytes { get; set; } = SequenceBytes;

    private static AtomSequence EmptySequence =>
        new() { Size = (uint)(sizeof(AtomSequence) - AtomSequence.AtomHeaderBytes), Type = Urids.Sequence };

    private Lv2StateInterface* StateInterface
    {
        get
        {
            fixed (byte* uri = Terminated(Lv2Uris.StateInterface))
            {
                return (Lv2StateInterface*)plugin->ExtensionData(uri);
            }
        }
    }

    public void SetPort(HostControl control, float value) => ports[(int)Lv2Port.FirstControl + control.Id] = value;

    public override void SetActive(bool isActive) => (isActive ? plugin->Activate : plugin->Deactivate)(handle);

    public override SavedTrack Save()
    {
        using var stored = new GCHandle<Dictionary<uint, byte[]?>>([]);
        return StateInterface->Save(handle, &Store, GCHandle<Dictionary<uint, byte[]?>>.ToIntPtr(stored), 0, null) == 0
            ? new(stored.Target[Urids.StateKey]!, stored.Target[Urids.PortsKey], [.. ports])
            : throw new InvalidOperationException("The plug-in did not save.");
    }

    public override bool Load(SavedTrack saved)
    {
        using var stored = new GCHandle<Dictionary<uint, byte[]?>>(
            new() { [Urids.StateKey] = Pinned(saved.State), [Urids.PortsKey] = Pinned(saved.PortState) });
        if (StateInterface->Restore(handle, &Retrieve, GCHandle<Dictionary<uint, byte[]?>>.ToIntPtr(stored), 0, null) != 0)
        {
            return false;
        }

        saved.Ports?.AsSpan((int)Lv2Port.FirstControl).CopyTo(ports.AsSpan((int)Lv2Port.FirstControl));
        return true;
    }

    public override void Dispose()
    {
        plugin->Cleanup(handle);
        NativeMemory.Free(input);
        NativeMemory.Free(output);
    }

    protected override void Add(int offset, byte[] message)
    {
        long bytes = AtomEvent.TotalBytes(message.Length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(AtomSequence.AtomHeaderBytes + input->Size + bytes, SequenceBytes);
        var added = (AtomEvent*)((byte*)input + AtomSequence.AtomHeaderBytes + input->Size);
        *added = new AtomEvent { Frame = offset, Size = (uint)message.Length, Type = Urids.MidiEvent };
        message.CopyTo(new Span<byte>(added + 1, message.Length));
        input->Size += (uint)bytes;
    }

    /// <summary>A port has one value for a whole block.</summary>
    protected override void Move(int offset, HostControl control, int step) => SetPort(control, (float)control.PlainOf(step));

    protected override void Process(float* left, float* right, int frames)
    {
        ports[(int)Lv2Port.FreeWheeling] = IsOffline ? 1 : 0;
        *output = new AtomSequence { Size = ReplyBytes - AtomSequence.AtomHeaderBytes };
        plugin->ConnectPort(handle, (uint)Lv2Port.Left, left);
        plugin->ConnectPort(handle, (uint)Lv2Port.Right, right);
        plugin->Run(handle, (uint)frames);
    }

    protected override void EndBlock()
    {
        *input = EmptySequence;
        for (long offset = sizeof(AtomSequence); offset < AtomSequence.AtomHeaderBytes + output->Size;)
        {
            var reply = (AtomEvent*)((byte*)output + offset);
            Replies.Add((Frame + reply->Frame, new Span<byte>(reply + 1, (int)reply->Size).ToArray()));
            offset += AtomEvent.TotalBytes(reply->Size);
        }
    }

    private static byte[] Terminated(string text) => Encoding.UTF8.GetBytes(text + '\0');

    private static byte[]? Pinned(byte[]? bytes)
    {
        byte[]? copy = bytes is null ? null : GC.AllocateArray<byte>(bytes.Length, pinned: true);
        bytes.AsSpan().CopyTo(copy);
        return copy;
    }

    private static UridMap* NewMapper()
    {
        var mapper = (UridMap*)NativeMemory.AllocZeroed((nuint)sizeof(UridMap));
        mapper->Map = &Map;
        return mapper;
    }

    [UnmanagedCallersOnly]
    private static uint Map(nint unused, byte* uri)
    {
        string text = Marshal.PtrToStringUTF8((nint)uri)!;
        lock (Mapped)
        {
            Mapped.AddRange(Mapped.Contains(text) ? [] : [text]);
            return (uint)Mapped.IndexOf(text) + 1;
        }
    }

    [UnmanagedCallersOnly]
    private static Lv2StateStatus Store(nint host, uint key, byte* value, nuint size, uint type, uint flags)
    {
        GCHandle<Dictionary<uint, byte[]?>>.FromIntPtr(host).Target[key] = new Span<byte>(value, (int)size).ToArray();
        return Lv2StateStatus.Success;
    }

    [UnmanagedCallersOnly]
    private static byte* Retrieve(nint host, uint key, nuint* size, uint* type, uint* flags)
    {
        if (GCHandle<Dictionary<uint, byte[]?>>.FromIntPtr(host).Target.GetValueOrDefault(key) is not { } value)
        {
            return null;
        }

        (*size, *type) = ((nuint)value.Length, Urids.Text);
        return (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(value));
    }
}
