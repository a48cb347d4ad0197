using CasioEmu.Cli.Dump;
using CasioEmu.Devices.Systems;

namespace CasioEmu.Devices.Tests.Support;

/// <summary>An instrument at the end of a cable, whose replies a test can spoil. Its clock moves only while it is waited for.</summary>
internal sealed class FakePiano : IMidiCable
{
    private readonly FakeTime time = new();
    private readonly PriorityQueue<byte[], (double Seconds, int Order)> coming = new();
    private int order;

    public FakePiano(string model = "gp-510bp", int deviceId = 0x7F)
    {
        Instrument = new Instrument(SoundBank.Silent, new InstrumentOptions { Model = model, DeviceId = deviceId, Dry = true });
        Answer = (_, reply) => Emit(reply);
        Instrument.Transmitted += (_, message) =>
        {
            if (Requests.Count > 0)
            {
                Answer(NameAskedBy(Requests[^1]), message.ToArray());
            }
        };
    }

    public Instrument Instrument { get; }

    /// <summary>All that it has been sent.</summary>
    public List<byte[]> Requests { get; } = [];

    /// <summary>Is given a parameter's name and the right reply, and emits what it likes.</summary>
    public Action<string, byte[]> Answer { get; set; }

    /// <summary>The most requests that it has had while a reply was still on its way.</summary>
    public int MostOverlap { get; private set; }

    public double ElapsedSeconds { get; private set; }

    public void Emit(byte[] message, double afterSeconds = 0.005) => coming.Enqueue(message, (time.Seconds + afterSeconds, order++));

    public PianoDump Dump(int deviceId = 0x7F)
    {
        double start = time.Seconds;
        try
        {
            return new PianoReader(this, deviceId, TimeSpan.FromSeconds(1.5), time, CancellationToken.None).Read();
        }
        finally
        {
            ElapsedSeconds = time.Seconds - start;
        }
    }

    public void Send(byte[] message)
    {
        MostOverlap = Math.Max(MostOverlap, coming.Count);
        Requests.Add(message);
        Instrument.Send(message);
    }

    public byte[]? Receive(TimeSpan patience)
    {
        double end = time.Seconds + patience.TotalSeconds;
        bool isDue = coming.TryPeek(out _, out (double Seconds, int) due) && due.Seconds <= end;
        time.Seconds = isDue ? Math.Max(time.Seconds, due.Seconds) : end;
        return isDue ? coming.Dequeue() : null;
    }

    private string NameAskedBy(byte[] request) =>
        Instrument.Model.Parameters.First(row => row.Id is not null && row.Ipr(request[4]).SequenceEqual(request)).Name;
}
