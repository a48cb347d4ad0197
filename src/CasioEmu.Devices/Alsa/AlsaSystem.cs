using CasioEmu.Devices.Naming;
using CasioEmu.Devices.Native;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Midi;

namespace CasioEmu.Devices.Alsa;

/// <summary>The ALSA sequencer. A DAW sees one destination, <c>CasioEmu</c>, and one source, <c>CasioEmu Out</c>.</summary>
internal sealed class AlsaSystem : IMidiSystem
{
    private const string Device = "/dev/snd/seq";

    // The kernel's clients, which are the hardware, are numbered below those of programs.
    private const int FirstUserClient = 128;

    private readonly PortRole role;
    private readonly AlsaInputs inputs;
    private readonly TwinNumbers inputTwins = new();
    private readonly TwinNumbers outputTwins = new();

    /// <exception cref="IOException">The library or the sequencer is missing.</exception>
    public AlsaSystem(PortRole role)
    {
        this.role = role;
        NativeLibraries.Require(NativeLibraries.Alsa);
        if (!File.Exists(Device))
        {
            throw new IOException($"The ALSA sequencer is missing ({Device}): run 'modprobe snd-seq'.");
        }

        LinuxAudio.QuietenAlsa();
        inputs = new AlsaInputs(role.ClientName, role.HasOwnPorts);
    }

    public string Name => "ALSA";

    /// <summary>The name leaves out the address, which changes. BlueZ's keyboards belong to a program, but say that they are hardware.</summary>
    public static MidiPort Describe(AlsaPort port)
    {
        bool isHardware = port.Address.Client < FirstUserClient || port.Type.HasFlag(AlsaPortType.Hardware);
        return MidiPort.Classify(port.Name, IdOf(port), isHardware) with { Place = port.Socket };
    }

    public bool PollChanged() => inputs.PollChanged();

    public IReadOnlyList<MidiPort> ListInputs() => List(AlsaAccess.Source, inputTwins);

    public IReadOnlyList<MidiPort> ListOutputs() => List(AlsaAccess.Destination, outputTwins);

    public IDisposable OpenInput(MidiPort port, InputLine line) =>
        port.Kind == MidiPortKind.Own ? inputs.OpenOwn(line) : inputs.Open(AddressOf(port, AlsaAccess.Source), line);

    public IDisposable OpenOutput(MidiPort port) => port.Kind == MidiPortKind.Own
        ? new Output($"{role.ClientName} Out", destination: null)
        : new Output($"{DeviceNames.Own} Link", AddressOf(port, AlsaAccess.Destination));

    public void Dispose() => inputs.Dispose();

    private static string IdOf(AlsaPort port) => $"{port.Name} {port.Address}";

    private MidiPort[] List(AlsaAccess access, TwinNumbers twins) =>
        role.Visible(twins.Number(inputs.List(access).ConvertAll(port => Describe(port) with { Plugging = inputs.PluggingOf(port.Address) })));

    private AlsaAddress AddressOf(MidiPort port, AlsaAccess access) =>
        inputs.List(access).Find(found => IdOf(found) == port.Id)?.Address ?? throw new IOException("It has gone.");

    private sealed class Output : IMidiSink, IDisposable
    {
        private readonly AlsaClient client;
        private readonly AlsaAddress port;

        /// <param name="name">The client's.</param>
        /// <param name="destination">Null for a port that other programs connect.</param>
        public Output(string name, AlsaAddress? destination)
        {
            client = new AlsaClient(name);
            try
            {
                port = client.CreatePort(destination is null ? AlsaAccess.Source : AlsaAccess.Read | AlsaAccess.Hidden);
                if (destination is { } chosen)
                {
                    client.ConnectTo(chosen, port);
                }
            }
            catch
            {
                client.Dispose();
                throw;
            }
        }

        public void Receive(ReadOnlySpan<byte> message) => client.Send(message, port);

        public void Dispose() => client.Dispose();
    }
}
