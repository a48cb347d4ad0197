using CasioEmu.Midi.Files;
using NAudio.Midi;

namespace CasioEmu.Midi.Tests;

public sealed class MidiFileWriterTests
{
    [Theory]
    [InlineData(20)]
    [InlineData(120)]
    [InlineData(255)]
    public void A_written_song_reads_back_in_order_within_half_a_millisecond(double beatsPerMinute)
    {
        MidiSong song = Build(
            "Étude",
            (0.0123, "B0 58 11"), (0.0123, "90 3C 40"), (0.0123, "80 3C 00"), (0.0123, "90 3C 00"), (1.5, "FE"),
            (2.25, $"F0{new string('1', 400)}F7"), (20_000.0011, "E5 01 02"));
        MidiSong read = MidiFileReader.Read(Write([song], beatsPerMinute));

        Assert.Equal(song.Count, read.Count);
        for (int i = 0; i < song.Count; i++)
        {
            Assert.Equal(song.BytesAt(i), read.BytesAt(i));
            Assert.Equal(song.SecondsAt(i), read.SecondsAt(i), tolerance: 0.0005);
        }

        Assert.Equal("Étude", read.Title);
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void Another_reader_finds_each_song_in_its_own_track()
    {
        byte[] bytes =
            Write([Build("One", (0, "90 3C 40"), (1, "80 3C 40")), Build("Two", (0, "F0 7E 7F 09 01 F7"), (1, "C3 05"))], 120);
        var file = new MidiFile(new MemoryStream(bytes), strictChecking: true);
        Assert.Equal((1, 2), (file.FileFormat, file.Tracks));
        Assert.Equal(2 * file.DeltaTicksPerQuarterNote, file.Events[0].OfType<NoteOnEvent>().Single().NoteLength);
        Assert.Equal(4, file.Events[1].OfType<PatchChangeEvent>().Single().Channel);
    }

    [Fact]
    public void A_song_with_no_messages_keeps_its_length()
    {
        MidiSong read = MidiFileReader.Read(Write([new MidiSongBuilder().Build(3)], 120));
        Assert.Equal((0, 3), (read.Count, read.LengthSeconds));
    }

    [Fact]
    public void A_built_song_does_not_change_when_its_builder_goes_on()
    {
        var builder = new MidiSongBuilder();
        builder.Add(2, [0xC0, 2]);
        builder.Add(1, [0xC0, 1]);
        MidiSong first = builder.Build();
        builder.Add(0, [0xC0, 0]);
        Assert.Equal(["0: C0 00", "1000: C0 01", "2000: C0 02"], builder.Build().Lines());
        Assert.Equal(["1000: C0 01", "2000: C0 02"], first.Lines());
    }

    private static MidiSong Build(string title, params (double Seconds, string Hex)[] messages)
    {
        var builder = new MidiSongBuilder { Title = title };
        Array.ForEach(messages, message => builder.Add(message.Seconds, Smf.Bytes(message.Hex)));
        return builder.Build();
    }

    private static byte[] Write(MidiSong[] tracks, double beatsPerMinute)
    {
        using var stream = new MemoryStream();
        MidiFileWriter.Write(stream, tracks, beatsPerMinute);
        return stream.ToArray();
    }
}
