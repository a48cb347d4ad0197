using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Playing;
using CasioEmu.Plugin.Vst3.Midi;

namespace CasioEmu.Plugin.Vst3.Model;

/// <summary>
/// The edit controller's copy of the parameters, which the host keeps up for display. The sound follows what comes with each
/// block instead, on its frame.
/// </summary>
internal sealed class ShownValues
{
    private readonly HostedPiano piano;
    private readonly double[] controls = new double[ControlTable.All.Length];
    private readonly double[] midi =
        [.. Enumerable.Range(0, MidiParameter.Count).Select(MidiParameter.At).Select(p => (double)p.Default / p.Max)];

    public ShownValues(HostedPiano piano)
    {
        this.piano = piano;
        FollowPiano();
    }

    public void FollowPiano()
    {
        foreach (HostControl control in ControlTable.All)
        {
            controls[control.Id] = control.NormalizedOf(piano.Steps[control.Id]);
        }
    }

    public double Get(uint id) =>
        id < controls.Length ? controls[id]
        : id == StatusControl.Row.Id ? StatusControl.Row.NormalizedOf((int)piano.Status)
        : MidiParameter.WithId(id) is { } parameter ? midi[parameter.Index]
        : 0;

    public bool TrySet(uint id, double normalized)
    {
        if (id < controls.Length)
        {
            controls[id] = Math.Clamp(normalized, 0, 1);
            if (!piano.IsActive)
            {
                piano.SetWhileInactive(ControlTable.All[id], ControlTable.All[id].StepOfNormalized(normalized));
            }
        }
        else if (MidiParameter.WithId(id) is { } parameter)
        {
            midi[parameter.Index] = Math.Clamp(normalized, 0, 1);
        }
        else
        {
            return id == StatusControl.Row.Id;
        }

        return true;
    }
}
