using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Tests.Support;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

public sealed class FullQueueTests
{
    private static readonly byte[] Flood = [.. Enumerable.Repeat<byte[]>([0xB5, 1, 0], 20_000).SelectMany(message => message)];

    [Fact]
    public void A_full_queue_loses_no_note_off_or_pedal_release_and_is_reported()
    {
        using var rig = new Rig();
        FakeDevice keyboard = rig.Midi.PlugIn("Keys").Connected();
        keyboard.Send([.. Organ, .. Damper(127), .. On(60), .. On(64), .. On(64), .. On(81)]);
        rig.Play(0.1);

        keyboard.Send([.. Flood, .. Off(60), .. Off(64), .. Off(64), .. Damper(0)]);

        // The one key that is still down must not be cut for safety's sake.
        Hear.Key(81, rig.Play(1).From(0.8));
        keyboard.Send(Off(81));
        Hear.Silence(rig.Play(1).From(0.8));
        rig.WaitFor("The queue of MIDI input 'Keys' was full");
    }

    [Fact]
    public void Unplugging_behind_a_full_queue_still_releases()
    {
        using var rig = new Rig();
        rig.Midi.PlugIn("Keys").Connected().Send([.. Organ, .. Damper(127), .. On(60), .. Flood]);
        rig.Midi.Unplug("Keys");
        rig.WaitFor("MIDI input 'Keys' has gone");
        rig.WaitUntilIdle();
        rig.Play(1);
        Assert.True(rig.Session.IsSilent);
    }

    [Fact]
    public void A_reader_on_another_thread_gets_the_end_of_every_note_that_it_saw_start()
    {
        var queue = new ReleaseKeepingQueue();
        int[] down = new int[128];
        var reader = new Sink(message => down[message[1]] = message[0] == 0x90 ? down[message[1]] + 1 : Math.Max(down[message[1]] - 1, 0));
        var writer = new Thread(() =>
        {
            for (int i = 0; i < 1_000_000; i++)
            {
                queue.Enqueue(default, [(byte)(i / 128 % 2 == 0 ? 0x90 : 0x80), (byte)(i % 128), 64]);
            }

            for (byte key = 0; key < 128; key++)
            {
                queue.Enqueue(default, [0x80, key, 64]);
            }
        });
        writer.Start();
        Patiently.Until(() => queue.RefusedCount > 0, "the queue to fill");
        while (writer.IsAlive || !queue.IsEmpty)
        {
            queue.Recover(reader);
            if (queue.TryPeek(out _, out ReadOnlySpan<byte> message))
            {
                reader.Receive(message);
                queue.Dequeue();
            }
        }

        Assert.All(down, count => Assert.Equal(0, count));
    }

    [Fact]
    public void What_does_not_fit_in_one_cycle_of_midi_out_leaves_in_the_next_in_order()
    {
        var port = new NarrowPort();
        var line = new FrameOutputLine(port);
        for (byte key = 0; key < 5; key++)
        {
            line.Write(10 + key, Off(key));
        }

        port.Room = 5;
        line.BeginCycle();
        Assert.Equal([(10, 0), (11, 1), (0, 2), (0, 3), (0, 4)], port.Written);
    }

    [Fact]
    public void A_sysex_over_64_KB_is_discarded_and_reported_and_the_next_note_plays()
    {
        using var rig = new Rig();
        rig.Midi.PlugIn("Keys").Connected().Send([0xF0, .. new byte[70_000], 0xF7, .. On(60)]);
        Hear.Key(60, rig.Play(0.3).From(0.1));
        rig.WaitFor("discarded 1 SysEx");
    }

    private sealed class NarrowPort : IFrameMidiOutput
    {
        public int Room { get; set; } = 2;

        public List<(int Frame, int Key)> Written { get; } = [];

        public bool TryWrite(int frame, ReadOnlySpan<byte> message)
        {
            bool fits = Written.Count < Room;
            Written.AddRange(fits ? [(frame, message[1])] : []);
            return fits;
        }
    }
}
