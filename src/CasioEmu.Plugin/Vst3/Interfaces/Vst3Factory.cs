using System.Runtime.InteropServices;
using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Model;

namespace CasioEmu.Plugin.Vst3.Interfaces;

/// <summary>IPluginFactory3, with its one class.</summary>
internal sealed unsafe class Vst3Factory() : ComObject(Interface)
{
    private const string Category = "Audio Module Class";
    private const string SubCategories = "Instrument|Piano";
    private const string SdkVersion = "VST 3.8.0";
    private const int ManyInstances = int.MaxValue;

    private static readonly ComInterface Interface = Define(
        [Tuid.Factory, Tuid.Factory2, Tuid.Factory3],
        (delegate* unmanaged<void*, FactoryInfo*, int>)&GetFactoryInfo,
        (delegate* unmanaged<void*, int>)&CountClasses,
        (delegate* unmanaged<void*, int, ClassInfo*, int>)&GetClassInfo,
        (delegate* unmanaged<void*, Tuid*, Tuid*, void**, int>)&CreateInstance,
        (delegate* unmanaged<void*, int, ClassInfo2*, int>)&GetClassInfo2,
        (delegate* unmanaged<void*, int, ClassInfoUnicode*, int>)&GetClassInfoUnicode,
        (delegate* unmanaged<void*, void*, int>)&SetHostContext);

    private static ClassInfo Describe()
    {
        var info = new ClassInfo { Cardinality = ManyInstances };
        *(Tuid*)info.Id = Tuid.PianoClass;
        FixedText.Write(info.Category, Category);
        FixedText.Write(info.Name, Product.Name);
        return info;
    }

    [UnmanagedCallersOnly]
    private static int GetFactoryInfo(void* self, FactoryInfo* result)
    {
        try
        {
            var info = new FactoryInfo { Flags = FactoryInfo.Unicode };
            FixedText.Write(info.Vendor, Product.Vendor);
            return TResult.Give(result, info);
        }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int CountClasses(void* self) => 1;

    [UnmanagedCallersOnly]
    private static int GetClassInfo(void* self, int index, ClassInfo* result)
    {
        try { return TResult.Give(result, index == 0 ? Describe() : null); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int CreateInstance(void* self, Tuid* classId, Tuid* interfaceId, void** result)
    {
        try
        {
            ArgumentNullException.ThrowIfNull(result);
            *result = null;
            if (classId == null || *classId != Tuid.PianoClass)
            {
                return TResult.NoInterface;
            }

            var instance = new Vst3Instance(
                ComponentMethods.Interface,
                ProcessorMethods.Interface,
                ProcessorMethods.ContextRequirements,
                ControllerMethods.Interface,
                ControllerMethods.MidiMapping,
                UnitMethods.Interface);
            int answer = instance.Query(interfaceId, result);
            instance.Drop();
            return answer;
        }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetClassInfo2(void* self, int index, ClassInfo2* result)
    {
        try
        {
            var info = new ClassInfo2 { Basics = Describe() };
            FixedText.Write(info.SubCategories, SubCategories);
            FixedText.Write(info.Vendor, Product.Vendor);
            FixedText.Write(info.Version, Product.Version.ToString(3));
            FixedText.Write(info.SdkVersion, SdkVersion);
            return TResult.Give(result, index == 0 ? info : null);
        }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetClassInfoUnicode(void* self, int index, ClassInfoUnicode* result)
    {
        try
        {
            var info = new ClassInfoUnicode { Cardinality = ManyInstances };
            *(Tuid*)info.Id = Tuid.PianoClass;
            FixedText.Write(info.Category, Category);
            FixedText.Write(info.Name, Product.Name);
            FixedText.Write(info.SubCategories, SubCategories);
            FixedText.Write(info.Vendor, Product.Vendor);
            FixedText.Write(info.Version, Product.Version.ToString(3));
            FixedText.Write(info.SdkVersion, SdkVersion);
            return TResult.Give(result, index == 0 ? info : null);
        }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int SetHostContext(void* self, void* host) => TResult.Ok;
}
