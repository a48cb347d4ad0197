using CasioEmu.Midi.Bars;

namespace CasioEmu.Players;

/// <summary>The beats that lie ahead of the playhead: those of a count-in, then the song's own.</summary>
internal sealed class SongBeats(Metronome metronome)
{
    /// <summary>
    /// Beats closer than this, in the song's time, would be a buzz. Only the first of each bar clicks then.
    /// </summary>
    private const double ShortestBeatSeconds = 0.1;

    private BarMap? bars;
    private int next;
    private int countInBeats;

    /// <summary>Infinite when no beat is left.</summary>
    public double NextSeconds => bars is null || next == bars.Beats.Count ? double.PositiveInfinity
        : bars.Beats[next].Seconds - (countInBeats * bars.Beats[next].LengthSeconds);

    /// <summary>Goes to the first beat from a time on.</summary>
    /// <returns>Where the playhead starts: at that time, or at the count-in's first beat.</returns>
    public double Start(BarMap? map, double seconds, bool countsIn)
    {
        (bars, next, countInBeats) = (map, map?.BeatFrom(seconds) ?? 0, 0);
        if (countsIn && map is not null && next < map.Beats.Count)
        {
            // As a musician counts: from a "one", and for long enough to give the tempo.
            SongBeat beat = map.Beats[next];
            countInBeats = beat.Number - 1;
            while (countInBeats < 2 || 2 * countInBeats < beat.PerBar)
            {
                countInBeats += beat.PerBar;
            }
        }

        return Math.Min(seconds, NextSeconds);
    }

    /// <summary>Sounds the next beat. A count-in is heard with the metronome off, too.</summary>
    public void Click()
    {
        SongBeat beat = bars!.Beats[next];
        if (countInBeats > 0)
        {
            int number = ((beat.Number - 1 - countInBeats--) % beat.PerBar + beat.PerBar) % beat.PerBar + 1;
            metronome.Click(number, beat.PerBar);
            return;
        }

        next++;
        if (metronome.IsOn && metronome.IsLed && (beat.Number == 1 || beat.LengthSeconds >= ShortestBeatSeconds))
        {
            metronome.Click(beat.Number, beat.PerBar);
        }
    }
}
