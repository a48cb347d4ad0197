using System.Runtime.InteropServices;
using CasioEmu.Plugin.Loading;
using CasioEmu.Plugin.Lv2;
using CasioEmu.Plugin.Vst3.Interfaces;

namespace CasioEmu.Plugin;

/// <summary>What Native/entry.c calls, once it knows that the processor can run this code. One library serves both formats.</summary>
internal static unsafe class Exports
{
    [UnmanagedCallersOnly(EntryPoint = "casioemu_lv2_descriptor")]
    public static Lv2Descriptor* GetLv2Descriptor(uint index)
    {
        try { return index == 0 ? Lv2Entry.Descriptor : null; }
        catch (Exception) { return null; }
    }

    [UnmanagedCallersOnly(EntryPoint = "casioemu_vst3_factory")]
    public static void* GetVst3Factory()
    {
        try { return new Vst3Factory().Pointer; }
        catch (Exception) { return null; }
    }

    /// <summary>For the tests and the benchmark, which cannot otherwise see into the library's own runtime.</summary>
    [UnmanagedCallersOnly(EntryPoint = "casioemu_counters")]
    public static void ReadCounters(RuntimeCounters* counters)
    {
        try
        {
            *counters = new(
                GC.CollectionCount(0), GC.GetTotalPauseDuration().Ticks, GC.GetAllocatedBytesForCurrentThread(),
                SharedBank.OfProcess.HasBegun ? 1 : 0);
        }
        catch (Exception) { }
    }
}

/// <param name="Collections">Of any generation.</param>
/// <param name="PauseTicks">For how long they have stopped the threads, in all.</param>
/// <param name="ThreadBytes">What the calling thread has ever allocated.</param>
/// <param name="BankLoads">1 once the bank has begun to load.</param>
internal readonly record struct RuntimeCounters(long Collections, long PauseTicks, long ThreadBytes, long BankLoads);
