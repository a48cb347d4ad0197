using CasioEmu.Plugin.Controls;

namespace CasioEmu.Plugin.Playing;

/// <summary>
/// The audio thread's side of an instance. A block is <see cref="Begin"/>, then messages and changes in the order of their
/// frames, then <see cref="End"/>. Live, none of them allocates, locks or waits: another thread makes each new instrument
/// and offers it, and the next block takes it.
/// </summary>
internal sealed unsafe class Stage
{
    private const int ChunkFrames = 1024;

    private readonly float[] mix = new float[2 * ChunkFrames];
    private readonly float[] scratch = new float[2 * ChunkFrames];
    private readonly RingOut ringOut = new();
    private readonly Action waitUntilPrepared;
    private readonly MidiOutCallback collectReply;
    private volatile BoundInstrument? current;
    private volatile BoundInstrument? offered;
    private float* left;
    private float* right;
    private int frames;
    private int rendered;
    private ulong movedByMidi;
    private bool isOffline;
    private bool isAnswering;

    /// <param name="waitUntilPrepared">Returns once the right instrument is on offer. Only an offline block calls it.</param>
    public Stage(Action waitUntilPrepared)
    {
        this.waitUntilPrepared = waitUntilPrepared;
        collectReply = (_, message) =>
        {
            // What the panel would send for a moved control is the host's own doing, and no reply.
            if (isAnswering)
            {
                Replies.Add(Math.Max(0, Math.Min(rendered, frames - 1)), message);
            }
        };
    }

    public MessageJournal Journal { get; } = new();

    public ReplyBox Replies { get; } = new();

    /// <summary>Any thread. Null before the first block or activation.</summary>
    public BoundInstrument? Current => current;

    /// <summary>Any thread. What the next block will play.</summary>
    public BoundInstrument? Latest => offered ?? current;

    /// <summary>Any thread. The instrument whose steps and state are the newest.</summary>
    public BoundInstrument? Leading => offered is { } next && next.Lineage != current?.Lineage ? next : current;

    /// <summary>Any one thread at a time.</summary>
    public void Offer(BoundInstrument next)
    {
        next.Instrument.Transmitted += collectReply;
        offered = next;
    }

    /// <summary>While no block runs: takes what is on offer, and drops whatever still rings.</summary>
    public void Restart()
    {
        TakeOffer();
        ringOut.Clear();
    }

    /// <summary>A channel whose buffer is null is not written.</summary>
    public void Begin(float* leftBuffer, float* rightBuffer, int blockFrames, bool offline)
    {
        left = leftBuffer;
        right = rightBuffer;
        (frames, rendered, movedByMidi, isOffline) = (blockFrames, 0, 0, offline);
        Replies.Clear();
        CatchUp();
    }

    public void Send(long frame, ReadOnlySpan<byte> message)
    {
        RenderUntil(frame);
        if (message.IsEmpty || current is not { IsBroken: false } playing)
        {
            return;
        }

        isAnswering = true;
        movedByMidi |= playing.Send(message);
        isAnswering = false;
        ringOut.Send(message);
        if (MidiBytes.Lasts(message))
        {
            Journal.Add(message);
        }
    }

    public void Set(long frame, HostControl control, int step)
    {
        RenderUntil(frame);
        current?.Set(control, step);
        if (control.Id == ControlTable.Model.Id)
        {
            CatchUp();
        }
    }

    /// <summary>Lifts every key and pedal and ends every note, and leaves the rest as it is.</summary>
    public void StopNotes()
    {
        ReadOnlySpan<byte> controllers =
            [MidiBytes.AllSoundOff, MidiBytes.AllNotesOff, MidiBytes.Damper, MidiBytes.Sostenuto, MidiBytes.Soft];
        for (int channel = 0; channel < MidiBytes.Channels; channel++)
        {
            foreach (byte controller in controllers)
            {
                Send(0, [(byte)(MidiBytes.ControlChange | channel), controller, 0]);
            }
        }
    }

    public void End() => RenderUntil(frames);

    /// <summary>In this block.</summary>
    public bool WasMovedByMidi(HostControl control) => (movedByMidi & (1UL << control.Id)) != 0;

    /// <summary>After an exception: the rest of the block is silent, and so are later ones until the next activation.</summary>
    public void Abandon()
    {
        current?.IsBroken = true;
        isAnswering = false;
        ringOut.Clear();
        End();
    }

    private void CatchUp()
    {
        TakeOffer();
        if (isOffline && current is { IsBroken: false } and not { HasSound: true, IsOfWantedModel: true })
        {
            waitUntilPrepared();
            TakeOffer();
        }
    }

    private void TakeOffer()
    {
        if (offered is not { } next)
        {
            return;
        }

        if (current is { } old)
        {
            Journal.ReplayTo(next);
            foreach (HostControl control in old.Lineage == next.Lineage ? ControlTable.All : [])
            {
                next.Set(control, old.Steps[control.Id]);
            }

            old.Instrument.Transmitted -= collectReply;
            if (old is { HasSound: true, IsBroken: false })
            {
                ringOut.Add(old.Instrument);
            }
        }

        // In this order, another thread always finds the new instrument in one of the two places.
        current = next;
        Interlocked.CompareExchange(ref offered, null, next);
    }

    private void RenderUntil(long frame)
    {
        for (int end = (int)Math.Min(frame, frames); rendered < end;)
        {
            int count = Math.Min(end - rendered, ChunkFrames);
            Span<float> sound = mix.AsSpan(0, 2 * count);
            if (current is { IsBroken: false } playing)
            {
                playing.Instrument.Render(sound);
            }

            // Even with no samples, an instrument makes the noises of its action.
            if (current is not { IsBroken: false, HasSound: true })
            {
                sound.Clear();
            }

            ringOut.AddTo(sound, scratch.AsSpan(0, sound.Length));
            CopyChannel(sound, left, count);
            CopyChannel(sound[1..], right, count);
            rendered += count;
        }
    }

    private void CopyChannel(ReadOnlySpan<float> interleaved, float* buffer, int count)
    {
        for (int i = 0; buffer != null && i < count; i++)
        {
            buffer[rendered + i] = interleaved[2 * i];
        }
    }
}
