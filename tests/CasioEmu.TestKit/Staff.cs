namespace CasioEmu.TestKit;

/// <summary>Notes as the events of an <see cref="Smf"/> track. At the default tempo a beat is half a second.</summary>
public static class Staff
{
    private const int TicksPerBeat = 100;

    /// <summary>One note a beat from the first beat on, each held for nine tenths of it. Key 0 is a rest.</summary>
    public static string Line(int channel, params int[] keys) =>
        Notes(channel, [.. keys.Select((key, beat) => ((double)beat, 0.9, key)).Where(note => note.key > 0)]);

    /// <param name="channel">Counted from 0.</param>
    /// <param name="notes">In any order. Beats count from 0.</param>
    public static string Notes(int channel, params (double Beat, double Beats, int Key)[] notes)
    {
        (int Tick, string Hex)[] events =
        [
            .. notes.Select(note => (Tick: Ticks(note.Beat + note.Beats), $"8{channel:X} {note.Key:X2} 40"))
                .Concat(notes.Select(note => (Tick: Ticks(note.Beat), $"9{channel:X} {note.Key:X2} 64")))
                .OrderBy(item => item.Tick),
        ];
        return string.Concat(
            events.Select((item, i) => $" {Smf.Quantity(item.Tick - (i > 0 ? events[i - 1].Tick : 0))} {item.Hex} "));
    }

    /// <summary>A time signature, some beats after the event before it.</summary>
    public static string Time(int numerator, int denominator, double afterBeats = 0) =>
        $" {Smf.Quantity(Ticks(afterBeats))} FF 58 04 {numerator:X2} {int.Log2(denominator):X2} 18 08 ";

    /// <summary>A tempo, some beats after the event before it.</summary>
    public static string Tempo(int beatsPerMinute, double afterBeats = 0) =>
        $" {Smf.Quantity(Ticks(afterBeats))} FF 51 03 {60_000_000 / beatsPerMinute:X6} ";

    private static int Ticks(double beats) => (int)Math.Round(beats * TicksPerBeat);
}
