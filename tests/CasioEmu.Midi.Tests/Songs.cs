using CasioEmu.Files.Text;

namespace CasioEmu.Midi.Tests;

internal static class Songs
{
    /// <summary>Each message as "milliseconds: bytes".</summary>
    public static string[] Lines(this MidiSong song) =>
        [.. Enumerable.Range(0, song.Count)
            .Select(i => $"{Math.Round(song.SecondsAt(i) * 1000)}: {HexText.Format(song.BytesAt(i))}")];
}
