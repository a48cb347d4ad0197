using System.Runtime.InteropServices;
using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Vst3.Abi;

namespace CasioEmu.PluginHost.Hosting;

/// <summary>Takes MIDI apart into events and parameter changes, as a VST3 host does.</summary>
internal sealed unsafe class Vst3Track : Track
{
    private const int Pressure = 128;
    private const int Bend = 129;

    private readonly HostEvents events = new();
    private readonly HostEvents replies = new();
    private readonly HostChanges changes = new();
    private readonly HostChanges told = new();
    private readonly List<PinnedGCHandle<byte[]>> exclusives = [];
    private double status;

    /// <exception cref="InvalidOperationException">The plug-in refuses the rate.</exception>
    public Vst3Track(PluginModule module, int sampleRate)
        : base(module, sampleRate)
    {
        Plugin = new Vst3Plugin(module);
        if (!Plugin.TrySetUp(new ProcessSetup { MaxFrames = MaxBlockFrames, SampleRate = sampleRate }))
        {
            Dispose();
            throw new InvalidOperationException("The plug-in refuses the setup.");
        }
    }

    public Vst3Plugin Plugin { get; }

    /// <summary>As many hosts do: of a controller's values on one frame, only the last arrives.</summary>
    public bool MergesValues { get; set; }

    public override string Status => Plugin.TextOf((uint)StatusControl.Row.Id, status);

    public override int LatencyFrames => Plugin.LatencyFrames;

    /// <summary>For the next block.</summary>
    public void Add(BusEvent added) => events.Events.Add(added);

    /// <inheritdoc cref="Add(BusEvent)"/>
    public void Add(int offset, uint id, double value)
    {
        List<(int Frame, double Value)> points = changes.For(id).Points;
        if (MergesValues && points is [.., var last] && last.Frame == offset)
        {
            points.RemoveAt(points.Count - 1);
        }

        points.Add((offset, value));
    }

    /// <inheritdoc cref="Add(BusEvent)"/>
    public void AddData(int offset, byte[] data)
    {
        exclusives.Add(new(data));
        byte* start = exclusives[^1].GetAddressOfArrayData();
        Add(new BusEvent { Frame = offset, Type = BusEventType.Data, DataSize = (uint)data.Length, Data = start });
    }

    public override void SetActive(bool isActive)
    {
        if (isActive)
        {
            Plugin.SetActive(true);
            Plugin.SetProcessing(true);
        }
        else
        {
            Plugin.SetProcessing(false);
            Plugin.SetActive(false);
        }
    }

    public override SavedTrack Save() => new(Plugin.Save());

    public override bool Load(SavedTrack saved) => Plugin.Load(saved.State);

    public override void Dispose()
    {
        Plugin.Dispose();
        Array.ForEach<ComObject>([events, replies, changes, told], list => list.Drop());
    }

    protected override void Add(int offset, byte[] message)
    {
        short channel = (short)(message[0] & 0xF);
        BusEvent OfKey(BusEventType type) => new() { Frame = offset, Type = type, Channel = channel, Pitch = message[1] };
        switch (message[0] >> 4)
        {
            case 0x8:
                Add(OfKey(BusEventType.NoteOff) with { OffVelocity = message[2] / 127f });
                break;
            case 0x9:
                Add(OfKey(BusEventType.NoteOn) with { OnVelocity = message[2] / 127f });
                break;
            case 0xA:
                Add(OfKey(BusEventType.PolyPressure) with { Pressure = message[2] / 127f });
                break;
            case 0xB:
                Add(offset, Plugin.ParameterOfController(channel, message[1]), message[2] / 127.0);
                break;
            case 0xC:
                Add(offset, Plugin.ParameterOfProgram(channel), message[1] / 127.0);
                break;
            case 0xD:
                Add(offset, Plugin.ParameterOfController(channel, Pressure), message[1] / 127.0);
                break;
            case 0xE:
                Add(offset, Plugin.ParameterOfController(channel, Bend), ((message[2] << 7) | message[1]) / 16383.0);
                break;
            case 0xF when message[0] == 0xF0:
                AddData(offset, message);
                break;
        }
    }

    protected override void Move(int offset, HostControl control, int step)
    {
        Add(offset, (uint)control.Id, control.NormalizedOf(step));
        Plugin.Show((uint)control.Id, control.NormalizedOf(step));
    }

    protected override void Process(float* left, float* right, int frames)
    {
        float** channels = stackalloc float*[] { left, right };
        var bus = new AudioBus { ChannelCount = 2, Channels = channels };
        var block = new ProcessData
        {
            Mode = IsOffline ? ProcessMode.Offline : ProcessMode.RealTime,
            Frames = frames,
            OutputCount = 1,
            Outputs = &bus,
            InputChanges = new((void***)changes.Pointer),
            OutputChanges = new((void***)told.Pointer),
            InputEvents = new((void***)events.Pointer),
            OutputEvents = new((void***)replies.Pointer),
        };
        ComPointer.Check(Plugin.Process(&block));
    }

    protected override void EndBlock()
    {
        foreach (BusEvent reply in replies.Events)
        {
            Replies.Add((Frame + reply.Frame, new Span<byte>(reply.Data, (int)reply.DataSize).ToArray()));
        }

        foreach (HostPoints queue in told.Queues)
        {
            status = queue.Id == StatusControl.Row.Id ? queue.Points[^1].Value : status;
            Plugin.Show(queue.Id, queue.Points[^1].Value);
        }

        exclusives.ForEach(pin => pin.Dispose());
        exclusives.Clear();
        events.Events.Clear();
        replies.Events.Clear();
        changes.Clear();
        told.Clear();
    }
}
