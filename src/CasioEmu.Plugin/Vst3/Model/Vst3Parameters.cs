using System.Globalization;
using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Midi;

namespace CasioEmu.Plugin.Vst3.Model;

/// <summary>
/// Every VST3 parameter: the host's controls, the status, and the hidden ones that carry MIDI. Hosts convert values on the audio
/// thread and ask for texts while it runs, so those make no garbage.
/// </summary>
internal static class Vst3Parameters
{
    public static int Count => FirstMidiIndex + MidiParameter.Count;

    private static int FirstMidiIndex => ControlTable.All.Length + 1;

    public static HostControl? ControlWith(uint id) =>
        id < ControlTable.All.Length ? ControlTable.All[id] : id == StatusControl.Row.Id ? StatusControl.Row : null;

    public static ParameterInfo? Describe(int index) =>
        index < 0 || index >= Count ? null
        : index < ControlTable.All.Length ? Describe(ControlTable.All[index], ParameterTraits.CanAutomate)
        : index < FirstMidiIndex ? Describe(StatusControl.Row, ParameterTraits.IsReadOnly)
        : Describe(MidiParameter.At(index - FirstMidiIndex));

    public static double PlainOf(uint id, double normalized) =>
        ControlWith(id) is { } control ? control.PlainOf(control.StepOfNormalized(normalized)) : MidiParameter.WithId(id)?.ValueOf(normalized) ?? 0;

    public static double NormalizedOf(uint id, double plain) =>
        ControlWith(id) is { } control ? control.NormalizedOf(control.StepOfPlain(plain))
        : MidiParameter.WithId(id) is { } parameter ? Math.Clamp(plain / parameter.Max, 0, 1)
        : 0;

    public static String128? TextOf(uint id, double normalized)
    {
        if (MidiParameter.WithId(id) is not { } parameter)
        {
            return ControlWith(id) is { } control ? String128.Of(control.Texts[control.StepOfNormalized(normalized)]) : null;
        }

        Span<char> digits = stackalloc char[8];
        int value = parameter.ValueOf(normalized);
        value.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        return String128.Of(parameter.Number == MidiParameter.Program ? ChannelUnits.NameOf(parameter.Channel, value) : digits[..length]);
    }

    public static double? Parse(uint id, string text)
    {
        if (MidiParameter.WithId(id) is not { } parameter)
        {
            return ControlWith(id) is { } control && control.StepOfText(text) is { } step ? control.NormalizedOf(step) : null;
        }

        // A program's name starts with its number, counted from 1.
        return int.TryParse(text.Trim().Split(' ')[0], CultureInfo.InvariantCulture, out int number)
            ? NormalizedOf(id, parameter.Number == MidiParameter.Program ? number - 1 : number)
            : null;
    }

    private static ParameterInfo Describe(HostControl control, ParameterTraits traits) => new()
    {
        Id = (uint)control.Id,
        Title = String128.Of(control.Title),
        ShortTitle = String128.Of(control.Title),
        Units = String128.Of(control.Unit),

        // A host would move a stepped parameter by whole hertz.
        StepCount = control.IsInteger ? control.LastStep : 0,
        DefaultNormalized = control.NormalizedOf(control.DefaultStep),
        Flags = control.IsList ? traits | ParameterTraits.IsList : traits,
    };

    private static ParameterInfo Describe(MidiParameter parameter)
    {
        string name = parameter.Number switch
        {
            MidiParameter.Pressure => "Pressure",
            MidiParameter.Bend => "Pitch Bend",
            MidiParameter.Program => "Program",
            _ => $"CC {parameter.Number}",
        };
        return new()
        {
            Id = parameter.Id,
            Title = String128.Of($"MIDI {name}, Channel {parameter.Channel + 1}"),
            ShortTitle = String128.Of(name),
            StepCount = parameter.Max,
            DefaultNormalized = (double)parameter.Default / parameter.Max,
            UnitId = ChannelUnits.UnitOf(parameter.Channel),
            Flags = ParameterTraits.IsHidden
                | (parameter.Number == MidiParameter.Program ? ParameterTraits.IsProgramChange | ParameterTraits.IsList : 0),
        };
    }
}
