using System.Text;

namespace CasioEmu.Plugin.Lv2;

/// <summary>The numbers that a host has given to the URIs.</summary>
internal sealed unsafe class Urids(UridMap* map)
{
    public uint Sequence { get; } = Map(map, Lv2Uris.Sequence);

    public uint Text { get; } = Map(map, Lv2Uris.Text);

    public uint MidiEvent { get; } = Map(map, Lv2Uris.MidiEvent);

    public uint StateKey { get; } = Map(map, Lv2Uris.StateKey);

    public uint PortsKey { get; } = Map(map, Lv2Uris.PortsKey);

    private static uint Map(UridMap* map, string uri)
    {
        fixed (byte* text = Encoding.UTF8.GetBytes(uri + '\0'))
        {
            return map->Map(map->Handle, text);
        }
    }
}
