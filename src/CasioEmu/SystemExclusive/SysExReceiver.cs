using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Parts;
using CasioEmu.Reporting;
using CasioEmu.Transmitting;
using CasioEmu.WorkArea;

namespace CasioEmu.SystemExclusive;

/// <summary>Acts on System Exclusive messages (Celviano 10 to 12, CDP 13). One that is ignored changes nothing.</summary>
internal sealed class SysExReceiver(Model model, int deviceId, Settings settings, SoundGenerator generator, MidiOut midiOut)
{
    /// <param name="message">A whole message, from F0H to F7H.</param>
    /// <param name="origin">The song player only borrows the panel's settings.</param>
    public Verdict Receive(ReadOnlySpan<byte> message, Origin origin) => message.Length < 3
        ? Verdict.WrongLength
        : (Manufacturer)message[1] switch
        {
            Manufacturer.UniversalRealTime or Manufacturer.UniversalNonRealTime => ReceiveUniversal(message),
            Manufacturer.Casio => model.HasCasioSysEx ? ReceiveCasio(message, origin) : Verdict.NotListed,
            _ => Verdict.OtherManufacturer,
        };

    private Verdict ReceiveUniversal(ReadOnlySpan<byte> bytes)
    {
        Verdict verdict = UniversalSysEx.TryRead(bytes, out UniversalSysEx read);
        if (verdict == Verdict.NotListed || !model.UniversalMessages.Contains(read.Message))
        {
            return Verdict.NotListed;
        }

        // The CDP manual has no device ID: it prints every message with 7FH.
        bool isForUs = model.HasCasioSysEx ? DeviceId.Matches(deviceId, read.Device) : read.Device == DeviceId.All;
        return !isForUs ? Verdict.OtherDevice : verdict == Verdict.Accepted ? Apply(read.Message, read.Value) : verdict;
    }

    private Verdict Apply(UniversalMessage message, int value)
    {
        switch (message)
        {
            case UniversalMessage.MasterVolume:
                return Write(ParameterId.MasterVolume, MidiValue.Upper(value));
            case UniversalMessage.MasterFineTuning:
                return Write(ParameterId.Tuning, FineTuning.FromWire(value));
            case UniversalMessage.MasterCoarseTuning:
                return Write(ParameterId.MasterCoarseTune, MidiValue.Upper(value));
            case UniversalMessage.ReverbType:
                return model.Halls.WithWire(value) is { } hall ? Write(ParameterId.HallSimulator, hall.Number) : Verdict.OutOfRange;
            case UniversalMessage.ReverbTime:
                return Write(ParameterId.ReverbTime, value);
            case UniversalMessage.ChorusType:
                return model.Choruses.WithWire(value) is null ? Verdict.OutOfRange : Write(ParameterId.ChorusType, value);
            case UniversalMessage.ModulationRate:
                return Write(ParameterId.ChorusRate, value);
            case UniversalMessage.ModulationDepth:
                return Write(ParameterId.ChorusDepth, value);
            case UniversalMessage.SendToReverb:
                return Write(ParameterId.ChorusSendToReverb, value);
            default:
                // GM System On, GM System Off and GM2 System On.
                generator.ResetToPreset();
                return Verdict.Accepted;
        }
    }

    private Verdict ReceiveCasio(ReadOnlySpan<byte> bytes, Origin origin)
    {
        Verdict verdict = ParameterMessage.TryRead(bytes, out ParameterMessage read);
        if (verdict != Verdict.Accepted)
        {
            return verdict;
        }

        if (!DeviceId.Matches(deviceId, read.Device))
        {
            return Verdict.OtherDevice;
        }

        if (model.Parameters.Find(read.Category, read.WireId) is not { } parameter)
        {
            return Verdict.UnknownParameter;
        }

        if (read.Action == ParameterAction.Ipr)
        {
            var reply = ParameterMessage.Send(parameter, settings[parameter.Id], deviceId);
            midiOut.Send(reply.Write(stackalloc byte[ParameterMessage.MaxLength]));
            return Verdict.Accepted;
        }

        int value = WireValue(parameter.Id, read.Value);
        verdict = parameter.IsReadOnly ? Verdict.ReadOnly
            : read.DataBytes != SevenBitBytes.CountFor(parameter.Bits) ? Verdict.WrongLength
            : !parameter.Accepts(value) ? Verdict.OutOfRange
            : Verdict.Accepted;
        if (verdict == Verdict.Accepted && parameter.Category == Category.Spec && origin == Origin.Player)
        {
            settings.WritePanel(parameter.Id, value);
        }
        else if (verdict == Verdict.Accepted)
        {
            settings.Write(parameter.Id, value);
        }

        return verdict;
    }

    /// <summary>Celviano 15.2 and 15.3 point to the Spec Numbers, so one counts wherever no wire value has that number.</summary>
    private int WireValue(ParameterId id, int sent)
    {
        IReadOnlyList<EffectType> types = id == ParameterId.ReverbType ? model.Halls : model.Choruses;
        return id is ParameterId.ReverbType or ParameterId.ChorusType ? (types.WithWire(sent) ?? types.WithNumber(sent))?.Wire ?? sent : sent;
    }

    private Verdict Write(ParameterId id, int value)
    {
        settings.Write(id, value);
        return Verdict.Accepted;
    }
}
