namespace CasioEmu.Midi.Scores;

/// <summary>The notes of one track on one channel. Both count from 0.</summary>
internal sealed class ScorePart(int track, int channel, string? name, int program, bool isDrums)
{
    public int Track => track;

    public int Channel => channel;

    /// <summary>The track's name, safe to print.</summary>
    public string? Name => name;

    /// <summary>The General MIDI program at its first note.</summary>
    public int Program => program;

    public bool IsDrums => isDrums;

    public int NoteCount { get; private set; }

    public double MeanKey { get; private set; }

    /// <summary>Only while the song is read.</summary>
    public void Count(int key) => MeanKey += (key - MeanKey) / ++NoteCount;
}
