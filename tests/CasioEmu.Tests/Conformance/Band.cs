namespace CasioEmu.Tests.Conformance;

/// <summary>Sixteen players who release every note that they strike, and use no mode message that would hide a stuck one.</summary>
internal sealed class Band(Instrument instrument)
{
    private const int Channels = 16;

    private readonly Random random = new(1);
    private readonly Queue<(int Channel, int Key)> held = new(Channels);
    private int turn;

    /// <summary>One more note, on the next channel, and the end of the oldest. Now and then a controller moves too.</summary>
    public void Step()
    {
        int channel = turn++ % Channels;
        int key = random.Next(48, 56);
        Send(0x90, channel, key, random.Next(1, 128));
        held.Enqueue((channel, key));
        while (held.Count > random.Next(1, Channels / 2))
        {
            Release();
        }

        switch (random.Next(12))
        {
            case 0 or 1:
                Send(0xB0, channel, random.Next(2) == 0 ? 0x40 : 0x42, random.Next(4) == 0 ? random.Next(128) : 0);
                break;
            case 2:
                instrument.Send([(byte)(0xC0 | channel), (byte)random.Next(20)]);
                break;
            case 3:
                Send(0xE0, channel, 0, random.Next(128));
                break;
            case 4:
                Send(0xB0, channel, 0x54, random.Next(48, 56));
                break;
        }
    }

    public void Stop()
    {
        while (held.Count > 0)
        {
            Release();
        }

        for (int channel = 0; channel < Channels; channel++)
        {
            Send(0xB0, channel, 0x40, 0);
            Send(0xB0, channel, 0x42, 0);
        }
    }

    private void Release()
    {
        (int channel, int key) = held.Dequeue();
        Send(0x80, channel, key, random.Next(128));
    }

    private void Send(int status, int channel, int data1, int data2) =>
        instrument.Send([(byte)(status | channel), (byte)data1, (byte)data2]);
}
