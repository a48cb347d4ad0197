using CasioEmu.Plugin.Vst3.Abi;

namespace CasioEmu.PluginHost.Hosting;

/// <summary>
/// One of the plug-in's VST3 interfaces. A method is called by its place in the table, where FUnknown has the first three.
/// On x64 every integer and pointer travels the same way, so one signature serves them all.
/// </summary>
internal readonly unsafe struct ComPointer(void*** self) : IDisposable
{
    public int Call(int method, nint a = 0, nint b = 0, nint c = 0, nint d = 0, nint e = 0) =>
        ((delegate* unmanaged<void*, nint, nint, nint, nint, nint, int>)(*self)[method])(self, a, b, c, d, e);

    /// <summary>For the methods that take a parameter's ID and value.</summary>
    public int Call(int method, uint id, double value, void* result) =>
        ((delegate* unmanaged<void*, uint, double, void*, int>)(*self)[method])(self, id, value, result);

    public double CallForValue(int method, uint id) => ((delegate* unmanaged<void*, uint, double>)(*self)[method])(self, id);

    public ComPointer Query(Tuid id)
    {
        void*** result;
        Check(Call(0, (nint)(&id), (nint)(&result)));
        return new(result);
    }

    public void Dispose() => Call(2);

    /// <exception cref="InvalidOperationException">The plug-in has said no.</exception>
    public static void Check(int result)
    {
        if (result != TResult.Ok)
        {
            throw new InvalidOperationException($"The plug-in answered {result}.");
        }
    }
}
