using CasioEmu.Midi;
using CasioEmu.Midi.Messages;
using NAudio.Wave;

namespace CasioEmu.Desktop.Tests.Support;

internal static class Songs
{
    /// <summary>For eight seconds, a new note each second: C5 and up in semitones on channel 4, the right hand's.</summary>
    public static byte[] Scale { get; } =
        Smf.Song(string.Concat(Enumerable.Range(72, 8).Select(key => $"00 93 {key:X2} 64 {Smf.Quantity(200)} 83 {key:X2} 40 ")));

    public static byte[] Wav(double hertz, int seconds)
    {
        var bytes = new MemoryStream();
        using (var writer = new WaveFileWriter(bytes, new WaveFormat(44_100, 16, 1)))
        {
            for (int frame = 0; frame < 44_100 * seconds; frame++)
            {
                writer.WriteSample((float)(0.2 * Math.Sin(Math.Tau * hertz * frame / 44_100)));
            }
        }

        return bytes.ToArray();
    }

    public static IEnumerable<(double Seconds, ShortMessage Message)> Messages(this MidiSong song) =>
        Enumerable.Range(0, song.Count).Select(i => (song.SecondsAt(i), ShortMessage.Read(song.BytesAt(i))));

    public static int[] KeysStruck(this MidiSong song) =>
        [.. song.Messages().Where(at => at.Message.IsNoteOn).Select(at => at.Message.Data1)];

    public static void AssertPitch(this Recording heard, int key) =>
        Assert.InRange(Pitch.Cents(heard.PitchHertz(), Pitch.OfKey(key)), -25, 25);
}
