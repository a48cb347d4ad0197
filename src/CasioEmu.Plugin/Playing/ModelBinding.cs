using CasioEmu.Plugin.Controls;

namespace CasioEmu.Plugin.Playing;

/// <summary>What the host's controls mean on one model. A host's lists are fixed, but the models differ in what they have.</summary>
internal sealed class ModelBinding
{
    private readonly PianoParameter?[] settings;
    private readonly int[][] storedValues;
    private readonly string?[] tones;
    private readonly bool[] hasTone;
    private readonly string?[] halls;

    private ModelBinding(PianoModel model, int step)
    {
        (Model, Step) = (model, step);
        settings = [.. ControlTable.All.Select(control => ControlTable.SettingOf(model, control.Setting))];
        storedValues = [.. settings.Select(row => row?.Values.ToArray() ?? [])];
        tones = [null, .. ControlTable.Flagship.Tones.Select(tone => (Same(tone) ?? Similar(tone))?.Name)];
        hasTone = [true, .. ControlTable.Flagship.Tones.Select(tone => Same(tone) is not null)];
        string[] ownHalls = [.. ControlTable.HallsOf(model)];
        halls = [.. ControlTable.Hall.Texts.Select(name => ownHalls.Contains(name) ? name : null)];

        PianoTone? Same(PianoTone tone) => model.Tones.FirstOrDefault(own => own.Program == tone.Program && own.Bank == tone.Bank);
        PianoTone? Similar(PianoTone tone) => model.Tones.FirstOrDefault(own => own.Family == tone.Family);
    }

    /// <summary>By the step of the model control.</summary>
    public static ModelBinding[] All { get; } = [.. PianoModel.All.Select((model, step) => new ModelBinding(model, step))];

    public PianoModel Model { get; }

    public int Step { get; }

    public bool Has(HostControl control, int step) =>
        step == control.DefaultStep
        || (control.Id == ControlTable.Tone.Id ? hasTone[step]
            : control.Id == ControlTable.Hall.Id ? halls[step] is not null
            : control.Setting is null || settings[control.Id] is not null);

    /// <summary>Leaves a setting alone that already has the value, since a write also undoes SysEx that went deeper.</summary>
    public void Apply(Instrument instrument, HostControl control, int step)
    {
        if (control.Id == ControlTable.Tone.Id)
        {
            instrument.Choices = instrument.Choices with { Tone = tones[step] };
        }
        else if (control.Id == ControlTable.Hall.Id)
        {
            instrument.Choices = instrument.Choices with { Hall = halls[step] };
        }
        else if (settings[control.Id] is { } row && instrument.Get(row) != storedValues[control.Id][step])
        {
            instrument.Set(row, storedValues[control.Id][step]);
        }
    }

    /// <summary>The step at which the instrument's own setting stands, or -1 if the control has none here.</summary>
    public int Read(Instrument instrument, HostControl control) =>
        settings[control.Id] is { } row ? storedValues[control.Id].AsSpan().IndexOf(instrument.Get(row)) : -1;
}
