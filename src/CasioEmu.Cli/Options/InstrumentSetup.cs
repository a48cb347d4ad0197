using CasioEmu.Cli.Shell;

namespace CasioEmu.Cli.Options;

/// <summary>The instrument that a command line asks for, checked and ready to be made any number of times.</summary>
internal sealed record InstrumentSetup
{
    public required PianoModel Model { get; init; }

    public required InstrumentOptions Options { get; init; }

    /// <summary>Null unless <c>--rate</c> was given.</summary>
    public required int? RequestedRate { get; init; }

    public required string? SoundFont { get; init; }

    public required SoundEngine Engine { get; init; }

    public required IReadOnlyList<(string Path, Song Messages)> Loads { get; init; }

    public required IReadOnlyList<Setting> Settings { get; init; }

    public required Choices Choices { get; init; }

    /// <summary>Only <c>vector</c> plays the effect sends of a SoundFont's presets, and our own banks have none.</summary>
    public static bool HasOwnSends(SoundBank bank) => bank is { Engine: SoundEngine.Vector, Name: not ("concert" or "builtin") };

    /// <summary>
    /// Loads the bank, with a progress bar if it must be decoded, and says what the user should know of it and of
    /// <c>--load</c>.
    /// </summary>
    public SoundBank OpenBank(Host host)
    {
        SoundBank bank = host.Terminal.WithProgress(
            bars => SoundBank.Open(SoundFont, Engine, bars.Add("Preparing the samples") ?? new OneLine(host.Terminal), host.Stopping));
        bool hasChosen = Engine == SoundEngine.Auto && bank.Engine == SoundEngine.Vector;
        host.Terminal.WarnAbout(null, bank.Notices.SkipLast(hasChosen ? 1 : 0));
        if (hasChosen)
        {
            host.Terminal.Note(bank.Notices[^1]);
        }

        WarnAboutLoads(host.Terminal);
        return bank;
    }

    public Instrument Create(SoundBank bank, int sampleRate)
    {
        var instrument = new Instrument(bank, Options with { SampleRate = sampleRate });
        ApplyTo(instrument);
        return instrument;
    }

    public Explainer CreateExplainer()
    {
        var explainer = new Explainer(Options);
        ApplyTo(explainer.Instrument);
        return explainer;
    }

    /// <summary><c>--load</c>, <c>--set</c>, then the choices. The settings are made on the panel, which transmits some of them.</summary>
    public void ApplyTo(Instrument instrument)
    {
        foreach (TimedMessage message in Loads.SelectMany(load => load.Messages.Messages))
        {
            instrument.Send(message.Bytes.Span);
        }

        // WarnAboutLoads has said this better, with the file's name.
        while (instrument.TryTakeWarning(out _))
        {
        }

        foreach ((PianoParameter parameter, int value) in Settings)
        {
            instrument.Set(parameter, value);
        }

        instrument.Choices = Choices;
    }

    private void WarnAboutLoads(Terminal terminal)
    {
        foreach ((string path, Song messages) in Loads)
        {
            terminal.WarnAbout(path, messages.Warnings);
            Explanation[] ignored = [.. messages.Explain(Options).Where(line => line is { IgnoredBecause: not null, Followed: null })];
            if (ignored is [var first, ..])
            {
                terminal.Warn($"{path}: {ignored.Length} of {messages.Messages.Count()} messages are ignored. "
                    + $"The first is {first.Meaning}: {first.IgnoredBecause}.");
            }
        }
    }

    /// <summary>Stands in for the bar in a log, where a long first start would look like a hang.</summary>
    private sealed class OneLine(Terminal terminal) : IProgress<double>
    {
        private int isSaid;

        public void Report(double value)
        {
            if (Interlocked.Exchange(ref isSaid, 1) == 0)
            {
                terminal.Note("Preparing the samples. This is done once, and can take a minute.");
            }
        }
    }
}
