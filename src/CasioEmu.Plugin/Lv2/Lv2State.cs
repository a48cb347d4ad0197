using System.Runtime.InteropServices;
using CasioEmu.Plugin.Controls;

namespace CasioEmu.Plugin.Lv2;

/// <summary>
/// The state extension. Beside the state it stores where the ports stood: the host restores them too, and they must not
/// then seem to have moved.
/// </summary>
internal static unsafe class Lv2State
{
    [UnmanagedCallersOnly]
    public static Lv2StateStatus Save(
        nint handle, delegate* unmanaged<nint, uint, byte*, nuint, uint, uint, Lv2StateStatus> store, nint host, uint flags, Lv2Feature** features)
    {
        try
        {
            Lv2Instance instance = Lv2Instance.Of(handle);
            Lv2StateStatus Store(uint key, PluginState state)
            {
                byte[] text = [.. state.ToUtf8(), 0];
                fixed (byte* value = text)
                {
                    return store(host, key, value, (nuint)text.Length, instance.Urids.Text, Lv2StateInterface.PlainAndPortable);
                }
            }

            Lv2StateStatus status = Store(instance.Urids.StateKey, instance.Piano.Save());
            return status == Lv2StateStatus.Success ? Store(instance.Urids.PortsKey, new PluginState(instance.PortSteps)) : status;
        }
        catch (Exception)
        {
            return Lv2StateStatus.Unknown;
        }
    }

    [UnmanagedCallersOnly]
    public static Lv2StateStatus Restore(
        nint handle, delegate* unmanaged<nint, uint, nuint*, uint*, uint*, byte*> retrieve, nint host, uint flags, Lv2Feature** features)
    {
        try
        {
            Lv2Instance instance = Lv2Instance.Of(handle);
            PluginState? Retrieve(uint key)
            {
                nuint size = 0;
                uint type = 0, valueFlags = 0;
                byte* value = retrieve(host, key, &size, &type, &valueFlags);
                return value == null ? null
                    : type == instance.Urids.Text && size <= PluginState.MaxBytes ? PluginState.Parse(new ReadOnlySpan<byte>(value, (int)size))
                    : throw new InvalidDataException("The state is not a text of ours.");
            }

            // A preset holds only port values, and LV2 then asks for the defaults.
            PluginState state = Retrieve(instance.Urids.StateKey) ?? new(ControlTable.DefaultSteps());
            PluginState ports = Retrieve(instance.Urids.PortsKey) ?? state;
            instance.Piano.Load(state);
            instance.PortSteps = ports.Steps;
            return Lv2StateStatus.Success;
        }
        catch (Exception)
        {
            return Lv2StateStatus.Unknown;
        }
    }
}
