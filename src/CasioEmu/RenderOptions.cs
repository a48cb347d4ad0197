namespace CasioEmu;

/// <summary>The kinds of audio file that the library writes.</summary>
public enum AudioFileType
{
    /// <summary>WAV, or RF64 once it passes 4 GB.</summary>
    Wav,

    /// <summary>FLAC, with the very samples of the WAV.</summary>
    Flac,
}

/// <summary>How a file stores its samples.</summary>
public enum SampleFormat
{
    /// <summary>24-bit integers.</summary>
    S24,

    /// <summary>16-bit integers, with triangular dither.</summary>
    S16,

    /// <summary>32-bit floats, which only WAV holds.</summary>
    F32,
}

/// <summary>How a <see cref="Song"/> is rendered. The defaults are those of <c>casioemu render</c>.</summary>
public sealed record RenderOptions
{
    /// <summary>
    /// The audio ends exactly this long after the song, 6 hours at most. If null it ends at silence, within 30 s, and a
    /// song that goes on after its last note is cut after 30 s of silence.
    /// </summary>
    public double? TailSeconds { get; init; }

    /// <summary>Scales the whole so that its peak lands at -1 dBFS. The audio waits in a temporary file meanwhile.</summary>
    public bool Normalize { get; init; }

    /// <summary>Plays the song as <see cref="Instrument.SendToKeyboard"/> does, rather than into MIDI IN.</summary>
    public bool OnKeyboard { get; init; }

    /// <summary>For a stream or a file. If null, a file's extension chooses, and a stream is WAV.</summary>
    public AudioFileType? FileType { get; init; }

    /// <summary>For a stream or a file.</summary>
    public SampleFormat Format { get; init; }

    /// <summary>Called after the song's last message, before keys and pedals lift: the moment to look at the instrument.</summary>
    public Action? SongEnded { get; init; }
}
