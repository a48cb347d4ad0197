using System.Runtime.InteropServices;
using CasioEmu.Plugin.Vst3.Abi;

namespace CasioEmu.PluginHost.Hosting;

// The objects that a VST3 host hands to a plug-in. Those of a block have room ready, so that calling them allocates nothing.

/// <summary>IEventList.</summary>
internal sealed unsafe class HostEvents() : ComObject(Methods)
{
    private static readonly ComInterface Methods = Define(
        [],
        (delegate* unmanaged<void*, int>)&Count,
        (delegate* unmanaged<void*, int, BusEvent*, int>)&Get,
        (delegate* unmanaged<void*, BusEvent*, int>)&Add);

    public List<BusEvent> Events { get; } = new(1024);

    [UnmanagedCallersOnly]
    private static int Count(void* self) => Behind<HostEvents>(self).Events.Count;

    [UnmanagedCallersOnly]
    private static int Get(void* self, int index, BusEvent* result) => TResult.Give(result, Behind<HostEvents>(self).Events[index]);

    [UnmanagedCallersOnly]
    private static int Add(void* self, BusEvent* added)
    {
        Behind<HostEvents>(self).Events.Add(*added);
        return TResult.Ok;
    }
}

/// <summary>IParameterChanges. It lists the parameters against the order in which they came, as VST3 promises none.</summary>
internal sealed unsafe class HostChanges() : ComObject(Methods)
{
    private static readonly ComInterface Methods = Define(
        [],
        (delegate* unmanaged<void*, int>)&CountQueues,
        (delegate* unmanaged<void*, int, void*>)&GetQueue,
        (delegate* unmanaged<void*, uint*, int*, void*>)&AddQueue);

    private readonly List<HostPoints> queues = [.. Enumerable.Range(0, 32).Select(_ => new HostPoints())];
    private int count;

    public ReadOnlySpan<HostPoints> Queues => CollectionsMarshal.AsSpan(queues)[..count];

    public HostPoints For(uint id)
    {
        foreach (HostPoints queue in Queues)
        {
            if (queue.Id == id)
            {
                return queue;
            }
        }

        if (count == queues.Count)
        {
            queues.Add(new());
        }

        queues[count].Id = id;
        queues[count].Points.Clear();
        return queues[count++];
    }

    public void Clear() => count = 0;

    protected override void Close() => queues.ForEach(queue => queue.Drop());

    [UnmanagedCallersOnly]
    private static int CountQueues(void* self) => Behind<HostChanges>(self).count;

    [UnmanagedCallersOnly]
    private static void* GetQueue(void* self, int index) => Behind<HostChanges>(self).Queues[^(index + 1)].Pointer;

    [UnmanagedCallersOnly]
    private static void* AddQueue(void* self, uint* id, int* index) => Behind<HostChanges>(self).For(*id).Pointer;
}

/// <summary>IParamValueQueue.</summary>
internal sealed unsafe class HostPoints() : ComObject(Methods)
{
    private static readonly ComInterface Methods = Define(
        [],
        (delegate* unmanaged<void*, uint>)&GetId,
        (delegate* unmanaged<void*, int>)&Count,
        (delegate* unmanaged<void*, int, int*, double*, int>)&Get,
        (delegate* unmanaged<void*, int, double, int*, int>)&Add);

    public uint Id { get; set; }

    public List<(int Frame, double Value)> Points { get; } = new(4);

    [UnmanagedCallersOnly]
    private static uint GetId(void* self) => Behind<HostPoints>(self).Id;

    [UnmanagedCallersOnly]
    private static int Count(void* self) => Behind<HostPoints>(self).Points.Count;

    [UnmanagedCallersOnly]
    private static int Get(void* self, int index, int* frame, double* value)
    {
        (*frame, *value) = Behind<HostPoints>(self).Points[index];
        return TResult.Ok;
    }

    [UnmanagedCallersOnly]
    private static int Add(void* self, int frame, double value, int* index)
    {
        Behind<HostPoints>(self).Points.Add((frame, value));
        return TResult.Ok;
    }
}

/// <summary>IBStream. It moves only a little at a time, which a stream may.</summary>
internal sealed unsafe class HostBytes(MemoryStream bytes) : ComObject(Methods)
{
    private const int MostAtOnce = 1000;

    private static readonly ComInterface Methods = Define(
        [],
        (delegate* unmanaged<void*, byte*, int, int*, int>)&Read,
        (delegate* unmanaged<void*, byte*, int, int*, int>)&Write);

    public MemoryStream Bytes => bytes;

    [UnmanagedCallersOnly]
    private static int Read(void* self, byte* buffer, int count, int* moved) =>
        TResult.Give(moved, Behind<HostBytes>(self).Bytes.Read(new Span<byte>(buffer, Math.Min(count, MostAtOnce))));

    [UnmanagedCallersOnly]
    private static int Write(void* self, byte* buffer, int count, int* moved)
    {
        *moved = Math.Min(count, MostAtOnce);
        Behind<HostBytes>(self).Bytes.Write(new Span<byte>(buffer, *moved));
        return TResult.Ok;
    }
}
