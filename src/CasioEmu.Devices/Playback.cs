using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Devices;

/// <summary>One song or audio clip, played once from its start to its end on a live session.</summary>
internal sealed class Playback
{
    /// <summary>A song that goes on for longer than this after its last note is left when the sound has died.</summary>
    private const double LongestSilenceSeconds = 30;

    private readonly LiveSession session;
    private readonly double? lastNoteSeconds;
    private bool isPlaying;

    public Playback(LiveSession session, Song song, MutedHands mute = MutedHands.None)
    {
        Score? score = mute == MutedHands.None ? null : Score.Of(song.Midi);
        (this.session, LengthSeconds) = (session, song.LengthSeconds);
        int lastNote = song.Midi.LastNoteIndex;
        lastNoteSeconds = lastNote < 0 ? 0 : song.Midi.SecondsAt(lastNote);
        Warning = lastNote < 0 ? "The song has no notes."
            : score?.WarningOnMuting((Hands)mute) is { } unmuted ? unmuted
            : HasLongSilence
                ? FormattableString.Invariant($"The song is silent for its last {LengthSeconds - lastNoteSeconds:F0} s, which are left out.")
            : null;
        session.Post(Command.LoadSong(score?.Without((Hands)mute) ?? song.Midi));
    }

    public Playback(LiveSession session, ReadOnlyMemory<float> interleavedStereo, int sampleRate)
    {
        var clip = new AudioClip(interleavedStereo, sampleRate);
        (this.session, LengthSeconds) = (session, clip.LengthSeconds);
        session.Post(Command.LoadSong(null, clip));
    }

    public double LengthSeconds { get; }

    /// <summary>What the listener should know of the song beforehand.</summary>
    public string? Warning { get; }

    private bool HasLongSilence => LengthSeconds - lastNoteSeconds > LongestSilenceSeconds;

    /// <summary>Call it now and then. It starts the playing, and holds it while the device is away.</summary>
    /// <returns>True once all has been played.</returns>
    public bool Advance()
    {
        bool hasEnded = session.LatestSnapshot() is { } now
            && (now.Song.EndCount > 0 || (HasLongSilence && now.IsSilent && now.Song.Seconds > lastNoteSeconds));
        if (!hasEnded && isPlaying != session.Audio.HasValue)
        {
            isPlaying = !isPlaying;
            session.Post(isPlaying ? Command.PlaySong : Command.PauseSong);
        }

        return hasEnded;
    }
}
