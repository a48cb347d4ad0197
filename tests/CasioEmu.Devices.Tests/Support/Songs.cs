using CasioEmu.Midi;
using CasioEmu.Midi.Files;

namespace CasioEmu.Devices.Tests.Support;

internal static class Songs
{
    /// <summary>The bytes of a MIDI file.</summary>
    public static byte[] Of(params IEnumerable<(double Seconds, byte[] Message)> messages)
    {
        var song = new MidiSongBuilder();
        foreach ((double seconds, byte[] message) in messages)
        {
            song.Add(seconds, message);
        }

        using var file = new MemoryStream();
        MidiFileWriter.Write(file, [song.Build()]);
        return file.ToArray();
    }
}
