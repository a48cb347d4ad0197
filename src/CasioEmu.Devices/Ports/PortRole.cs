using CasioEmu.Devices.Naming;

namespace CasioEmu.Devices.Ports;

/// <summary>What this program is to the others on a MIDI system.</summary>
internal sealed record PortRole(string ClientName, bool HasOwnPorts)
{
    /// <summary>Has ports for a DAW, and sees no CasioEmu's, as to listen to one would be a feedback loop.</summary>
    public static PortRole Instrument { get; } = new(DeviceNames.Own, HasOwnPorts: true);

    /// <summary>Has no ports, and may talk to a running CasioEmu as to any other piano.</summary>
    public static PortRole Visitor { get; } = new($"{DeviceNames.Own} Visitor", HasOwnPorts: false);

    /// <summary>Those of a system's ports that this role can open.</summary>
    public MidiPort[] Visible(IEnumerable<MidiPort> all) => HasOwnPorts
        ? [new MidiPort(DeviceNames.Own, MidiPortKind.Own), .. all.Where(port => !DeviceNames.IsOwn(port.Id))]
        : [.. all.Where(port => !port.Id.StartsWith(ClientName, StringComparison.Ordinal))];
}
