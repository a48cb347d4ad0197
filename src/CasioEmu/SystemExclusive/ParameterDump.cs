using CasioEmu.FrontPanel;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.WorkArea;

namespace CasioEmu.SystemExclusive;

/// <summary>All of a model's parameters as IPS messages: the contents of a <c>.syx</c> file.</summary>
internal static class ParameterDump
{
    /// <summary>Empty for a model without Casio SysEx.</summary>
    public static byte[] Of(Model model, ReadOnlySpan<int> values)
    {
        var bytes = new List<byte>();
        foreach (Parameter parameter in InRestoringOrder(model, values).Where(row => row.Category != Category.Panel))
        {
            bytes.AddRange(ParameterMessage.Send(parameter, values[(int)parameter.Id], DeviceId.All).ToArray());
        }

        return [.. bytes];
    }

    /// <summary>The writable parameters, in an order that brings another instrument to the same values and the same sound.</summary>
    public static IEnumerable<Parameter> InRestoringOrder(Model model, ReadOnlySpan<int> values)
    {
        // Spec writes push into Patch, so Patch goes last. But Reverb Type turns the reverb on, so a hall that is off follows it.
        bool reverbIsOff = values[(int)ParameterId.ReverbSwitch] == 0;
        return model.Parameters
            .Where(row => !row.IsReadOnly)
            .OrderBy(row => reverbIsOff && row.Id == ParameterId.HallSimulator ? 2 : row.Category == Category.Patch ? 1 : 0);
    }

    /// <summary>
    /// The fewest writes that turn one panel into another. They leave out what follows from other settings, as Master
    /// Fine Tune does from Tuning.
    /// </summary>
    public static List<(ParameterId Id, int Value)> StepsBetween(Model model, ReadOnlySpan<int> from, ReadOnlySpan<int> to)
    {
        var settings = new Settings(model);
        settings.CopyFrom(from, from);
        var steps = new List<(ParameterId, int)>();
        int reverb = to[(int)ParameterId.ReverbSwitch];
        foreach (Parameter row in InRestoringOrder(model, to))
        {
            // The panel's range is all that a file can spell, and all that sounds.
            int value = Math.Clamp(to[(int)row.Id], row.Scale.Lowest, row.Scale.Highest);
            bool switchesReverb = row.Id == (reverb == 0 ? ParameterId.HallSimulator : ParameterId.ReverbType);
            if (settings[row.Id] != value || (switchesReverb && settings[ParameterId.ReverbSwitch] != reverb))
            {
                settings.Write(row.Id, value);
                steps.Add((row.Id, value));
            }
        }

        return steps;
    }
}
