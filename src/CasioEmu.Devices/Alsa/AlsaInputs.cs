using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.Alsa;

/// <summary>
/// The client that receives. Other programs connect to its first port. Its second is hidden, and takes the keyboards that we
/// connect ourselves and the kernel's word of new ports. A thread of its own hands each event to the line of its source.
/// </summary>
internal sealed unsafe class AlsaInputs : IDisposable
{
    private const int Overrun = -28; // ENOSPC

    private readonly AlsaClient client;
    private readonly AlsaAddress? ownPort;
    private readonly AlsaAddress hiddenPort;
    private readonly Thread thread;
    private readonly Lock gate = new();
    private readonly Dictionary<AlsaAddress, InputLine> lines = [];
    private readonly Dictionary<AlsaAddress, int> pluggings = [];
    private readonly HashSet<AlsaAddress> patched = [];
    private InputLine? ownLine;
    private bool hasChanged;
    private volatile bool isClosing;

    public AlsaInputs(string name, bool hasOwnPort)
    {
        client = new AlsaClient(name);
        ownPort = hasOwnPort ? client.CreatePort(AlsaAccess.Destination) : null;
        hiddenPort = client.CreatePort(AlsaAccess.Write | AlsaAccess.Hidden);
        client.ConnectFrom(AlsaAddress.Announcements, hiddenPort);
        thread = new Thread(Run) { IsBackground = true, Name = "ALSA MIDI in", Priority = ThreadPriority.AboveNormal };
        thread.Start();
    }

    public bool PollChanged() => Interlocked.Exchange(ref hasChanged, false);

    public List<AlsaPort> List(AlsaAccess access) => client.List(access);

    /// <summary>How often a port with this address has gone. A quick replug often gets the same address again.</summary>
    public int PluggingOf(AlsaAddress address)
    {
        lock (gate)
        {
            return pluggings.GetValueOrDefault(address);
        }
    }

    public IDisposable OpenOwn(InputLine line)
    {
        Change(() => ownLine = line);
        return new Connection(() => Change(() => ownLine = null));
    }

    public IDisposable Open(AlsaAddress source, InputLine line)
    {
        Change(() =>
        {
            client.ConnectFrom(source, hiddenPort);
            lines[source] = line;
        });
        return new Connection(() => Change(() =>
        {
            client.DisconnectFrom(source, hiddenPort);
            lines.Remove(source);
        }));
    }

    public void Dispose()
    {
        isClosing = true;
        client.Wake(hiddenPort);
        thread.Join();
        client.Dispose();
    }

    private void Change(Action change)
    {
        lock (gate)
        {
            change();
        }
    }

    private void Run()
    {
        while (!isClosing)
        {
            int result = client.WaitForEvent(out AlsaEvent* received);
            if (result == Overrun)
            {
                Change(ReleaseAll);
            }
            else if (result < 0)
            {
                Thread.Sleep(1);
            }
            else
            {
                lock (gate)
                {
                    Handle(received);
                }
            }
        }
    }

    // The kernel has thrown away all that waited, Note Offs and announcements too.
    private void ReleaseAll()
    {
        ownLine?.Unplug();
        foreach (InputLine line in lines.Values)
        {
            line.Unplug();
        }

        Volatile.Write(ref hasChanged, true);
    }

    private void Handle(AlsaEvent* received)
    {
        bool isForOwnPort = received->Destination == ownPort;
        AlsaAddress subject = received->Subject;
        switch (received->Type)
        {
            case AlsaEventType.PortStart or AlsaEventType.PortChange:
                Volatile.Write(ref hasChanged, true);
                break;
            case AlsaEventType.PortExit:
                pluggings[subject] = pluggings.GetValueOrDefault(subject) + 1;
                lines.GetValueOrDefault(subject)?.Unplug();
                Volatile.Write(ref hasChanged, true);
                break;
            case AlsaEventType.Subscribed when isForOwnPort:
                // A keyboard that the user has connected to our port plays through that alone, or it would play twice.
                patched.Add(subject);
                lines.GetValueOrDefault(subject)?.Unplug();
                break;
            case AlsaEventType.Unsubscribed when isForOwnPort:
                patched.Remove(subject);
                ownLine?.Unplug();
                break;
            default:
                InputLine? line = isForOwnPort ? ownLine : patched.Contains(received->Source) ? null : lines.GetValueOrDefault(received->Source);
                line?.Feed(client.BytesOf(received));
                break;
        }
    }
}
