using CasioEmu.Plugin.Controls;

namespace CasioEmu.Plugin.Playing;

/// <summary>
/// An instrument with the steps of the host's controls, each following the other. It is made off the audio thread. Once it
/// is offered to the <see cref="Stage"/>, other threads only read it.
/// </summary>
internal sealed class BoundInstrument
{
    private readonly int[] steps;

    /// <param name="bank">Null while the bank loads. It then follows messages in silence.</param>
    /// <param name="sampleRate">In hertz.</param>
    /// <param name="state">How it starts. The model is that of the saved instrument, if there is one.</param>
    /// <exception cref="ArgumentException">The library does not take the rate.</exception>
    /// <exception cref="InvalidDataException">The saved instrument is damaged.</exception>
    public BoundInstrument(SoundBank? bank, int sampleRate, PluginState state)
    {
        steps = [.. state.Steps];
        HasSound = bank is not null;
        Binding = ModelBinding.All[state.Instrument?.ModelStep ?? WantedModelStep];
        Instrument =
            new Instrument(bank ?? SoundBank.Silent, new InstrumentOptions { Model = Binding.Model.Name, SampleRate = sampleRate });
        if (state.Instrument is not null)
        {
            Instrument.LoadState(state.Instrument.State);
        }

        foreach (HostControl control in ControlTable.All)
        {
            Binding.Apply(Instrument, control, steps[control.Id]);
        }
    }

    public Instrument Instrument { get; }

    public ModelBinding Binding { get; }

    public bool HasSound { get; }

    /// <summary>Instruments of one lineage carry on from each other. Loading a state starts a new one.</summary>
    public required object Lineage { get; init; }

    /// <summary>The first byte of the <see cref="MessageJournal"/> that it has not heard.</summary>
    public required long JournalPosition { get; init; }

    /// <summary>It threw, and is not played again.</summary>
    public bool IsBroken { get; set; }

    public ReadOnlySpan<int> Steps => steps;

    public int WantedModelStep => steps[ControlTable.Model.Id];

    public bool IsOfWantedModel => Binding.Step == WantedModelStep;

    public bool LacksSomething
    {
        get
        {
            bool hasAll = true;
            foreach (HostControl control in ControlTable.All)
            {
                hasAll &= Binding.Has(control, steps[control.Id]);
            }

            return !hasAll;
        }
    }

    public void Set(HostControl control, int step)
    {
        if (steps[control.Id] != step)
        {
            steps[control.Id] = step;
            Binding.Apply(Instrument, control, step);
        }
    }

    /// <returns>A bit for each control that the bytes moved, by its ID.</returns>
    public ulong Send(ReadOnlySpan<byte> bytes)
    {
        Instrument.Send(bytes);
        ulong moved = 0;
        foreach (HostControl control in bytes.Contains(MidiBytes.SysExEnd) ? ControlTable.All.AsSpan() : [])
        {
            if (Binding.Read(Instrument, control) is >= 0 and int step && step != steps[control.Id])
            {
                steps[control.Id] = step;
                moved |= 1UL << control.Id;
            }
        }

        return moved;
    }

    /// <summary>Any thread.</summary>
    public PluginState Save() => new([.. steps], new SavedInstrument(Binding.Step, Instrument.SaveState()));
}
