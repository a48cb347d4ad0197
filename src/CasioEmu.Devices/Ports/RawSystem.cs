using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.Ports;

/// <summary>Raw MIDI bytes in device files, pipes and standard input. Its ports are the paths that it has been given.</summary>
internal sealed class RawSystem(Action<LiveStatus> report) : IMidiSystem
{
    public const string StandardInput = "-";

    private readonly List<MidiPort> inputs = [];
    private readonly List<MidiPort> outputs = [];

    public string Name => "raw";

    /// <summary>Whether a word on the command line is a path. A port's name may hold a slash too, as in "USB In/Out".</summary>
    public static bool IsPath(string word) =>
        word.StartsWith('.')
        || Path.IsPathRooted(word)
        || File.Exists(word)
        || Directory.Exists(Path.GetDirectoryName(word))
        || Path.GetExtension(word).ToUpperInvariant() is ".RAW" or ".BIN" or ".SYX";

    /// <exception cref="IOException">There is no such file.</exception>
    public void AddInput(string path) => inputs.Add(path == StandardInput || File.Exists(path)
        ? new MidiPort(path, MidiPortKind.Software)
        : throw new IOException($"Cannot read MIDI from '{path}': there is no such device, pipe or file."));

    public void AddOutput(string path) => outputs.Add(new MidiPort(path, MidiPortKind.Software));

    public bool PollChanged() => false;

    public IReadOnlyList<MidiPort> ListInputs() => inputs;

    public IReadOnlyList<MidiPort> ListOutputs() => outputs;

    public IDisposable OpenInput(MidiPort port, InputLine line) => new RawInput(port.Id, line, report);

    public IDisposable OpenOutput(MidiPort port) => new RawOutput(port.Id, report);

    public void Dispose()
    {
    }
}
