using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Storage;

/// <summary>The settings of one model that differ from those at power-on.</summary>
internal sealed class StoredPanel(PianoModel model, Dictionary<ParameterId, int> changes)
{
    /// <summary>In the order in which they must be restored.</summary>
    public IEnumerable<(PianoParameter Parameter, int Value)> Changes
    {
        get
        {
            int[] values = new int[Snapshot.ValueCount];
            values[(int)ParameterId.ReverbSwitch] = changes.GetValueOrDefault(ParameterId.HallSimulator, 1);
            return model.InRestoringOrder(values)
                .Where(row => changes.ContainsKey(row.Key))
                .Select(row => (row, changes[row.Key]));
        }
    }

    /// <summary>Leaves out what follows from other settings, so that it cannot undo an edit to the file.</summary>
    public static StoredPanel Of(PianoModel model, ReadOnlySpan<int> values) =>
        new(model, model.StepsBetween(model.Fittings.PowerOnValues.AsSpan(), values).Where(step => IsKept(step.Id)).ToDictionary());

    /// <summary>For an instrument that no other thread plays yet.</summary>
    public void RestoreTo(Instrument instrument)
    {
        foreach ((PianoParameter parameter, int value) in Changes)
        {
            instrument.Apply(Command.Restore(parameter.Key, value));
        }
    }

    // A piano should not start up ticking, nor silent because the last song faded Master Volume out.
    private static bool IsKept(ParameterId id) => id is not (ParameterId.Metronome or ParameterId.MasterVolume);
}
