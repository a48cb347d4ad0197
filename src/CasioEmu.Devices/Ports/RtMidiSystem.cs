using System.Globalization;
using System.Text.RegularExpressions;
using CasioEmu.Devices.Jack;
using CasioEmu.Devices.Naming;
using CasioEmu.Devices.Native;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.Ports;

/// <summary>The ALSA sequencer or CoreMIDI through RtMidi, with a virtual input and output named <c>CasioEmu</c>.</summary>
internal sealed partial class RtMidiSystem : IMidiSystem
{
    private const string AlsaSequencer = "/dev/snd/seq";

    // ALSA numbers the kernel's clients, which are the hardware, below those of programs.
    private const int FirstAlsaUserClient = 128;

    private static readonly MidiPort OwnPort = new(DeviceNames.Own, MidiPortKind.Own);

    private readonly RtMidiApi api;
    private readonly RtMidiClient inputScanner;
    private readonly RtMidiClient outputScanner;
    private (int Inputs, int Outputs) hashes;

    /// <exception cref="IOException">The library or the system behind it is missing.</exception>
    public RtMidiSystem(RtMidiApi api)
    {
        this.api = api;
        NativeLibraries.Require(NativeLibraries.RtMidi);

        // RtMidi would print its own errors, and on JACK would hand out a dead client.
        if (api == RtMidiApi.Alsa && !File.Exists(AlsaSequencer))
        {
            throw new IOException($"The ALSA sequencer is missing ({AlsaSequencer}): run 'modprobe snd-seq'.");
        }

        if (api == RtMidiApi.Jack)
        {
            JackClient.ForListing().Dispose();
        }

        LinuxAudio.QuietenAlsa();
        inputScanner = new RtMidiClient(api, $"{DeviceNames.Own} Inputs", isInput: true);
        outputScanner = new RtMidiClient(api, $"{DeviceNames.Own} Outputs", isInput: false);
    }

    public string Name => api switch
    {
        RtMidiApi.Alsa => "ALSA",
        RtMidiApi.CoreMidi => "CoreMIDI",
        _ => "RtMidi on JACK",
    };

    /// <summary>An ALSA port's ID ends in an address such as "24:0", which changes when the device is plugged in again.</summary>
    public static MidiPort Describe(RtMidiApi api, string id)
    {
        Match address = AlsaAddress().Match(id);
        if (api != RtMidiApi.Alsa || !address.Success)
        {
            return MidiPort.Classify(id, id, looksLikeHardware: true);
        }

        int client = int.Parse(address.Groups[1].Value, CultureInfo.InvariantCulture);
        return MidiPort.Classify(id[..address.Index], id, looksLikeHardware: client < FirstAlsaUserClient);
    }

    public bool PollChanged()
    {
        (int, int) before = hashes;
        hashes = (inputScanner.HashPortIds(), outputScanner.HashPortIds());
        return hashes != before;
    }

    public IReadOnlyList<MidiPort> ListInputs() => List(inputScanner);

    public IReadOnlyList<MidiPort> ListOutputs() => List(outputScanner);

    public IDisposable OpenInput(MidiPort port, InputLine line)
    {
        var client = new RtMidiClient(api, port == OwnPort ? DeviceNames.Own : $"{DeviceNames.Own} In", isInput: true);
        client.FeedTo(line);
        return Open(client, port);
    }

    public IDisposable OpenOutput(MidiPort port) => Open(new RtMidiClient(api, $"{DeviceNames.Own} Out", isInput: false), port);

    public void Dispose()
    {
        inputScanner.Dispose();
        outputScanner.Dispose();
    }

    [GeneratedRegex(" ([0-9]{1,3}):[0-9]+$")]
    private static partial Regex AlsaAddress();

    private static RtMidiClient Open(RtMidiClient client, MidiPort port)
    {
        // Ports are opened by number, and the numbers shift whenever one comes or goes.
        bool isOpen = port == OwnPort
            ? client.TryOpenVirtual()
            : client.PortIds().Index().Where(id => id.Item == port.Id).Skip(port.Twin).Take(1).Any(id => client.TryOpen(id.Index));
        if (!isOpen)
        {
            client.Dispose();
            throw new IOException("It is busy or has gone.");
        }

        return client;
    }

    // Our own ports show up among the others, and to listen to one would be a feedback loop.
    private MidiPort[] List(RtMidiClient scanner) =>
    [
        OwnPort,
        .. MidiPort.NumberTwins(scanner.PortIds()
            .Where(id => id.Length > 0 && !DeviceNames.IsOwn(id))
            .Select(id => Describe(api, id))),
    ];
}
