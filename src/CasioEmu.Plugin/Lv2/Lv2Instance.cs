using System.Runtime.InteropServices;
using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Playing;

namespace CasioEmu.Plugin.Lv2;

/// <summary>The LV2 adapter: ports in, ports out.</summary>
internal sealed unsafe class Lv2Instance(HostedPiano piano, Urids urids)
{
    private readonly void*[] ports = new void*[(int)Lv2Port.FirstControl + ControlTable.All.Length];

    public HostedPiano Piano => piano;

    public Urids Urids => urids;

    /// <summary>
    /// Where the control ports last stood. A plug-in cannot move its own inputs, so a port acts only when it moves, and
    /// what SysEx has set stays until then.
    /// </summary>
    public int[] PortSteps { get; set; } = ControlTable.DefaultSteps();

    public static Lv2Instance Of(nint handle) => GCHandle<Lv2Instance>.FromIntPtr(handle).Target;

    public void Connect(uint port, void* data)
    {
        if (port < ports.Length)
        {
            ports[port] = data;
        }
    }

    public void Run(int frames)
    {
        Stage stage = piano.Stage;
        try
        {
            float* freeWheeling = Floats(Lv2Port.FreeWheeling);
            stage.Begin(Floats(Lv2Port.Left), Floats(Lv2Port.Right), frames, offline: freeWheeling != null && *freeWheeling > 0);
            ReadControls();
            ReadEvents((AtomSequence*)ports[(int)Lv2Port.MidiIn]);
            stage.End();
        }
        catch (Exception)
        {
            stage.Abandon();
        }

        WriteReplies((AtomSequence*)ports[(int)Lv2Port.MidiOut]);
        Report(Lv2Port.Latency, piano.LatencyFrames);
        Report(Lv2Port.Status, (int)piano.Status);
    }

    private float* Floats(Lv2Port port) => (float*)ports[(int)port];

    private void Report(Lv2Port port, int value)
    {
        if (Floats(port) != null)
        {
            *Floats(port) = value;
        }
    }

    private void ReadControls()
    {
        foreach (HostControl control in ControlTable.All)
        {
            float* port = Floats(Lv2Port.FirstControl + control.Id);
            if (port != null && control.StepOfPlain(*port) is int step && step != PortSteps[control.Id])
            {
                PortSteps[control.Id] = step;
                piano.Stage.Set(0, control, step);
            }
        }
    }

    private void ReadEvents(AtomSequence* sequence)
    {
        long end = sequence == null ? 0 : AtomSequence.AtomHeaderBytes + (long)sequence->Size;
        for (long offset = sizeof(AtomSequence); offset + sizeof(AtomEvent) <= end;)
        {
            var next = (AtomEvent*)((byte*)sequence + offset);
            if (next->Type == urids.MidiEvent && offset + sizeof(AtomEvent) + next->Size <= end)
            {
                piano.Stage.Send(next->Frame, new ReadOnlySpan<byte>(next + 1, (int)next->Size));
            }

            offset += AtomEvent.TotalBytes(next->Size);
        }
    }

    private void WriteReplies(AtomSequence* sequence)
    {
        // The host has put the room that it gives into the size. Hosts differ on whether that counts the atom's header.
        long room = sequence == null ? 0 : sequence->Size;
        if (room < sizeof(AtomSequence) - AtomSequence.AtomHeaderBytes)
        {
            return;
        }

        ReplyBox replies = piano.Stage.Replies;
        long offset = sizeof(AtomSequence);
        for (int i = 0; i < replies.Count && offset + AtomEvent.TotalBytes(replies.BytesOf(i).Length) <= room; i++)
        {
            ReadOnlySpan<byte> bytes = replies.BytesOf(i);
            var next = (AtomEvent*)((byte*)sequence + offset);
            *next = new AtomEvent { Frame = replies.FrameOf(i), Size = (uint)bytes.Length, Type = urids.MidiEvent };
            bytes.CopyTo(new Span<byte>(next + 1, bytes.Length));
            offset += AtomEvent.TotalBytes(bytes.Length);
        }

        *sequence = new AtomSequence { Size = (uint)(offset - AtomSequence.AtomHeaderBytes), Type = urids.Sequence };
    }
}
