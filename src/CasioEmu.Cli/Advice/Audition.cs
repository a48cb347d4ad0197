namespace CasioEmu.Cli.Advice;

/// <summary>A note as it sounds.</summary>
/// <param name="Piano">The instrument at that moment.</param>
/// <param name="Part">The part that plays it.</param>
/// <param name="Key">Its key.</param>
/// <param name="Dampers">Each depth that the song ever gives that part's damper pedal.</param>
/// <param name="Sent">The controllers that the song has sent to that part so far.</param>
internal sealed record SoundingNote(Instrument Piano, PartState Part, int Key, IReadOnlySet<int> Dampers, IReadOnlySet<int> Sent)
{
    private const int KitBank = 120;

    public bool IsDrum => Part.Bank == KitBank;

    public bool IsGrand => Piano.Model.Tones.Any(tone => tone.Name == Part.Tone && tone.Family == Piano.Model.Tones[0].Family);
}

/// <summary>Runs a song through a silent instrument, without rendering, to see how each note finds it.</summary>
internal static class Audition
{
    public const int PortamentoTime = 5, Portamento = 65, PortamentoControl = 84, ReverbSend = 91, ChorusSend = 93;

    private const int NoteOff = 0x80, NoteOn = 0x90, ControlChange = 0xB0, ProgramChange = 0xC0, SysEx = 0xF0;
    private const int Channels = 16, Damper = 64, ResetAllControllers = 121;

    /// <summary>Leaves out a note that repeats an earlier one with nothing changed, so that a long song costs little.</summary>
    public static IEnumerable<SoundingNote> Notes(Song song, Instrument piano, bool isOnKeyboard)
    {
        HashSet<int>[] dampers = DampersOf(song, isOnKeyboard);
        HashSet<int>[] sent = ForEachChannel();
        HashSet<(int Channel, int Key)> seen = [];
        int?[] held = new int?[Channels];
        IReadOnlyList<PartState>? parts = null;
        foreach (TimedMessage message in song.Messages)
        {
            (int status, int channel, int first, int second) = Fields(message, isOnKeyboard);
            if (status == NoteOn && second > 0)
            {
                held[channel] = first;
            }
            else if (status is NoteOn or NoteOff)
            {
                held[channel] = held[channel] == first ? null : held[channel];
                continue;
            }
            else
            {
                piano.Send(message.Bytes.Span);
                if (status is not (ProgramChange or SysEx) && !(status == ControlChange && Matters(first)))
                {
                    continue;
                }

                sent[channel].UnionWith(status == ControlChange && !isOnKeyboard ? [first] : []);
                parts = null;
                seen.Clear();
            }

            // A send that is raised under a held key is heard on it.
            if (status is NoteOn or ControlChange && held[channel] is int key && seen.Add((channel, key)))
            {
                parts ??= piano.GetParts();
                yield return new SoundingNote(piano, parts[isOnKeyboard ? 0 : Channels + channel], key, dampers[channel], sent[channel]);
            }
        }
    }

    private static bool Matters(int controller) =>
        controller is PortamentoTime or Portamento or PortamentoControl or ReverbSend or ChorusSend or ResetAllControllers;

    private static HashSet<int>[] ForEachChannel() => [.. Enumerable.Range(0, Channels).Select(_ => new HashSet<int>())];

    private static HashSet<int>[] DampersOf(Song song, bool isOnKeyboard)
    {
        HashSet<int>[] depths = ForEachChannel();
        foreach (TimedMessage message in song.Messages)
        {
            if (Fields(message, isOnKeyboard) is (ControlChange, var channel, Damper, var depth))
            {
                depths[channel].Add(depth);
            }
        }

        return depths;
    }

    /// <summary>The keyboard takes every channel as one.</summary>
    private static (int Status, int Channel, int First, int Second) Fields(TimedMessage message, bool isOnKeyboard)
    {
        ReadOnlySpan<byte> bytes = message.Bytes.Span;
        return (bytes[0] & 0xF0, isOnKeyboard ? 0 : bytes[0] & 0x0F, bytes.Length > 1 ? bytes[1] : 0, bytes.Length > 2 ? bytes[2] : 0);
    }
}
