using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Recordings;
using CasioEmu.Midi;

namespace CasioEmu.Desktop.Storage;

/// <summary>Moves what the recorder takes to disk on a thread of its own, so that a busy window cannot hold it up.</summary>
internal sealed class TakeLoop : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.1);

    private readonly IInstrumentLink link;
    private readonly TakeKeeper keeper;
    private readonly Lock gate = new();
    private readonly ManualResetEventSlim stop = new(initialState: false, spinCount: 0);
    private readonly Thread thread;
    private Instrument? followed;
    private volatile MidiSong?[] tracks;

    public TakeLoop(IInstrumentLink link, string folder, Action<string> notify)
    {
        (this.link, Folder) = (link, folder);
        keeper = new TakeKeeper(folder, notify);
        tracks = [.. keeper.Tracks];
        thread = new Thread(Run) { IsBackground = true, Name = "Recordings" };
        thread.Start();
    }

    public string Folder { get; }

    /// <summary>Any thread. A new list after every change.</summary>
    public IReadOnlyList<MidiSong?> Tracks => tracks;

    public Task ClearAsync(int track) => Task.Run(() =>
    {
        lock (gate)
        {
            keeper.Clear(track);
            tracks = [.. keeper.Tracks];
        }
    });

    /// <summary>Stores the rest of a running take, and ends it.</summary>
    public void Dispose()
    {
        stop.Set();
        thread.Join();
        stop.Dispose();
        lock (gate)
        {
            Drain();
            keeper.Dispose();
        }
    }

    private void Run()
    {
        do
        {
            lock (gate)
            {
                Drain();
            }
        }
        while (!stop.Wait(Interval));
    }

    private void Drain()
    {
        Instrument? current = link.Instrument;
        bool changed = followed is not null && keeper.Drain(followed.Taken);
        if (current != followed)
        {
            changed |= keeper.Finish();
            followed = current;
            changed |= current is not null && keeper.Drain(current.Taken);
        }

        if (changed)
        {
            tracks = [.. keeper.Tracks];
        }
    }
}
