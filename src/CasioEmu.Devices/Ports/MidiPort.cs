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
    // No system flags its loopback ports, so they are known by their usual names.
    private static readonly string[] LoopbackNames =
        ["Midi Through", "Midi-Through", "IAC ", "loopMIDI", "LoopBe", "Loopback", "MIDI Yoke", "VirMIDI", "Virtual Raw MIDI"];

    public MidiPort(string name, MidiPortKind kind)
        : this(name, kind, name)
    {
    }

    /// <summary>How many ports before this one in its system's list have the same <see cref="Id"/>.</summary>
    public int Twin { get; private init; }

    /// <summary>Tells two keyboards of one make apart: the second becomes "Name #2".</summary>
    public static IEnumerable<MidiPort> NumberTwins(IEnumerable<MidiPort> ports)
    {
        var earlier = new List<MidiPort>();
        foreach (MidiPort port in ports)
        {
            int namesakes = earlier.Count(other => other.Name == port.Name);
            yield return port with
            {
                Name = namesakes == 0 ? port.Name : $"{port.Name} #{namesakes + 1}",
                Twin = earlier.Count(other => other.Id == port.Id),
            };
            earlier.Add(port);
        }
    }

    public static MidiPort Classify(string name, string id, bool looksLikeHardware)
    {
        MidiPortKind kind = Array.Exists(LoopbackNames, loopback => DeviceNames.Has(name, loopback)) ? MidiPortKind.Loopback
            : looksLikeHardware ? MidiPortKind.Hardware
            : MidiPortKind.Software;
        return new MidiPort(name, kind, id);
    }
}
