using CasioEmu.Midi.Messages;

namespace CasioEmu.Midi;

/// <summary>
/// Some files strike a key twice and release it once, for a synthesizer whose Note Off ends every note of the key. Where
/// Note Offs pair in order, that key would drone to the end. So on a key whose Ons outnumber its Offs, an Off ends them all.
/// </summary>
internal static class LostNoteOffs
{
    private const int KeyCount = MidiValue.ChannelCount * MidiValue.KeyCount;

    /// <summary>The song itself where nothing is lost.</summary>
    public static MidiSong Restore(MidiSong song)
    {
        int[] surplus = new int[KeyCount];
        for (int i = 0; i < song.Count; i++)
        {
            var message = ShortMessage.Read(song.BytesAt(i));
            surplus[KeyOf(message)] += message.IsNoteOn ? 1 : message.IsNoteOff ? -1 : 0;
        }

        List<int> repeats = surplus.Any(count => count > 0) ? Repeats(song, surplus) : [];
        return repeats.Count == 0 ? song : song.Repeating(repeats);
    }

    private static List<int> Repeats(MidiSong song, int[] surplus)
    {
        var repeats = new List<int>();
        var keys = new Key[KeyCount];
        for (int i = 0; i < song.Count; i++)
        {
            var message = ShortMessage.Read(song.BytesAt(i));
            ref Key key = ref keys[KeyOf(message)];
            if (surplus[KeyOf(message)] <= 0 || !(message.IsNoteOn || message.IsNoteOff))
            {
                continue;
            }

            // An Off right behind the next On is a repeated note, written in the wrong order. That note is spared only
            // if an Off of its own comes next.
            if (key.SparedAt is int offIndex && message.IsNoteOn)
            {
                repeats.Add(offIndex);
                key.Held--;
            }

            key.SparedAt = null;
            if (message.IsNoteOn)
            {
                (key.Held, key.StruckSeconds) = (key.Held + 1, song.SecondsAt(i));
                continue;
            }

            int spared = key.Held > 1 && key.StruckSeconds == song.SecondsAt(i) ? 1 : 0;
            repeats.AddRange(Enumerable.Repeat(i, Math.Max(0, key.Held - spared - 1)));
            (key.Held, key.SparedAt) = (spared, spared > 0 ? i : null);
        }

        repeats.AddRange(keys.Select(key => key.SparedAt).OfType<int>());
        repeats.Sort();
        return repeats;
    }

    private static int KeyOf(in ShortMessage message) => (message.Channel * MidiValue.KeyCount) + message.Data1;

    private struct Key
    {
        public int Held;
        public double StruckSeconds;
        public int? SparedAt;
    }
}
