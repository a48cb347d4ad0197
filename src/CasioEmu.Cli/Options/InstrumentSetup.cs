using CasioEmu.Cli.Shell;
using CasioEmu.Explaining;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Models;
using CasioEmu.Parameters;

namespace CasioEmu.Cli.Options;

/// <summary>The instrument that a command line asks for, checked and ready to be made any number of times.</summary>
internal sealed record InstrumentSetup
{
    public required Model Model { get; init; }

    public required InstrumentOptions Options { get; init; }

    /// <summary>Null unless <c>--rate</c> was given.</summary>
    public required int? RequestedRate { get; init; }

    public required string? SoundFont { get; init; }

    public required SoundEngine Engine { get; init; }

    public required IReadOnlyList<(string Path, MidiSong Messages)> Loads { get; init; }

    public required IReadOnlyList<(Parameter Parameter, int Value)> Settings { get; init; }

    /// <summary>
    /// Loads the bank, with a progress bar if it must be decoded, and says what the user should know of it and of
    /// <c>--load</c>.
    /// </summary>
    public SoundBank OpenBank(Host host)
    {
        SoundBank bank = host.Terminal.WithProgress(
            bars => SoundBank.Open(SoundFont, Engine, bars.Add("Preparing the samples"), host.Stopping));
        foreach (string notice in bank.Notices)
        {
            (notice == SoundBank.VectorChosenNotice ? (Action<string>)host.Terminal.Note : host.Terminal.Warn)(notice);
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
        ApplyTo(explainer.Shadow);
        return explainer;
    }

    /// <summary><c>--load</c>, then <c>--set</c>. The settings are made on the panel, which transmits some of them.</summary>
    public void ApplyTo(Instrument instrument)
    {
        foreach ((_, MidiSong messages) in Loads)
        {
            for (int i = 0; i < messages.Count; i++)
            {
                instrument.Send(messages.BytesAt(i));
            }
        }

        // WarnAboutLoads has said this better, with the file's name.
        while (instrument.TryTakeWarning(out _))
        {
        }

        foreach ((Parameter parameter, int value) in Settings)
        {
            instrument.Apply(Command.Set(parameter.Id, value));
        }
    }

    private void WarnAboutLoads(Terminal terminal)
    {
        foreach ((string path, MidiSong messages) in Loads)
        {
            terminal.WarnAbout(path, messages.Warnings);
            Explanation[] ignored = [.. new Explainer(Options).Explain(messages).Where(line => line.IgnoredBecause is not null)];
            if (ignored is [var first, ..])
            {
                terminal.Warn($"{path}: {ignored.Length} of {messages.Count} messages are ignored. "
                    + $"The first is {first.Meaning}: {first.IgnoredBecause}.");
            }
        }
    }
}
