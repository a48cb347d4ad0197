using CasioEmu.Plugin.Playing;
using CasioEmu.Plugin.Vst3.Abi;

namespace CasioEmu.Plugin.Vst3.Model;

/// <summary>Stereo out, MIDI in and MIDI out.</summary>
internal static class Buses
{
    public static BusInfo? Describe(BusMedia media, BusDirection direction, int index) => (media, direction, index) switch
    {
        (BusMedia.Audio, BusDirection.Output, 0) => Bus(media, direction, 2, "Output"),
        (BusMedia.Events, BusDirection.Input, 0) => Bus(media, direction, MidiBytes.Channels, "MIDI In"),
        (BusMedia.Events, BusDirection.Output, 0) => Bus(media, direction, MidiBytes.Channels, "MIDI Out"),
        _ => null,
    };

    private static BusInfo Bus(BusMedia media, BusDirection direction, int channels, string name) =>
        new() { Media = media, Direction = direction, ChannelCount = channels, Name = String128.Of(name), Flags = BusInfo.DefaultActive };
}
