namespace CasioEmu.Plugin.Lv2;

/// <summary>The ports by their index, which never changes.</summary>
internal enum Lv2Port
{
    MidiIn,
    MidiOut,
    Left,
    Right,
    Latency,
    FreeWheeling,
    Status,

    /// <summary>The host's controls follow, in the order of their IDs.</summary>
    FirstControl,
}
