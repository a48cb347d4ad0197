namespace CasioEmu.Plugin.Playing;

/// <summary>
/// Tells a new instrument, in MIDI, how the channels of the one before it stand. A track has sent that once, and will
/// not send it again.
/// </summary>
internal static class ChannelCopier
{
    /// <summary>What a player's hands and feet hold, which no saved state does.</summary>
    private static readonly byte[] Held = [MidiBytes.Modulation, MidiBytes.Damper, MidiBytes.Sostenuto, MidiBytes.Soft];

    public static void CopyHeld(Instrument from, Instrument to) => CopyControllers(from, to, Held);

    /// <summary>Programs, bend ranges and the other controllers, for another model, which cannot take the state.</summary>
    public static void CopySetup(Instrument from, Instrument to)
    {
        // A chosen tone hides which piano the track asked for. The new instrument's first will do.
        string? chosen = from.Choices.Tone is { } name ? Label(from.Model.GetParameter("tone"), name) : null;
        foreach ((int channel, PartState part) in ChannelsOf(from).Index())
        {
            byte control = (byte)(MidiBytes.ControlChange | channel);
            if (part.Tone != chosen && (part.Bank, part.Program) != (0, 0))
            {
                to.Send([control, MidiBytes.BankSelect, (byte)part.Bank]);
                to.Send([(byte)(MidiBytes.ProgramChange | channel), (byte)part.Program]);
            }

            to.Send([control, MidiBytes.RpnMsb, 0, MidiBytes.RpnLsb, 0, MidiBytes.DataEntry, (byte)part.BendRange]);
            to.Send([control, MidiBytes.RpnMsb, MidiBytes.Max7, MidiBytes.RpnLsb, MidiBytes.Max7]);
        }

        CopyControllers(from, to, [.. Enumerable.Range(0, MidiBytes.AllSoundOff).Select(n => (byte)n).Except(Held)]);
    }

    private static string Label(PianoParameter parameter, string text) => parameter.Label(parameter.Parse(text));

    private static IEnumerable<PartState> ChannelsOf(Instrument instrument) =>
        instrument.GetParts().Skip(MidiBytes.Channels);

    private static void CopyControllers(Instrument from, Instrument to, byte[] numbers)
    {
        foreach ((int channel, (PartState old, PartState next)) in ChannelsOf(from).Zip(ChannelsOf(to)).Index())
        {
            foreach (byte number in numbers.Where(number => old.Controllers[number] != next.Controllers[number]))
            {
                to.Send([(byte)(MidiBytes.ControlChange | channel), number, old.Controllers[number]]);
            }
        }
    }
}
