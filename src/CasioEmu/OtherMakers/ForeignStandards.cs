using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.Tones;

namespace CasioEmu.OtherMakers;

/// <summary>
/// The part of Roland GS, Yamaha XG and General MIDI 2 that decides which instrument plays. No Casio does any of this, so
/// a strict instrument does not either. MIDI IN and the song player share it, as they share the B parts.
/// </summary>
internal sealed class ForeignStandards
{
    private const int Gm2MelodyBank = 121;
    private const int XgKitBank = 127;

    private readonly Model model;
    private readonly SoundGenerator generator;
    private readonly bool isStrict;
    private readonly ForeignChannel[] channels = new ForeignChannel[MidiValue.ChannelCount];

    public ForeignStandards(Model model, SoundOptions options, SoundGenerator generator)
    {
        (this.model, this.generator, isStrict) = (model, generator, options.Strict);
        Tones = new ForeignTones(options.Presets);
        generator.WasReset += Forget;
    }

    public ForeignTones Tones { get; }

    /// <summary>XG System On was the last reset.</summary>
    public bool IsXg { get; set; }

    public Span<ForeignChannel> Channels => channels;

    /// <summary>The last message was followed further than a Casio would.</summary>
    public bool HasFollowed { get; private set; }

    public void Forget()
    {
        IsXg = false;
        Array.Clear(channels);
    }

    /// <summary>True if the message is dealt with, so that its part must not receive it.</summary>
    public bool Take(in ShortMessage message)
    {
        HasFollowed = false;
        if (!isStrict && message is { Status: Status.ControlChange, Controller: Controller.BankSelectLsb })
        {
            channels[message.Channel] = channels[message.Channel] with { BankLsb = message.Data2 };
        }
        else if (!isStrict && message.Status == Status.ProgramChange && ToneFor(message.Channel, message.Data1) is { } tone)
        {
            generator.GroupB[message.Channel].Select(tone);
            HasFollowed = true;
        }

        return HasFollowed;
    }

    /// <param name="message">A whole SysEx.</param>
    public void Follow(ReadOnlySpan<byte> message)
    {
        ForeignCommand command = isStrict ? default : ForeignCommand.Read(message);
        Part part = generator.GroupB[command.Channel];
        switch (command.Action)
        {
            case ForeignAction.GsReset or ForeignAction.XgReset:
                generator.ResetToPreset();
                IsXg = command.Action == ForeignAction.XgReset;
                break;
            case ForeignAction.DrumPart or ForeignAction.MelodicPart:
                SetMode(command.Channel, isDrums: command.Action == ForeignAction.DrumPart);
                break;
            case ForeignAction.BankMsb:
                part.Controls[Controller.BankSelect] = command.Value;
                break;
            case ForeignAction.BankLsb:
                channels[command.Channel] = channels[command.Channel] with { BankLsb = command.Value };
                break;
            case ForeignAction.Program:
                ChangeProgram(command.Channel, command.Value);
                break;
            case ForeignAction.Tone:
                part.Controls[Controller.BankSelect] = command.Value;
                ChangeProgram(command.Channel, command.Program);
                break;
        }

        HasFollowed = command.Action != ForeignAction.None;
    }

    private void SetMode(int channel, bool isDrums)
    {
        channels[channel] = channels[channel] with { IsDrums = isDrums };
        Part part = generator.GroupB[channel];
        if (isDrums != (part.Requested.Family == ToneFamily.Drums) && !part.Requested.IsMissingEffect)
        {
            part.Select(isDrums ? GeneralMidiTones.Kits[0] : model.Tones.Numbered(1));
        }
    }

    private void ChangeProgram(int channel, int program)
    {
        var message = new ShortMessage(Status.ProgramChange, channel, program);
        if (!Take(message))
        {
            generator.GroupB[channel].Receive(message);
        }
    }

    /// <summary>Null where the part's own rules give the right tone.</summary>
    private Tone? ToneFor(int channel, int program)
    {
        int bank = generator.GroupB[channel].Controls[Controller.BankSelect];
        bool isDrumChannel = channel == GeneralMidiTones.DrumChannel;
        bool isDrums = channels[channel].IsDrums ?? isDrumChannel;
        if (IsXg && (bank == ForeignTones.XgEffectKitBank || (bank == ForeignTones.XgEffectBank && !isDrums)))
        {
            return Tones.Variation(bank, program) ?? ForeignTones.MissingEffect;
        }

        // Channel 10 stays drums in bank 0, even in XG: many files send that bank to all 16 channels.
        if (bank == GeneralMidiTones.KitBank || (IsXg && bank == XgKitBank) || (isDrums && bank != Gm2MelodyBank))
        {
            return isDrumChannel || bank == GeneralMidiTones.KitBank ? null : GeneralMidiTones.Kits[program];
        }

        // XG numbers its variations by the lower byte. A bank of Casio's own list comes before the SoundFont's.
        Tone? listed = model.Tones.Find(bank, program);
        Tone? variation =
            bank > 0 && listed?.Bank == bank ? null : Tones.Variation(IsXg && bank == 0 ? channels[channel].BankLsb : bank, program);
        return variation is { Family: not ToneFamily.Drums } ? variation
            : isDrumChannel ? listed ?? GeneralMidiTones.Programs[program]
            : null;
    }
}
