using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.MidiRecorder;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Parts;
using CasioEmu.SystemExclusive;
using CasioEmu.Tones;
using CasioEmu.Transmitting;
using CasioEmu.WorkArea;
using CasioEmu.Zoning;

namespace CasioEmu.Keys;

/// <summary>
/// The buttons. A setting changed here reaches the keyboard's parts and is transmitted where the manual says so.
/// The same setting written by SysEx is not transmitted.
/// </summary>
internal sealed class Panel(
    Model model, int deviceId, Settings settings, KeyZones zones, SoundGenerator generator, Pedals pedals, Recorder recorder, MidiOut midiOut)
{
    /// <summary>Assumed: the keyboard parts' chorus send while a chorus type is chosen.</summary>
    private const int ChorusSend = 72;

    private const int DuetVolume = 100;

    /// <summary>The tone that each zone's part was last given, or null while the zone is off.</summary>
    private readonly Tone?[] tones = [zones.ToneOf(KeyZone.Main), null, null];

    /// <summary>A value that the parameter does not accept, or a parameter that the model lacks, changes nothing.</summary>
    public void Set(ParameterId id, int value)
    {
        if (model.Parameters.Find(id) is not { IsReadOnly: false } parameter || !parameter.Accepts(value))
        {
            return;
        }

        // A tone is selected again, and so sent again, even when it is the one that is playing.
        if (id is ParameterId.Tone or ParameterId.Layer or ParameterId.Split && value != PanelParameters.NoTone)
        {
            tones[(int)(id == ParameterId.Tone ? KeyZone.Main : id == ParameterId.Layer ? KeyZone.Layer : KeyZone.Lower)] = null;
        }

        bool changes = settings[id] != value;
        if (changes && id is ParameterId.KeyboardChannel or ParameterId.LocalControl or ParameterId.HighResoVelocityEnable)
        {
            TransmitResets();
        }

        settings.WritePanel(id, value);
        if (changes)
        {
            Transmit(id, value);
        }
    }

    /// <summary>Brings A01 to A03 to what the settings say.</summary>
    public void UpdateParts()
    {
        Span<ShortMessage> messages = stackalloc ShortMessage[PartMessages.MaxCount];
        foreach (KeyZone zone in KeyZones.All)
        {
            Tone? tone = zones.ToneOf(zone);
            if (!ReferenceEquals(tone, tones[(int)zone]))
            {
                tones[(int)zone] = tone;
                if (tone is null)
                {
                    generator.Parts[(int)zone].ReturnDspLines();
                }
                else
                {
                    Play(zone, PartMessages.SelectTone(tone, messages), transmit: true);
                }
            }

            Keep(zone, Controller.ChorusSend, settings.IsOn(ParameterId.Chorus) ? ChorusSend : 0);
        }

        Keep(KeyZone.Layer, Controller.Volume, settings[ParameterId.LayerBalance]);
        Keep(KeyZone.Lower, Controller.Volume, zones.IsDuet ? DuetVolume : settings[ParameterId.LowerVolume]);
        int detune = MidiValue.Centre14 + (int)Math.Round(settings.Signed(ParameterId.LayerDetune) * MidiValue.Centre14 / 100.0);
        if (generator.Parts[(int)KeyZone.Layer].Controls.Rpn.FineTune != detune)
        {
            Play(KeyZone.Layer, PartMessages.FineTune(detune, model.Sends(Transmits.RpnNull), messages), transmit: true);
        }
    }

    /// <summary>Celviano 5.6, 5.19 and 5.20: a song that starts or stops sends the keyboard's sends, and one that stops its pan.</summary>
    public void TransmitMix(bool withPan)
    {
        ReadOnlySpan<Controller> mix = [Controller.Pan, Controller.ReverbSend, Controller.ChorusSend];
        foreach (KeyZone zone in KeyZones.All)
        {
            if (model.Sends(Transmits.SongMix) && zones.IsOn(zone))
            {
                foreach (Controller controller in mix[(withPan ? 0 : 1)..])
                {
                    TransmitControl(zone, controller);
                }
            }
        }
    }

    private void Transmit(ParameterId id, int value)
    {
        switch (id)
        {
            case ParameterId.Tuning:
                TransmitUniversal(UniversalMessage.MasterFineTuning, FineTuning.ToWire(value));
                break;
            case ParameterId.HallSimulator or ParameterId.ReverbType when settings.IsOn(ParameterId.ReverbSwitch):
                TransmitUniversal(UniversalMessage.ReverbType, settings[ParameterId.ReverbType]);
                break;
            case ParameterId.Chorus when value == 0:
                // Off is no type, so there is nothing to send.
                break;
            case ParameterId.Chorus or ParameterId.ChorusType when model.Sends(Transmits.ChorusType):
                TransmitUniversal(UniversalMessage.ChorusType, settings[ParameterId.ChorusType]);
                break;
            case ParameterId.LayerBalance or ParameterId.LowerVolume when model.Sends(Transmits.Volume):
                TransmitControl(id == ParameterId.LayerBalance ? KeyZone.Layer : KeyZone.Lower, Controller.Volume);
                break;
        }
    }

    /// <summary>Celviano 5.24 and 5.25, on the channels that were in use.</summary>
    private void TransmitResets()
    {
        foreach (KeyZone zone in KeyZones.All)
        {
            if (model.Sends(Transmits.Resets) && zones.IsOn(zone))
            {
                int channel = zones.ChannelOf(zone);
                midiOut.Send(ShortMessage.Control(channel, Controller.ResetAllControllers, 0));
                midiOut.Send(ShortMessage.Control(channel, Controller.AllNotesOff, 0));
                pedals.ChannelWasReset(channel);
            }
        }
    }

    private void TransmitControl(KeyZone zone, Controller controller) =>
        midiOut.Send(ShortMessage.Control(zones.ChannelOf(zone), controller, generator.Parts[(int)zone].Controls[controller]));

    /// <summary>Celviano 10.1.6 prints Chorus Type with 7FH, and the CDP manual every message.</summary>
    private void TransmitUniversal(UniversalMessage message, int value)
    {
        int device = model.HasCasioSysEx && message != UniversalMessage.ChorusType ? deviceId : DeviceId.All;
        midiOut.Send(new UniversalSysEx(message, device, value).Write(stackalloc byte[UniversalSysEx.MaxLength]));
    }

    private void Keep(KeyZone zone, Controller controller, int value)
    {
        if (generator.Parts[(int)zone].Controls[controller] != value)
        {
            Play(zone, [ShortMessage.Control(0, controller, value)], transmit: false);
        }
    }

    private void Play(KeyZone zone, ReadOnlySpan<ShortMessage> messages, bool transmit)
    {
        foreach (ShortMessage message in messages)
        {
            generator.Parts[(int)zone].Receive(message);
            recorder.Record(zone, message);
            if (transmit)
            {
                midiOut.Send(message with { Channel = zones.ChannelOf(zone) });
            }
        }
    }
}
