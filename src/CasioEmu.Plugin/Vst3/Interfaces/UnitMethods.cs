using System.Runtime.InteropServices;
using CasioEmu.Plugin.Playing;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Model;

namespace CasioEmu.Plugin.Vst3.Interfaces;

/// <summary>IUnitInfo: the channels and their program lists.</summary>
internal static unsafe class UnitMethods
{
    public static ComInterface Interface { get; } = ComObject.Define(
        [Tuid.UnitInfo],
        (delegate* unmanaged<void*, int>)&GetUnitCount,
        (delegate* unmanaged<void*, int, UnitInfo*, int>)&GetUnitInfo,
        (delegate* unmanaged<void*, int>)&GetProgramListCount,
        (delegate* unmanaged<void*, int, ProgramListInfo*, int>)&GetProgramListInfo,
        (delegate* unmanaged<void*, int, int, String128*, int>)&GetProgramName,
        (delegate* unmanaged<void*, int, int, byte*, String128*, int>)&GetProgramInfo,
        (delegate* unmanaged<void*, int, int, int>)&HasProgramPitchNames,
        (delegate* unmanaged<void*, int, int, short, String128*, int>)&GetProgramPitchName,
        (delegate* unmanaged<void*, int>)&GetSelectedUnit,
        (delegate* unmanaged<void*, int, int>)&SelectUnit,
        (delegate* unmanaged<void*, BusMedia, BusDirection, int, int, int*, int>)&GetUnitByBus,
        (delegate* unmanaged<void*, int, int, void*, int>)&SetUnitProgramData);

    [UnmanagedCallersOnly]
    private static int GetUnitCount(void* self) => ChannelUnits.Count;

    [UnmanagedCallersOnly]
    private static int GetUnitInfo(void* self, int index, UnitInfo* info)
    {
        try { return TResult.Give(info, ChannelUnits.Describe(index)); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetProgramListCount(void* self) => MidiBytes.Channels;

    [UnmanagedCallersOnly]
    private static int GetProgramListInfo(void* self, int index, ProgramListInfo* info)
    {
        try { return TResult.Give(info, ChannelUnits.DescribeList(index)); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetProgramName(void* self, int list, int program, String128* name)
    {
        try { return TResult.Give(name, ChannelUnits.ProgramName(list, program)); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetProgramInfo(void* self, int list, int program, byte* attribute, String128* value) => TResult.False;

    [UnmanagedCallersOnly]
    private static int HasProgramPitchNames(void* self, int list, int program) => TResult.False;

    [UnmanagedCallersOnly]
    private static int GetProgramPitchName(void* self, int list, int program, short pitch, String128* name) => TResult.False;

    [UnmanagedCallersOnly]
    private static int GetSelectedUnit(void* self)
    {
        try { return Vst3Instance.Of(self).SelectedUnit; }
        catch (Exception) { return UnitInfo.Root; }
    }

    [UnmanagedCallersOnly]
    private static int SelectUnit(void* self, int unit)
    {
        try
        {
            Vst3Instance.Of(self).SelectedUnit = ChannelUnits.Describe(unit)?.Id ?? throw new ArgumentOutOfRangeException(nameof(unit));
            return TResult.Ok;
        }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetUnitByBus(void* self, BusMedia media, BusDirection direction, int bus, int channel, int* unit)
    {
        try
        {
            return (media, direction, bus, channel) is (BusMedia.Events, BusDirection.Input, 0, >= 0 and < MidiBytes.Channels)
                ? TResult.Give(unit, ChannelUnits.UnitOf(channel))
                : TResult.False;
        }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int SetUnitProgramData(void* self, int listOrUnit, int program, void* stream) => TResult.False;
}
