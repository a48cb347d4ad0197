using CasioEmu.Plugin.Playing;

namespace CasioEmu.Plugin.Vst3.Midi;

/// <summary>
/// Finds the note that each CC88 stood before. A frame's prefixes go to its notes in the host's order. Where there are too few,
/// the last notes get them, since many hosts keep only a controller's last value on a frame. One that is left over waits.
/// </summary>
internal sealed class PrefixPairing
{
    private readonly int?[] waiting = new int?[MidiBytes.Channels];
    private readonly sbyte[] paired = new sbyte[Agenda.Capacity];
    private readonly int[] notes = new int[Agenda.Capacity];

    /// <summary>The prefix of the note at a place of the frame that was paired last.</summary>
    public int? Of(int place) => paired[place] >= 0 ? paired[place] : null;

    /// <summary>Pairs the places of one frame, from the first up to the last.</summary>
    public void Pair(Agenda agenda, int first, int last)
    {
        paired.AsSpan(first..last).Fill(-1);
        for (int channel = 0; channel < MidiBytes.Channels; channel++)
        {
            uint prefixId = new MidiParameter(channel, MidiBytes.VelocityPrefix).Id;
            (int noteCount, int prefixCount) = (0, 0);
            for (int place = first; place < last; place++)
            {
                AgendaItem item = agenda[place];
                prefixCount += item.Id == prefixId ? 1 : 0;
                if (item.NoteChannel == channel)
                {
                    // The agenda has moved Note Offs forward, so sort by the index in the host's list again.
                    int at = noteCount++;
                    for (; at > 0 && agenda[notes[at - 1]].Value > item.Value; at--)
                    {
                        notes[at] = notes[at - 1];
                    }

                    notes[at] = place;
                }
            }

            if (noteCount > 0 && waiting[channel] is { } earlier)
            {
                (paired[notes[0]], waiting[channel]) = ((sbyte)earlier, null);
            }

            for (int place = first, note = Math.Max(0, noteCount - prefixCount); prefixCount > 0 && place < last; place++)
            {
                if (agenda[place].Id == prefixId && note < noteCount)
                {
                    paired[notes[note++]] = (sbyte)agenda[place].Value;
                }
                else if (agenda[place].Id == prefixId)
                {
                    waiting[channel] = agenda[place].Value;
                }
            }
        }
    }
}
