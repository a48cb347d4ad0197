using CasioEmu.Codecs;
using CasioEmu.Codecs.Reading;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.Practice;

/// <summary>A MIDI file, an audio file or the two together, read and ready to play.</summary>
/// <param name="Files">Where it lies.</param>
/// <param name="Score">With the user's corrections at the time that it was opened.</param>
/// <param name="Clip">The audio.</param>
/// <param name="Warnings">What was wrong with the files, in lines that name them.</param>
internal sealed record OpenedSong(RecentSong Files, Score? Score, AudioClip? Clip, IReadOnlyList<string> Warnings)
{
    public string Name => Files.Name;

    public double LengthSeconds => Math.Max(Score?.Song.LengthSeconds ?? 0, Clip?.LengthSeconds ?? 0);

    /// <summary>Reads the files and finds the hands. Not for the window's thread.</summary>
    /// <exception cref="IOException">A file cannot be read.</exception>
    /// <exception cref="InvalidDataException">It is not what it should be.</exception>
    public static OpenedSong Read(RecentSong files, int sampleRate)
    {
        MidiSong? song = files.IsAudioAlone ? null : LostNoteOffs.Restore(MidiFileReader.Read(files.Path));
        DecodedAudio? audio = files.AudioPath is null ? null : AudioFiles.Read(files.AudioPath, sampleRate);
        IEnumerable<string> warnings = song?.Warnings.Select(line => $"{Path.GetFileName(files.Path)}: {line}") ?? [];
        return new OpenedSong(
            files,
            song is null ? null : files.Correct(Score.Of(song)),
            audio is null ? null : new AudioClip(audio.Samples, sampleRate),
            [.. warnings.Append(audio?.Warning).OfType<string>()]);
    }
}
