namespace CasioEmu.Cli.Advice;

/// <summary>How the notes reach the instrument, which decides what a setting can act on.</summary>
internal enum Route
{
    /// <summary><c>render</c> and <c>serve</c>.</summary>
    MidiIn,

    /// <summary><c>render --keyboard</c>.</summary>
    Keyboard,

    /// <summary><c>play</c> with a song.</summary>
    SongPlayer,

    /// <summary><c>play</c> with an audio file.</summary>
    AudioPlayer,
}

/// <summary>What one command is about to play.</summary>
/// <param name="Route">Where it goes in.</param>
/// <param name="Song">Null for audio, and for live MIDI, of which nothing is known beforehand.</param>
internal sealed record Occasion(Route Route, Song? Song = null)
{
    /// <summary>What the instrument transmits is kept or sent on.</summary>
    public bool HasMidiOut { get; init; }

    /// <summary>The SoundFont's presets feed the effects too, whatever a part's sends are.</summary>
    public bool HasFontSends { get; init; }
}
