using System.Globalization;

namespace CasioEmu.Cli.Render;

/// <summary>A nocturne of ten bars in D flat, written for this program. It uses 14-bit velocity and a continuous pedal.</summary>
internal sealed class DemoSong
{
    private const int EighthsPerBar = 6;
    private const double LeadInSeconds = 0.25;
    private const double RollSeconds = 0.012;
    private const double FinalRollSeconds = 0.11;
    private const int NoteOff = 0x80, NoteOn = 0x90, ControlChange = 0xB0, Damper = 64, VelocityPrefix = 88;
    private const int Steps7Bit = 128, FullyDown = 127, ReleaseVelocity = 64;

    // Its values are the names of the 88 keys.
    private static readonly PianoParameter Keys = PianoModel.All[0].GetParameter("split-point");

    // A note is keys joined by +, with its length in eighths after a colon. Each bar gives its pace and its melody's velocity.
    private static readonly Bar[] Score =
    [
        new("Db2 Ab2 F3 Ab3 Db4 Ab3", "F5:3 Eb5 Db5 Eb5", EighthSeconds: 0.43, Velocity: 78),
        new("C2 Ab2 Eb3 Ab3 Eb4 Ab3", "Ab4:3 C5:2 Eb5", 0.41, 72),
        new("Bb1 F2 Db3 F3 Bb3 Db4", "F5:2 Gb5 F5 Eb5 Db5", 0.40, 84),
        new("Gb1 Gb2 Db3 Bb3 Db4 F4", "Bb4:3 Db5 F5 Gb5", 0.40, 76),
        new("F2 Db3 Ab3 Db4 F4 Db4", "Ab4+Ab5:3 Bb4+Bb5 C5+C6 Db5+Db6", 0.37, 96),
        new("Eb1+Eb2 Bb2 Gb3 Db4 Gb4 Db4", "F5+Bb5+F6:2 Eb5+Eb6 Bb5:2 Gb5", 0.41, 112),
        new("Ab1 Ab2 F3 Ab3 Db4 F4", "Db5+F5:3 Ab5:2 F5", 0.42, 88),
        new("Ab1 Ab2 Eb3 Gb3 C4 Gb4", "Bb4+F5:2 Eb5 C5+Eb5:2 C5", 0.47, 76),
        new("Db2 Ab2 F3 Ab3 Eb4 F4", "Db5:4 F5 Ab5", 0.51, 72),
        new("Db1+Db2+Ab2+F3:6", "Ab4+F5+Ab5+Db6:6", 0.70, 64),
    ];

    // Each bar lingers on its first eighth, moves through the middle, and gives way at its end.
    private static readonly double[] Rubato = [1.14, 0.97, 0.93, 0.94, 0.97, 1.05];
    private static readonly double[] AccompanimentShare = [0.82, 0.62, 0.64, 0.68, 0.64, 0.58];

    private readonly List<TimedMessage> messages = [];

    public static Song Create() => new DemoSong().Play();

    private Song Play()
    {
        double start = LeadInSeconds;
        for (int i = 0; i < Score.Length; i++)
        {
            (Bar bar, bool isLast) = (Score[i], i == Score.Length - 1);
            double nextVelocity = isLast ? bar.Velocity : Score[i + 1].Velocity;
            double Melody(int eighth) => double.Lerp(bar.Velocity, nextVelocity, 0.8 * eighth / EighthsPerBar);

            // The last chord is one slow roll through both hands.
            double roll = isLast ? FinalRollSeconds : RollSeconds;
            PlayHand(bar, bar.Left, start, roll, eighth => Melody(eighth) * AccompanimentShare[eighth]);
            PlayHand(bar, bar.Right, start + (isLast ? 4 * roll : 0), roll, Melody);

            // Legato pedalling: up as the new bass sounds, and down while its key is still held.
            MovePedal(start + 0.12, seconds: 0.09, from: 0, to: FullyDown);
            start += bar.SecondsAt(EighthsPerBar);
            MovePedal(isLast ? start + 0.5 : start - 0.04, isLast ? 0.6 : 0.06, FullyDown, 0);
        }

        return new Song(messages);
    }

    private void PlayHand(Bar bar, string notes, double barStart, double rollSeconds, Func<int, double> velocityAt)
    {
        int eighth = 0;
        foreach (string[] note in notes.Split(' ').Select(word => word.Split(':')))
        {
            string[] keys = note[0].Split('+');
            int end = eighth + (note.Length > 1 ? int.Parse(note[1], CultureInfo.InvariantCulture) : 1);
            for (int i = 0; i < keys.Length; i++)
            {
                // The top of a chord sings over the rest.
                int velocity = (int)(velocityAt(eighth) * (i == keys.Length - 1 ? 1 : 0.82) * Steps7Bit);
                int key = Keys.Parse(keys[i]);
                double down = barStart + bar.SecondsAt(eighth) + (i * rollSeconds);
                Add(down, ControlChange, VelocityPrefix, velocity % Steps7Bit);
                Add(down, NoteOn, key, velocity / Steps7Bit);
                Add(barStart + bar.SecondsAt(end) - 0.03, NoteOff, key, ReleaseVelocity);
            }

            eighth = end;
        }
    }

    private void MovePedal(double start, double seconds, int from, int to)
    {
        const int Steps = 8;
        for (int step = 1; step <= Steps; step++)
        {
            Add(start + (seconds * step / Steps), ControlChange, Damper, from + ((to - from) * step / Steps));
        }
    }

    private void Add(double seconds, int status, int first, int second) =>
        messages.Add(new TimedMessage(seconds, (byte)status, (byte)first, (byte)second));

    private sealed record Bar(string Left, string Right, double EighthSeconds, double Velocity)
    {
        public double SecondsAt(int eighth) => Rubato.Take(eighth).Sum() * EighthSeconds;
    }
}
