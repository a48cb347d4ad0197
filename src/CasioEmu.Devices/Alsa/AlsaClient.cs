using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using CasioEmu.Devices.Naming;

namespace CasioEmu.Devices.Alsa;

/// <param name="Address">It may change when the device is plugged in again.</param>
/// <param name="Name">Its client's and its own.</param>
/// <param name="Type">What its owner says it is.</param>
/// <param name="Socket">Where a USB device is plugged in.</param>
internal sealed record AlsaPort(AlsaAddress Address, string Name, AlsaPortType Type, string? Socket);

/// <summary>One client of the ALSA sequencer. One thread may send and one may wait, while any other lists and connects.</summary>
internal sealed unsafe partial class AlsaClient : IDisposable
{
    // A longer SysEx leaves in pieces, as the kernel's own drivers send it.
    private const int EventBytes = 256;

    // The most that the kernel grants. A SysEx takes one for every 28 bytes.
    private const int WaitingEvents = 2000;

    // An NRPN event stands for four Control Changes.
    private const int LongestShortEventBytes = 12;

    private const int Busy = -16;
    private const int TryAgain = -11;

    private readonly nint handle;
    private readonly nint coder;
    private readonly byte[] decoded = new byte[LongestShortEventBytes];

    /// <exception cref="IOException">The sequencer refuses.</exception>
    public AlsaClient(string name)
    {
        Check(LibAlsa.Open(out handle, "default", LibAlsa.Duplex, 0), "The ALSA sequencer would not open");
        Check(LibAlsa.NewCoder(EventBytes, out coder), "ALSA would not start");
        LibAlsa.SetNoRunningStatus(coder, 1);
        LibAlsa.SetClientName(handle, name);
        LibAlsa.SetInputPool(handle, WaitingEvents);
        LibAlsa.SetInputBuffer(handle, (nuint)(WaitingEvents * sizeof(AlsaEvent)));
    }

    public AlsaAddress CreatePort(AlsaAccess access)
    {
        int port = LibAlsa.CreatePort(handle, DeviceNames.Own, access, AlsaPortType.Midi | AlsaPortType.Application);
        return new AlsaAddress((byte)LibAlsa.ClientId(handle), (byte)Check(port, "ALSA would not make a port"));
    }

    public void ConnectFrom(AlsaAddress source, AlsaAddress own) =>
        CheckConnection(LibAlsa.ConnectFrom(handle, own.Port, source.Client, source.Port));

    public void DisconnectFrom(AlsaAddress source, AlsaAddress own) => LibAlsa.DisconnectFrom(handle, own.Port, source.Client, source.Port);

    public void ConnectTo(AlsaAddress destination, AlsaAddress own) =>
        CheckConnection(LibAlsa.ConnectTo(handle, own.Port, destination.Client, destination.Port));

    /// <summary>Every client's MIDI ports that anyone may connect in this way.</summary>
    public List<AlsaPort> List(AlsaAccess access)
    {
        const AlsaPortType Playable = AlsaPortType.Midi | AlsaPortType.Synthesizer | AlsaPortType.Application;
        byte* client = stackalloc byte[LibAlsa.ClientInfoBytes()];
        byte* port = stackalloc byte[LibAlsa.PortInfoBytes()];
        var found = new List<AlsaPort>();
        for (LibAlsa.SetClient(client, -1); LibAlsa.NextClient(handle, client) >= 0;)
        {
            LibAlsa.SetPortClient(port, LibAlsa.ClientNumber(client));
            for (LibAlsa.SetPort(port, -1); LibAlsa.NextPort(handle, port) >= 0;)
            {
                if ((LibAlsa.PortAccess(port) & (access | AlsaAccess.Hidden)) == access && (LibAlsa.PortType(port) & Playable) != 0)
                {
                    found.Add(new AlsaPort(
                        new AlsaAddress((byte)LibAlsa.ClientNumber(client), (byte)LibAlsa.PortNumber(port)),
                        $"{Marshal.PtrToStringUTF8(LibAlsa.ClientName(client))}:{Marshal.PtrToStringUTF8(LibAlsa.PortName(port))}",
                        LibAlsa.PortType(port),
                        SocketOf(LibAlsa.ClientCard(client))));
                }
            }
        }

        return found;
    }

    /// <summary>Sends one whole message to whatever is connected to <paramref name="own"/>.</summary>
    public void Send(ReadOnlySpan<byte> message, AlsaAddress own)
    {
        while (!message.IsEmpty)
        {
            var encoded = new AlsaEvent { Type = AlsaEventType.None };
            int used = (int)LibAlsa.Encode(coder, message, message.Length, &encoded);
            message = used > 0 ? message[used..] : [];
            if (encoded.Type != AlsaEventType.None)
            {
                Send(encoded, own, AlsaAddress.Subscribers);
            }
        }
    }

    /// <summary>Makes <see cref="WaitForEvent"/> return.</summary>
    public void Wake(AlsaAddress own) => Send(new AlsaEvent { Type = AlsaEventType.User }, own, own);

    /// <summary>The event is valid until the next call.</summary>
    public int WaitForEvent(out AlsaEvent* received) => LibAlsa.WaitForEvent(handle, out received);

    /// <summary>Empty for an event that is not MIDI. Valid until the next call.</summary>
    public ReadOnlySpan<byte> BytesOf(AlsaEvent* received) => received->Type == AlsaEventType.SysEx
        ? new ReadOnlySpan<byte>(received->SysExBytes, received->SysExLength)
        : decoded.AsSpan(0, (int)Math.Max(LibAlsa.Decode(coder, decoded, decoded.Length, received), 0));

    public void Dispose()
    {
        LibAlsa.FreeCoder(coder);
        LibAlsa.Close(handle);
    }

    private static string? SocketOf(int card) =>
        card >= 0 && LibAlsa.CardLongName(card, out string? name) == 0 && UsbSocket().Match(name!) is { Success: true } socket
            ? socket.Value
            : null;

    // A card's long name ends like "at usb-0000:00:14.0-2, full speed".
    [GeneratedRegex("(?<= at )usb-[^,]+")]
    private static partial Regex UsbSocket();

    private static int Check(int result, string failure) =>
        result >= 0 ? result : throw new IOException($"{failure}: {Marshal.GetPInvokeErrorMessage(-result)}.");

    private static void CheckConnection(int result) =>
        _ = result is Busy or TryAgain ? throw new IOException("Another program is using it.") : Check(result, "ALSA would not connect it");

    private void Send(AlsaEvent sent, AlsaAddress from, AlsaAddress to)
    {
        (sent.Queue, sent.Source, sent.Destination) = (LibAlsa.NoQueue, from, to);
        LibAlsa.SendEvent(handle, &sent);
    }
}
