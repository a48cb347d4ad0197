using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;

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

    /// <exception cref="IOException">There is no such file, or it is a song.</exception>
    public void AddInput(string path)
    {
        if (path != StandardInput && !File.Exists(path))
        {
            throw new IOException($"Cannot read MIDI from '{path}': there is no such device, pipe or file.");
        }

        if (path != StandardInput && IsSong(path))
        {
            throw new IOException($"'{path}' is a MIDI file, not a stream of raw bytes. 'casioemu play' plays it.");
        }

        inputs.Add(new MidiPort(path, MidiPortKind.Software));
    }

    public void AddOutput(string path) => outputs.Add(new MidiPort(path, MidiPortKind.Software));

    public bool PollChanged() => false;

    public IReadOnlyList<MidiPort> ListInputs() => inputs;

    public IReadOnlyList<MidiPort> ListOutputs() => outputs;

    public IDisposable OpenInput(MidiPort port, InputLine line) => new RawInput(port.Id, line, report);

    public IDisposable OpenOutput(MidiPort port) => new RawOutput(port.Id, report);

    public void Dispose()
    {
    }

    // Pipes and devices have no length, and must not be read here.
    private static bool IsSong(string path)
    {
        ReadOnlySpan<byte> signature = "MThd"u8;
        if (new FileInfo(path) is not { LinkTarget: null } file || file.Length < signature.Length)
        {
            return false;
        }

        Span<byte> head = stackalloc byte[signature.Length];
        using FileStream stream = file.OpenRead();
        return stream.Read(head) == head.Length && head.SequenceEqual(signature);
    }
}
