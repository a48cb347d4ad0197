using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using CasioEmu.Devices.RealTime;
using CasioEmu.Midi;
using NAudio;
using WinMmIn = NAudio.Midi.MidiIn;
using WinMmOut = NAudio.Midi.MidiOut;

namespace CasioEmu.Devices.Ports;

/// <summary>The MIDI ports of Windows, through NAudio. WinMM has no virtual ports, so a DAW needs a loopback driver.</summary>
[SupportedOSPlatform("windows")]
internal sealed partial class WinMmSystem : IMidiSystem
{
    private (int Inputs, int Outputs) counts;

    public string Name => "WinMM";

    public bool PollChanged()
    {
        (int, int) before = counts;
        counts = (WinMmIn.NumberOfDevices, WinMmOut.NumberOfDevices);
        return counts != before;
    }

    public IReadOnlyList<MidiPort> ListInputs() => List(WinMmIn.NumberOfDevices, i => WinMmIn.DeviceInfo(i).ProductName);

    public IReadOnlyList<MidiPort> ListOutputs() => List(WinMmOut.NumberOfDevices, i => WinMmOut.DeviceInfo(i).ProductName);

    public IDisposable OpenInput(MidiPort port, InputLine line) => Open(port, ListInputs(), index =>
    {
        var input = new WinMmIn(index);
        input.MessageReceived += (_, received) =>
        {
            Span<byte> bytes = stackalloc byte[sizeof(int)];
            BinaryPrimitives.WriteInt32LittleEndian(bytes, received.RawMessage);
            line.Feed(bytes[..Wire.LengthOf(bytes[0])]);
        };

        // A long SysEx comes in pieces, which the line's parser joins.
        input.SysexMessageReceived += (_, received) => line.Feed(received.SysexBytes);
        input.Start();
        return input;
    });

    public IDisposable OpenOutput(MidiPort port) => Open(port, ListOutputs(), index => new Output(new WinMmOut(index)));

    public void Dispose()
    {
    }

    private static MidiPort[] List(int count, Func<int, string> nameOf)
    {
        string NameOrPlaceholder(int index)
        {
            try
            {
                return nameOf(index);
            }
            catch (MmException)
            {
                // It was unplugged a moment ago. Its place is kept, as ports are opened by number.
                return "Unplugged device";
            }
        }

        IEnumerable<string> names = Enumerable.Range(0, count).Select(NameOrPlaceholder);
        return [.. MidiPort.NumberTwins(names.Select(name => MidiPort.Classify(name, name, looksLikeHardware: true)))];
    }

    private static IDisposable Open(MidiPort port, IReadOnlyList<MidiPort> ports, Func<int, IDisposable> open)
    {
        int index = ports.ToList().IndexOf(port);
        try
        {
            return index >= 0 ? open(index) : throw new IOException("It has gone.");
        }
        catch (MmException error)
        {
            throw new IOException($"Another program may be using it ({error.Result}).", error);
        }
    }

    [LibraryImport("winmm", EntryPoint = "timeBeginPeriod")]
    private static partial void BeginTimerPeriod(int milliseconds);

    [LibraryImport("winmm", EntryPoint = "timeEndPeriod")]
    private static partial void EndTimerPeriod(int milliseconds);

    private sealed class Output : IMidiSink, IDisposable
    {
        // The sending thread sleeps between messages, and by default Windows wakes it only every 16 ms.
        private const int TimerMilliseconds = 1;

        private readonly WinMmOut port;

        public Output(WinMmOut port)
        {
            this.port = port;
            BeginTimerPeriod(TimerMilliseconds);
        }

        public void Receive(ReadOnlySpan<byte> message)
        {
            try
            {
                if (message[0] == Wire.SysExStart)
                {
                    port.SendBuffer(message.ToArray());
                    return;
                }

                Span<byte> packed = stackalloc byte[sizeof(int)];
                message.CopyTo(packed);
                port.Send(BinaryPrimitives.ReadInt32LittleEndian(packed));
            }
            catch (MmException)
            {
                // The device was unplugged, which the next scan finds and reports.
            }
        }

        public void Dispose()
        {
            port.Dispose();
            EndTimerPeriod(TimerMilliseconds);
        }
    }
}
