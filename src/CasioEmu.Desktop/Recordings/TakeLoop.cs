using CasioEmu.Desktop.Links;

namespace CasioEmu.Desktop.Recordings;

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
    private volatile StoredTake?[] tracks;

    public TakeLoop(IInstrumentLink link, string folder, Action<string> notify)
    {
        this.link = link;
        keeper = new TakeKeeper(folder, notify);
        tracks = [.. keeper.Tracks];
        thread = new Thread(Run) { IsBackground = true, Name = "Recordings" };
        thread.Start();
    }

    /// <summary>Only for its folders and its revision. All else goes through <see cref="OnShelfAsync"/>.</summary>
    public TakeShelf Shelf => keeper.Shelf;

    /// <inheritdoc cref="TakeKeeper.Song"/>
    public SongSource? Song { get => keeper.Song; set => keeper.Song = value; }

    /// <summary>Any thread. A new list after every change.</summary>
    public IReadOnlyList<StoredTake?> Tracks => tracks;

    public Task ClearAsync(int track) => Task.Run(() =>
    {
        lock (gate)
        {
            keeper.Clear(track);
            tracks = [.. keeper.Tracks];
        }
    });

    public Task<T> OnShelfAsync<T>(Func<TakeShelf, T> work) => Task.Run(() =>
    {
        lock (gate)
        {
            return work(keeper.Shelf);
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
