using CasioEmu.Midi.Scores;

namespace CasioEmu.FrontPanel;

/// <summary>The tag of an entry in the queue of what the recorder takes down.</summary>
internal enum TakeEntry
{
    /// <summary>Its bytes are a <see cref="TakeStart"/>.</summary>
    Started,

    /// <summary>A channel message whose channel is its zone.</summary>
    Message,

    /// <summary>Its bytes are a <see cref="SongMotion"/>.</summary>
    SongMoved,
    Stopped,
}

/// <param name="Track">From 0, or <see cref="NoTrack"/>.</param>
/// <param name="Tempo">The metronome's.</param>
/// <param name="Beat">The metronome's beats in a bar.</param>
internal readonly record struct TakeStart(byte Track, byte Tempo, byte Beat)
{
    /// <summary>The track of a take that nobody asked for.</summary>
    public const byte NoTrack = byte.MaxValue;
}

/// <summary>What the song player does from this moment of a take on.</summary>
/// <param name="Seconds">Its place in the song.</param>
/// <param name="Speed">Seconds of the song to a second of the take. It is 0 while the song stands still.</param>
/// <param name="Muted">The hands that it leaves out.</param>
internal readonly record struct SongMotion(double Seconds, double Speed, Hands Muted);
