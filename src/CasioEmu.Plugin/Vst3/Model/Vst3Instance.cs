using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Loading;
using CasioEmu.Plugin.Playing;
using CasioEmu.Plugin.Vst3.Abi;

namespace CasioEmu.Plugin.Vst3.Model;

/// <summary>The VST3 adapter: one object that is both the processor and its edit controller.</summary>
internal sealed class Vst3Instance : ComObject
{
    public Vst3Instance(params ComInterface[] interfaces)
        : base(interfaces)
    {
        Processor = new BlockProcessor(Piano);
        Shown = new ShownValues(Piano);
    }

    public HostedPiano Piano { get; } = new(SharedBank.OfProcess);

    public BlockProcessor Processor { get; }

    public ShownValues Shown { get; }

    public int SelectedUnit { get; set; }

    public static unsafe Vst3Instance Of(void* self) => Behind<Vst3Instance>(self);

    public int SetActive(bool isActive)
    {
        if (isActive)
        {
            Piano.Activate();
        }
        else
        {
            Piano.Deactivate();
        }

        return TResult.Ok;
    }

    public int Save(HostStream stream) => TResult.Of(stream.TryWrite(Piano.Save().ToUtf8()));

    /// <exception cref="InvalidDataException">The state is damaged. Nothing has changed then.</exception>
    public int Load(HostStream stream)
    {
        Piano.Load(PluginState.Parse(stream.ReadToEnd(PluginState.MaxBytes)));
        Shown.FollowPiano();
        return TResult.Ok;
    }

    protected override void Close() => Piano.Deactivate();
}
