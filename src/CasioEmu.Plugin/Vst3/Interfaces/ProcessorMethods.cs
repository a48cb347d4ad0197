using System.Runtime.InteropServices;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Model;

namespace CasioEmu.Plugin.Vst3.Interfaces;

/// <summary>IAudioProcessor, and IProcessContextRequirements to say that the piano needs no tempo or position.</summary>
internal static unsafe class ProcessorMethods
{
    public static ComInterface Interface { get; } = ComObject.Define(
        [Tuid.AudioProcessor],
        (delegate* unmanaged<void*, ulong*, int, ulong*, int, int>)&SetBusArrangements,
        (delegate* unmanaged<void*, BusDirection, int, ulong*, int>)&GetBusArrangement,
        (delegate* unmanaged<void*, SampleSize, int>)&CanProcessSampleSize,
        (delegate* unmanaged<void*, int>)&GetLatencySamples,
        (delegate* unmanaged<void*, ProcessSetup*, int>)&SetupProcessing,
        (delegate* unmanaged<void*, byte, int>)&SetProcessing,
        (delegate* unmanaged<void*, ProcessData*, int>)&Process,
        (delegate* unmanaged<void*, int>)&GetTailSamples);

    public static ComInterface ContextRequirements { get; } =
        ComObject.Define([Tuid.ContextRequirements], (delegate* unmanaged<void*, int>)&GetProcessContextRequirements);

    [UnmanagedCallersOnly]
    private static int SetBusArrangements(void* self, ulong* inputs, int inputCount, ulong* outputs, int outputCount)
    {
        try { return TResult.Of(inputCount == 0 && outputCount == 1 && outputs != null && *outputs == AudioBus.Stereo); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetBusArrangement(void* self, BusDirection direction, int index, ulong* arrangement)
    {
        try { return TResult.Give(arrangement, Buses.Describe(BusMedia.Audio, direction, index) is null ? null : AudioBus.Stereo); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int CanProcessSampleSize(void* self, SampleSize size)
    {
        try { return TResult.Of(size == SampleSize.Bits32); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetLatencySamples(void* self)
    {
        try { return Vst3Instance.Of(self).Piano.LatencyFrames; }
        catch (Exception) { return 0; }
    }

    [UnmanagedCallersOnly]
    private static int SetupProcessing(void* self, ProcessSetup* setup)
    {
        try { return TResult.Of(setup != null && Vst3Instance.Of(self).Processor.TrySetUp(*setup)); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int SetProcessing(void* self, byte isProcessing)
    {
        try
        {
            if (isProcessing == 0)
            {
                Vst3Instance.Of(self).Processor.Interrupt();
            }

            return TResult.Ok;
        }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int Process(void* self, ProcessData* block)
    {
        try { return Vst3Instance.Of(self).Processor.Process(block); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetTailSamples(void* self)
    {
        try { return Vst3Instance.Of(self).Piano.TailFrames; }
        catch (Exception) { return 0; }
    }

    [UnmanagedCallersOnly]
    private static int GetProcessContextRequirements(void* self) => 0;
}
