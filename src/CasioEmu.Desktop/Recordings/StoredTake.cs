using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Recordings;

/// <summary>A take that has ended.</summary>
/// <param name="Path">Its file. That may be absent, if the disk failed.</param>
/// <param name="Song">Its channels are the keyboard's zones.</param>
/// <param name="Notes">What else is known of it.</param>
internal sealed record StoredTake(string Path, MidiSong Song, TakeNotes Notes)
{
    public const int UsualTempo = 120;
    public const int UsualBeat = 4;

    private const int LayerZone = 1;

    /// <summary>The keys that were struck. A layer's notes only double them.</summary>
    public int NoteCount => Enumerable.Range(0, Song.Count)
        .Count(i => ShortMessage.Read(Song.BytesAt(i)) is { IsNoteOn: true, Channel: not LayerZone });

    /// <summary>Reads one that is kept as a MIDI file.</summary>
    public static StoredTake Read(string path) => new(path, MidiFileReader.Read(path), TakeNotes.Beside(path));
}
