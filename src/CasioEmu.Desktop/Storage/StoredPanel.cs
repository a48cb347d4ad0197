using CasioEmu.FrontPanel;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.SystemExclusive;
using CasioEmu.WorkArea;

namespace CasioEmu.Desktop.Storage;

/// <summary>The settings of one model that differ from those at power-on.</summary>
internal sealed class StoredPanel(Model model, Dictionary<ParameterId, int> changes)
{
    /// <summary>In the order in which they must be restored.</summary>
    public IEnumerable<(Parameter Parameter, int Value)> Changes
    {
        get
        {
            int[] values = new int[Settings.Count];
            values[(int)ParameterId.ReverbSwitch] = changes.GetValueOrDefault(ParameterId.HallSimulator, 1);
            return ParameterDump.InRestoringOrder(model, values).Where(row => changes.ContainsKey(row.Id)).Select(row => (row, changes[row.Id]));
        }
    }

    /// <summary>
    /// Leaves out what follows from other settings, as Master Fine Tune does from Tuning, so that it cannot undo an edit
    /// to the file.
    /// </summary>
    public static StoredPanel Of(Model model, ReadOnlySpan<int> values)
    {
        var restored = new Settings(model);
        var changes = new Dictionary<ParameterId, int>();
        foreach (Parameter row in ParameterDump.InRestoringOrder(model, values).Where(row => IsKept(row.Id)))
        {
            // The panel's range is all that the file can spell, and all that sounds.
            int value = Math.Clamp(values[(int)row.Id], row.Scale.Lowest, row.Scale.Highest);
            if (restored[row.Id] != value)
            {
                restored.Write(row.Id, changes[row.Id] = value);
            }
        }

        return new StoredPanel(model, changes);
    }

    /// <summary>For an instrument that no other thread plays yet.</summary>
    public void RestoreTo(Instrument instrument)
    {
        foreach ((Parameter parameter, int value) in Changes)
        {
            instrument.Apply(Command.Restore(parameter.Id, value));
        }
    }

    // A piano should not start up ticking, nor silent because the last song faded Master Volume out.
    private static bool IsKept(ParameterId id) => id is not (ParameterId.Metronome or ParameterId.MasterVolume);
}
