using System.Text;
using CasioEmu.Midi.Files;

namespace CasioEmu.Midi.Tests;

public sealed class MidiFileReaderTests
{
    private const string Note = "00 90 3C 40 64 80 3C 40";
    private static readonly string[] NoteLines = ["0: 90 3C 40", "500: 80 3C 40"];
    private static readonly byte[] Plain = Smf.Song(Note);

    public static TheoryData<string, byte[]> DamagedFiles => new()
    {
        { "no End of Track", [.. Smf.Header(0, 1), .. Smf.Chunk("MTrk", Smf.Bytes(Note))] },
        { "after an End of Track", Smf.Song($"{Note} {Smf.EndOfTrack} 00 90 3E 40") },
        { "after the last track", [.. Plain, 0x1A, 0x1A] },

        // Saved over a longer file, whose last track is still whole.
        { "after the last track", [.. Plain, 0x40, 0x00, 0xFF, 0x2F, 0x00, .. Smf.Track(Note)] },
        { "outside any track", [.. Smf.Header(1, 2), .. Smf.Track(""), 0, .. Smf.Track(Note)] },
        { "empty", [.. Smf.Header(1, 2), .. Smf.Chunk("MTrk", []), .. Smf.Track(Note)] },
        { "not a MIDI track", [.. Smf.Header(0, 1), .. Smf.Chunk("XFIH", Smf.Track("00 90 3E 40")), .. Smf.Track(Note)] },
        { "truncated", Smf.Song(Note + "00 90 3E 40")[..^5] },
        { "truncated", Plain[..^4] },
        { "truncated", Smf.Song(Note + "00 FF 01 FF FF FF 7F") },
        { "track count", [.. Smf.Header(1, 5), .. Smf.Track(Note)] },
        { "track count", [.. Smf.Header(1, 1), .. Smf.Track(""), .. Smf.Track(Note)] },
        { "format", [.. Smf.Header(0, 2), .. Smf.Track(""), .. Smf.Track(Note)] },
        { "stated length", [.. Smf.Header(1, 2), .. "MTrk"u8, .. Smf.Bytes("0000000A" + Smf.EndOfTrack), .. Smf.Track(Note)] },
        { "stated length", [.. Smf.Header(0, 1), .. "MTrk"u8, .. Smf.Bytes("FFFFFFFF" + Note + Smf.EndOfTrack)] },
        { "stated length", [.. Smf.Header(0, 1), .. "MTrk"u8, .. Smf.Bytes("00000000" + Note + Smf.EndOfTrack)] },
        { "damaged", Smf.Song("00 3C 40", Note) },
        { "damaged", Smf.Song(Note + "FF FF FF FF 00 90 3E 40") },
        { "tempo", Smf.Song("00 FF 51 03 00 00 00" + Note) },
        { "SysEx", Smf.Song("00 F0 02 44 17" + Note) },
        { "64 KB", Smf.Song($"00 {Smf.Exclusive($"F0{new string('0', 140_000)}F7")} {Note}") },
        { "one MIDI IN", Smf.Song("00 90 3C 40", "00 FF 21 01 01 64 80 3C 40") },
    };

    [Theory]
    [MemberData(nameof(DamagedFiles), DisableDiscoveryEnumeration = true)]
    public void A_faulty_file_plays_what_is_there_with_one_warning(string warning, byte[] file)
    {
        MidiSong song = MidiFileReader.Read(file);
        Assert.Equal(NoteLines, song.Lines());
        Assert.Contains(warning, Assert.Single(song.Warnings));
    }

    [Fact]
    public void Tracks_that_all_use_one_port_get_no_warning() =>
        Assert.Empty(MidiFileReader.Read(Smf.Song("", "00 FF 21 01 02" + Note, "00 FF 21 01 02" + Note)).Warnings);

    [Theory]
    [InlineData("FF 01 01 41")]
    [InlineData("F0 02 01 F7")]
    public void Running_status_carries_across_a_meta_or_SysEx_event(string between) =>
        Assert.Equal("500: 90 3E 41", MidiFileReader.Read(Smf.Song($"00 90 3C 40 00 {between} 64 3E 41")).Lines()[^1]);

    [Fact]
    public void A_SysEx_in_packets_is_joined_around_real_time_bytes_and_the_notes_of_other_tracks()
    {
        MidiSong song = MidiFileReader.Read(Smf.Song("00 F0 02 7E 7F 02 F7 02 FE 09 02 F7 02 01 F7", "01 90 3C 40"));
        Assert.Equal(["5: 90 3C 40", "10: FE", "20: F0 7E 7F 09 01 F7"], song.Lines());
        Assert.Empty(song.Warnings);
    }

