using CasioEmu.FrontPanel;
using CasioEmu.Models;
using CasioEmu.Parameters;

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
}
