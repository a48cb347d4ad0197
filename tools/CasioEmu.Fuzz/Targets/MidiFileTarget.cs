using CasioEmu.Files.Text;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;

namespace CasioEmu.Fuzz.Targets;

/// <summary>The MIDI file reader: a file is refused, or gives a sound song that survives being written and read again.</summary>
internal sealed class MidiFileTarget : FuzzTarget
{
    private const double SixHours = 6 * 3600;

    public override IEnumerable<byte[]> Seeds()
    {
        byte[] song = HexText.Parse("""
            4D546864 00000006 0001 0002 0060
            4D54726B 00000015 00FF030141 00FF510307A120 00FF210101 00FF2F00
            4D54726B 00000019 00903C40 103E41 00F0027E7F 10F7030901F7 00C005 00FF2F00
            """);
        return
        [
            song,
            [.. "RIFF\0\0\0\0RMIDDISP\0\0\0\0data\0\0\0\0"u8, .. song],
            [.. new byte[128], .. song],
            HexText.Parse("F0 7E 7F 09 01 F7"),
            [.. "# reset\nF0 7E 0x7F 09H 01 F7\n"u8],
        ];
    }

    public override void Run(byte[] input)
    {
        MidiSong song;
        try
        {
            song = MidiFileReader.Read(input);
        }
        catch (InvalidDataException)
        {
            return;
        }

        Require(song.LengthSeconds is >= 0 and <= SixHours, "a song lasts six hours at most");
        Require(song.Title?.Any(char.IsControl) != true, "a title holds no control character");
        using var written = new MemoryStream();
        MidiFileWriter.Write(written, [song]);
        MidiSong again = MidiFileReader.Read(written.ToArray());
        Require(again.Count == song.Count && again.Warnings.Count == 0, "a written song reads back whole");
        for (int i = 0; i < song.Count; i++)
        {
            StreamTarget.RequireWellFormed(song.BytesAt(i));
            Require(song.SecondsAt(i) >= (i > 0 ? song.SecondsAt(i - 1) : 0), "messages are in time order");
            Require(again.BytesAt(i).SequenceEqual(song.BytesAt(i)), "a written song keeps its messages");
            Require(Math.Abs(again.SecondsAt(i) - song.SecondsAt(i)) < 0.001, "a written song keeps its timing");
        }
    }
}