    [Fact]
    public void An_F7_escape_carries_raw_bytes() =>
        Assert.Equal(
            ["0: FE", "0: 90 3C 40", "0: 90 3E 41"], MidiFileReader.Read(Smf.Song("00 F7 01 FE 00 F7 05 90 3C 40 3E 41")).Lines());

    [Fact]
    public void A_velocity_over_127_is_the_loudest() =>
        Assert.Equal(["0: 90 3C 7F"], MidiFileReader.Read(Smf.Song("00 90 3C 85")).Lines());

    [Fact]
    public void An_RMID_file_is_recognised_by_content()
    {
        byte[] oddChunk = [.. "DISP"u8, 1, 0, 0, 0, 7, 0];
        byte[] file = [.. "RIFF\0\0\0\0RMID"u8, .. oddChunk, .. "data"u8, (byte)Plain.Length, 0, 0, 0, .. Plain, .. "LIST\0\0\0\0"u8];
        AssertReadsCleanly("SONG.MID", file);
    }

    [Fact]
    public void A_MacBinary_header_and_its_padding_are_skipped()
    {
        byte[] header = new byte[128];
        "\u0004Song"u8.CopyTo(header.AsSpan(1));
        header[86] = (byte)Plain.Length;
        AssertReadsCleanly("Für Elise 曲", [.. header, .. Plain, .. new byte[128 - Plain.Length]]);
    }

    [Fact]
    public void A_karaoke_file_takes_its_title_from_the_lyrics_track()
    {
        MidiSong song = MidiFileReader.Read(Smf.Song(Smf.TrackName("Soft Karaoke"), "00 FF 01 05 40 54 41 69 72" + Note));
        Assert.Equal("Air", song.Title);
        Assert.Equal(NoteLines, song.Lines());
    }

    [Fact]
    public void A_title_is_UTF_8_or_else_Latin_1_and_holds_no_escape()
    {
        Assert.Equal("Für?[2J", MidiFileReader.Read(Smf.Song(Smf.TrackName("Für\e[2J"))).Title);
        Assert.Equal("Für", MidiFileReader.Read(Smf.Song("00 FF 03 03 46 FC 72")).Title);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("68 65 6C 6C 6F", "Not a MIDI file")]
    [InlineData("52 49 46 46 00 00 00 00 57 41 56 45 66 6D 74 20", "Not a MIDI file")]
    [InlineData("4D 54 68 64 00 00 00 06 00", "truncated")]
    [InlineData("4D 54 68 64 00 00 00 06 00 00 00 01 00 60", "no tracks")]
    [InlineData("4D 54 68 64 00 00 00 06 00 00 00 01 00 00 4D 54 72 6B 00 00 00 00", "division")]
    public void A_file_that_cannot_play_is_refused_with_the_cause(string file, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => MidiFileReader.Read(Smf.Bytes(file))).Message);

    [Fact]
    public void A_file_over_64_MB_is_refused_without_being_read()
    {
        using var folder = new TemporaryFolder();
        using (FileStream file = File.Create(folder.File("huge.mid")))
        {
            file.Write(Plain);
            file.SetLength((64 << 20) + 1);
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        var error = Assert.Throws<InvalidDataException>(() => MidiFileReader.Read(folder.File("huge.mid")));
        Assert.Contains("huge.mid: The file is over 64 MB", error.Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void A_syx_file_holds_its_messages_at_time_zero() =>
        Assert.Equal(["0: F0 01 F7", "0: F0 02 F7"], MidiFileReader.Read(Smf.Bytes("F0 01 F7 F0 02 F7")).Lines());

    [Theory]
    [InlineData("utf-8", "F0 01 F7\nF0 02 F7\n")]
    [InlineData("utf-16", "f001f7\r\nF0H 02H F7H\r\n")]
    [InlineData("utf-8", "# tuning\n0xF0, 0x01, 0xF7 // one\nF0-02-F7")]
    public void A_syx_file_may_be_hex_text(string encodingName, string text)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        Assert.Equal(
            ["0: F0 01 F7", "0: F0 02 F7"], MidiFileReader.Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]).Lines());
    }

    [Fact]
    public void A_slip_in_hex_text_is_named_with_its_line() =>
        Assert.Contains(
            "'FO' on line 2", Assert.Throws<InvalidDataException>(() => MidiFileReader.Read("F0 01 F7\nFO 02 F7"u8)).Message);

    private static void AssertReadsCleanly(string name, byte[] file)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllBytes(folder.File(name), file);
        MidiSong song = MidiFileReader.Read(folder.File(name));
        Assert.Equal(NoteLines, song.Lines());
        Assert.Empty(song.Warnings);
    }
}
