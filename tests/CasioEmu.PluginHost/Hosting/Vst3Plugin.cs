using CasioEmu.Plugin.Vst3.Abi;
using static CasioEmu.PluginHost.Hosting.ComPointer;

namespace CasioEmu.PluginHost.Hosting;

/// <summary>A VST3 instance as a host finds it: all that it knows, it has asked through the interfaces.</summary>
internal sealed unsafe class Vst3Plugin : IDisposable
{
    private readonly ComPointer component;
    private readonly ComPointer processor;
    private readonly ComPointer controller;
    private readonly ComPointer mapping;
    private readonly ComPointer units;

    public Vst3Plugin(PluginModule module)
    {
        using ComPointer factory = module.OpenFactory();
        ClassInfo info;
        Tuid wanted = Tuid.Component;
        void*** made;
        Check(factory.Call(5, 0, (nint)(&info)));
        Check(factory.Call(6, (nint)info.Id, (nint)(&wanted), (nint)(&made)));
        (Name, component) = (new string((sbyte*)info.Name), new ComPointer(made));
        Check(component.Call(3));
        (processor, controller) = (component.Query(Tuid.AudioProcessor), component.Query(Tuid.EditController));
        (mapping, units) = (component.Query(Tuid.MidiMapping), component.Query(Tuid.UnitInfo));
    }

    public string Name { get; }

    public ParameterInfo[] Parameters => field ??= [.. Enumerable.Range(0, controller.Call(8)).Select(DescribeParameter)];

    public int LatencyFrames => processor.Call(6);

    public int TailFrames => processor.Call(10);

    public static string Text(String128 text) => new((char*)&text);

    public bool TrySetUp(ProcessSetup setup) => processor.Call(7, (nint)(&setup)) == TResult.Ok;

    public void SetActive(bool isActive) => Check(component.Call(11, isActive ? 1 : 0));

    public void SetProcessing(bool isProcessing) => Check(processor.Call(8, isProcessing ? 1 : 0));

    public int Process(ProcessData* block) => processor.Call(9, (nint)block);

    public byte[] Save()
    {
        var stream = new HostBytes(new MemoryStream());
        Check(component.Call(13, (nint)stream.Pointer));
        stream.Drop();
        return stream.Bytes.ToArray();
    }

    public bool Load(byte[] state)
    {
        var stream = new HostBytes(new MemoryStream(state));
        bool isTaken = component.Call(12, (nint)stream.Pointer) == TResult.Ok;
        stream.Bytes.Position = 0;
        Check(controller.Call(5, (nint)stream.Pointer));
        stream.Drop();
        return isTaken;
    }

    public string TextOf(uint id, double normalized)
    {
        String128 text;
        Check(controller.Call(10, id, normalized, &text));
        return Text(text);
    }

    public double? Parse(uint id, string text)
    {
        double value;
        fixed (char* typed = text)
        {
            return controller.Call(11, (nint)id, (nint)typed, (nint)(&value)) == TResult.Ok ? value : null;
        }
    }

    /// <summary>What the host's own editor shows for a parameter.</summary>
    public string Shown(uint id) => TextOf(id, controller.CallForValue(14, id));

    public void Show(uint id, double normalized) => Check(controller.Call(15, id, normalized, null));

    /// <param name="channel">0 to 15.</param>
    /// <param name="number">A controller, or 128 for pressure and 129 for bend.</param>
    public uint ParameterOfController(int channel, int number)
    {
        uint id;
        Check(mapping.Call(3, 0, channel, number, (nint)(&id)));
        return id;
    }

    public uint ParameterOfProgram(int channel)
    {
        int found;
        Check(units.Call(13, (nint)BusMedia.Events, (nint)BusDirection.Input, 0, channel, (nint)(&found)));
        int unit = found;
        return Parameters.Single(info => info.UnitId == unit && info.Flags.HasFlag(ParameterTraits.IsProgramChange)).Id;
    }

    public void Dispose()
    {
        Check(component.Call(4));
        Array.ForEach([units, mapping, controller, processor, component], pointer => pointer.Dispose());
    }

    private ParameterInfo DescribeParameter(int index)
    {
        ParameterInfo info;
        Check(controller.Call(9, index, (nint)(&info)));
        return info;
    }
}
