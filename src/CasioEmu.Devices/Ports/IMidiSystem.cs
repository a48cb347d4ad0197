using CasioEmu.Devices.RealTime;
using CasioEmu.Midi;

namespace CasioEmu.Devices.Ports;

/// <summary>A source of MIDI ports. One thread calls it. A port that will not open throws <see cref="IOException"/>.</summary>
internal interface IMidiSystem : IDisposable
{
    string Name { get; }

    /// <summary>Whether the lists may have changed since the last call. It is called twice a second, and makes no garbage.</summary>
    bool PollChanged();

    IReadOnlyList<MidiPort> ListInputs();

    IReadOnlyList<MidiPort> ListOutputs();

    /// <summary>Feeds <paramref name="line"/> with all that the port receives, until the result is disposed.</summary>
    IDisposable OpenInput(MidiPort port, InputLine line);

    /// <summary>
    /// The result is an <see cref="IMidiSink"/> that may block, unless the audio callback carries this system's messages.
    /// </summary>
    IDisposable OpenOutput(MidiPort port);
}
