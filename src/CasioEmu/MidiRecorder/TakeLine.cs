using System.Runtime.InteropServices;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Queues;
using CasioEmu.Timing;

namespace CasioEmu.MidiRecorder;

/// <summary>The way out for one take at a time. It also knows when the player has stopped.</summary>
internal sealed class TakeLine(Clock clock)
{
    private const int QueueBytes = 1 << 20;

    /// <summary>Kept free, so that a take can always be ended.</summary>
    private const int ReservedBytes = 256;

    /// <summary>Longer than a page turn, or a look at a hard bar.</summary>
    private const double SilenceSeconds = 10;

    /// <summary>A last chord rings on under the pedal.</summary>
    private const double PedalledSilenceSeconds = 30;

    /// <summary>After this long any breath will do, so that no take grows too long to open.</summary>
    private const double LongTakeSeconds = 3600;

    private const double BreathSeconds = 0.2;

    /// <summary>A song that is further than this from where it was heading has jumped.</summary>
    private const double JumpSeconds = 0.001;

    private long startFrame;
    private long lastFrame;
    private int keysDown;
    private bool isPedalled;
    private (SongMotion Motion, double AtSeconds) song;

    /// <summary>For one other thread. Stamps are microseconds into the take, and tags are <see cref="TakeEntry"/>.</summary>
    public MessageQueue Queue { get; } = new(QueueBytes);

    /// <summary>The track of the running take, or null.</summary>
    public int? Track { get; private set; }

    public bool IsFull => Queue.FreeBytes < ReservedBytes;

    public double Seconds => SecondsAt(clock.Now);

    /// <summary>When the silence will have been a long one, unless more is played.</summary>
    public long SilenceFrame => keysDown > 0 ? Clock.Never : lastFrame + clock.FramesIn(
        isPedalled ? PedalledSilenceSeconds : SecondsAt(lastFrame) > LongTakeSeconds ? BreathSeconds : SilenceSeconds);

    public void Start(in TakeStart start)
    {
        (Track, startFrame, lastFrame) = (start.Track, clock.Now, clock.Now);
        (keysDown, isPedalled, song) = (0, false, default);
        Put(TakeEntry.Started, clock.Now, MemoryMarshal.AsBytes(new ReadOnlySpan<TakeStart>(in start)));
    }

    public void Add(in ShortMessage message)
    {
        keysDown = Math.Max(0, keysDown + (message.IsNoteOn ? 1 : message.IsNoteOff ? -1 : 0));
        if (message is { Status: Status.ControlChange, Controller: Controller.Damper })
        {
            isPedalled = MidiValue.IsOn(message.Data2);
        }

        Put(TakeEntry.Message, lastFrame = clock.Now, message.Write(stackalloc byte[ShortMessage.MaxLength]));
    }

    /// <summary>Takes the song's motion down if it is not what the last one leads to.</summary>
    public void Follow(in SongMotion now)
    {
        double expected = song.Motion.Seconds + ((Seconds - song.AtSeconds) * song.Motion.Speed);
        bool hasTurned = now.Speed > 0 && (now.Muted != song.Motion.Muted || Math.Abs(now.Seconds - expected) > JumpSeconds);
        if ((now.Speed != song.Motion.Speed || hasTurned) && !IsFull)
        {
            song = (now, Seconds);
            Put(TakeEntry.SongMoved, clock.Now, MemoryMarshal.AsBytes(new ReadOnlySpan<SongMotion>(in now)));
        }
    }

    /// <summary>A take that nobody asked for ends without the silence after it.</summary>
    public void Stop()
    {
        if (Track is not null)
        {
            bool isSilent = keysDown == 0 && !isPedalled;
            Put(TakeEntry.Stopped, Track == TakeStart.NoTrack && isSilent ? lastFrame : clock.Now, []);
            Track = null;
        }
    }

    private double SecondsAt(long frame) => (frame - startFrame) / (double)clock.SampleRate;

    private void Put(TakeEntry entry, long frame, ReadOnlySpan<byte> bytes) =>
        Queue.TryEnqueue((long)Math.Round((frame - startFrame) * 1e6 / clock.SampleRate), bytes, (int)entry);
}
