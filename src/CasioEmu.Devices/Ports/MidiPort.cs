using CasioEmu.Devices.Naming;

namespace CasioEmu.Devices.Ports;

internal enum MidiPortKind
{
    /// <summary>A keyboard or an interface. Only these are listened to unasked.</summary>
    Hardware,

    /// <summary>Another program's port, a pipe or a file.</summary>
    Software,

    /// <summary>A port that gives back what is sent to it.</summary>
    Loopback,

    /// <summary>One of ours, which other programs connect to.</summary>
    Own,
}

/// <param name="Name">What the user sees. It stays the same when the device is plugged in again.</param>
/// <param name="Kind">What is behind it.</param>
/// <param name="Id">What its system calls it now.</param>
internal sealed record MidiPort(string Name, MidiPortKind Kind, string Id)
{
    // Only CoreMIDI tells which ports are loopbacks, so they are also known by their usual names.
    private static readonly string[] LoopbackNames =
        ["Midi Through", "Midi-Through", "IAC ", "loopMIDI", "LoopBe", "Loopback", "MIDI Yoke", "VirMIDI", "Virtual Raw MIDI"];

    public MidiPort(string name, MidiPortKind kind)
        : this(name, kind, name)
    {
    }

    /// <summary>What tells it from another of its make, such as its USB socket. Null where the system does not say.</summary>
    public string? Place { get; init; }

    /// <summary>Grows when the device has been away, however briefly, so that a dead connection to it is opened afresh.</summary>
    public int Plugging { get; init; }

    /// <summary>The input that gives back what this loopback output is sent, if that has another name.</summary>
    public string? ReturnsAt { get; init; }

    public static MidiPort Classify(string name, string id, bool looksLikeHardware)
    {
        MidiPortKind kind = Array.Exists(LoopbackNames, loopback => DeviceNames.Has(name, loopback)) ? MidiPortKind.Loopback
            : looksLikeHardware ? MidiPortKind.Hardware
            : MidiPortKind.Software;
        return new MidiPort(name, kind, id);
    }
}
