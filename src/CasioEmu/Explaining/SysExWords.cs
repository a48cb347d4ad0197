using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Reporting;
using CasioEmu.SystemExclusive;
using CasioEmu.Wiring;

namespace CasioEmu.Explaining;

/// <summary>Words a System Exclusive message. For one that is ignored it adds what would have been accepted.</summary>
internal sealed class SysExWords
{
    private readonly Mainboard shadow;
    private readonly Model model;
    private ParameterMessage reply;

    public SysExWords(Mainboard shadow)
    {
        (this.shadow, model) = (shadow, shadow.Model);
        shadow.MidiOut.Transmitted += (_, message) => ParameterMessage.TryRead(message, out reply);
    }

    public (string Meaning, string? IgnoredBecause) Play(ReadOnlySpan<byte> message)
    {
        Verdict verdict = shadow.MidiIn.Receive(message);
        if (UniversalSysEx.TryRead(message, out UniversalSysEx universal) is not Verdict.NotListed and var form)
        {
            return Universal(universal, isWhole: form == Verdict.Accepted, verdict);
        }

        Verdict casioForm = ParameterMessage.TryRead(message, out ParameterMessage casio);
        if (casioForm == Verdict.OtherModel)
        {
            return (ForeignSysEx.Name(message), Reasons.For(verdict, model));
        }

        if (message.Length < ParameterMessage.RequestLength)
        {
            string detail = $"it has {message.Length} bytes, and an IPR has {ParameterMessage.RequestLength}";
            return ("Casio parameter message", Reason(verdict, other => other.HasCasioSysEx, detail));
        }

        return Casio(casio, verdict);
    }

    private static string Choices(IEnumerable<EffectType> types) =>
        $"the model takes {string.Join(", ", types.Select(type => $"{type.Wire:X2}H {type.Name}"))}";

    /// <summary>What this model calls a thing or, if it has no such thing, what another model does.</summary>
    private T? InAnyModel<T>(Func<Model, T?> find)
        where T : class => ModelTable.All.Prepend(model).Select(find).FirstOrDefault(found => found is not null);

    private string TypeName(Func<Model, IReadOnlyList<EffectType>> typesOf, int wire) =>
        InAnyModel(any => typesOf(any).WithWire(wire)) is { } type ? $"{type.Name} ({wire:X2}H)" : $"{wire:X2}H";

    private static string Stored(Parameter parameter, int value) =>
        parameter.Accepts(value) ? $"{Words.Value(parameter, value)} ({value:X4}H)" : $"{value:X4}H";

    private static string Range(Parameter parameter) => parameter.Scale is ChoiceScale scale
        ? $"the model takes {string.Join(", ", scale.Choices.Select(choice => $"{choice.Value:X2}H {choice.Label}"))}"
        : $"the model takes {parameter.Min:X4}H to {parameter.Max:X4}H";

    private (string, string?) Universal(UniversalSysEx read, bool isWhole, Verdict verdict)
    {
        int upper = MidiValue.Upper(read.Value);
        string name = Words.Of(read.Message).Replace("Gm", "GM", StringComparison.Ordinal);
        string meaning = !isWhole ? name : read.Message switch
        {
            UniversalMessage.MasterVolume => $"{name} = {upper}",
            UniversalMessage.MasterFineTuning =>
                $"{name} = {Words.Value(model.Parameters.Find(ParameterId.Tuning)!, FineTuning.FromWire(read.Value))}",
            UniversalMessage.MasterCoarseTuning => $"{name} = {Words.Centred(upper)} semitones",
            UniversalMessage.ReverbType => $"{name} = {TypeName(any => any.Halls, read.Value)}",
            UniversalMessage.ChorusType => $"{name} = {TypeName(any => any.Choruses, read.Value)}",
            UniversalMessage.ReverbTime => $"{name} = {read.Value}",
            UniversalMessage.ModulationRate or UniversalMessage.ModulationDepth or UniversalMessage.SendToReverb =>
                $"Chorus {name} = {read.Value}",
            _ => $"{name}: resets the B parts and the sound source",
        };
        string? detail = verdict switch
        {
            Verdict.OtherDevice => Devices(read.Device),
            Verdict.OutOfRange => Choices(read.Message == UniversalMessage.ReverbType ? model.Halls : model.Choruses),
            Verdict.WrongLength =>
                $"its form is {HexText.Format((read with { Value = 0 }).Write(new byte[UniversalSysEx.MaxLength]))}",
            _ => null,
        };
        return (meaning, Reason(verdict, other => other.UniversalMessages.Contains(read.Message), detail));
    }

    private (string, string?) Casio(ParameterMessage read, Verdict verdict)
    {
        Parameter? Find(Model any) => any.Parameters.Find(read.Category, read.WireId);
        Parameter? parameter = InAnyModel(Find);
        string category = Enum.IsDefined(read.Category) ? $"{read.Category}" : $"category {(int)read.Category:X2}H";
        string subject = $"{category} {parameter?.Title ?? "parameter"} ({read.WireId:X4}H)";
        string meaning = read.Action switch
        {
            ParameterAction.Ipr when verdict == Verdict.Accepted => $"IPR {subject}: replies {Stored(parameter!, reply.Value)}",
            ParameterAction.Ipr => $"IPR {subject}",
            ParameterAction.Ips when verdict == Verdict.Accepted => $"IPS {subject} = {Stored(parameter!, shadow.Settings[parameter!.Id])}",
            ParameterAction.Ips => $"IPS {subject} = {(parameter is null ? $"{read.Value:X4}H" : Stored(parameter, read.Value))}",
            _ => $"Casio action {(int)read.Action:X2}H on {subject}",
        };
        string? detail = (verdict, parameter) switch
        {
            (Verdict.OtherDevice, _) => Devices(read.Device),
            (Verdict.OutOfRange, not null) => Range(parameter),
            (Verdict.WrongLength, _) when read.Action == ParameterAction.Ipr => "an IPR takes len 0 and no data",
            (Verdict.WrongLength, not null) => $"it takes len 0 and {SevenBitBytes.CountFor(parameter.Bits)} data byte(s)",
            _ => null,
        };
        return (meaning, Reason(verdict, other => Find(other) is not null, detail));
    }

    private string Devices(int addressed) =>
        $"it has {addressed:X2}H, and the instrument {(model.HasCasioSysEx ? shadow.DeviceId : DeviceId.All):X2}H";

    private string? Reason(Verdict verdict, Func<Model, bool> isListedBy, string? detail) =>
        detail is null || verdict == Verdict.NotListed ? Reasons.For(verdict, model, isListedBy) : $"{verdict.Reason()} ({detail})";
}
