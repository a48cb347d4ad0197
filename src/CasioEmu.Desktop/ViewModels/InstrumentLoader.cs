using CasioEmu.Desktop.Storage;
using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>Replaces the instrument, one change after another. The new one carries on where the old one stood.</summary>
internal sealed class InstrumentLoader(Services services)
{
    /// <summary>Raised when a new instrument is in place.</summary>
    public event Action? Loaded;

    /// <summary>What the next instrument plays.</summary>
    public SoundBank? Bank { get; set; }

    /// <summary>Ends when every change that has been asked for is made.</summary>
    public Task Settled { get; private set; } = Task.CompletedTask;

    /// <param name="whileUnloaded">Runs while no instrument plays.</param>
    /// <param name="then">Runs before the task ends.</param>
    public Task ReplaceAsync(Func<Task> whileUnloaded, Action then) => Settled = ReplaceAsync(Settled, whileUnloaded, then);

    private static Func<int, Instrument> FactoryOf(SoundBank sounds, Preferences preferences, Instrument? old) => sampleRate =>
    {
        var instrument = new Instrument(
            sounds, new() { Model = preferences.Model.Name, SampleRate = sampleRate, Headphones = preferences.Headphones });
        preferences.PanelOf(preferences.Model).RestoreTo(instrument);
        instrument.Apply(Command.TakeAll(preferences.KeepsAll));

        // Only once: the factory is kept, and must not keep the old bank's samples in memory.
        if (Interlocked.Exchange(ref old, null) is { } predecessor)
        {
            instrument.CopyStateFrom(predecessor);
        }

        return instrument;
    };

    private async Task ReplaceAsync(Task earlier, Func<Task> whileUnloaded, Action then)
    {
        await earlier;
        Instrument? old = null;
        if (Bank is not null)
        {
            services.Link.Post(Command.StopRecorder);
            old = await services.Link.UnloadAsync();
        }

        await whileUnloaded();
        if (Bank is { } bank)
        {
            await services.Notices.TryAsync(() => services.Link.LoadAsync(FactoryOf(bank, services.Preferences, old)));
        }

        Loaded?.Invoke();
        then();
    }
}
