using CasioEmu.Midi.Files;

namespace CasioEmu.Midi.Tests;

public sealed class MidiFileTimingTests
{
    private const string OneSecondABeat = "FF 51 03 0F 42 40";

    [Fact]
    public void A_tempo_change_in_any_track_acts_on_all()
    {
        MidiSong song = MidiFileReader.Read(Smf.Song("64 90 3C 40 64 80 3C 40", $"64 {OneSecondABeat}"));
        Assert.Equal(["500: 90 3C 40", "1500: 80 3C 40"], song.Lines());
    }

    [Fact]
    public void Events_at_one_time_keep_their_order_track_by_track()
    {
        MidiSong song = MidiFileReader.Read(Smf.Song("64 B0 58 10 00 90 3C 40 00 80 3C 40", "00 C1 01 64 91 3E 40"));
        Assert.Equal(["0: C1 01", "500: B0 58 10", "500: 90 3C 40", "500: 80 3C 40", "500: 91 3E 40"], song.Lines());
    }

    [Theory]
    [InlineData(0xE728, 1.0)] // 25 frames of 40 ticks
    [InlineData(0xE864, 1000.0 / 2400)] // 24 frames of 100 ticks
    [InlineData(0xE364, 1000 * 1.001 / 3000)] // 29.97 frames of 100 ticks
    [InlineData(0xE2C8, 1000.0 / 6000)] // 30 frames of 200 ticks
    public void SMPTE_division_counts_frames_and_ignores_tempo(int division, double seconds)
    {
        MidiSong song = MidiFileReader.Read(
            [.. Smf.Header(0, 1, division), .. Smf.Track($"00 {OneSecondABeat} {Smf.Quantity(1000)} 90 3C 40")]);
        Assert.Equal(seconds, song.SecondsAt(0), 9);
    }

    [Fact]
    public void Format_2_tracks_play_one_after_another_each_at_its_own_tempo()
    {
        MidiSong song =
            MidiFileReader.Read([.. Smf.Header(2, 2), .. Smf.Track($"00 {OneSecondABeat} 64 C0 01"), .. Smf.Track("64 C0 02")]);
        Assert.Equal(["1000: C0 01", "1500: C0 02"], song.Lines());
    }

    [Fact]
    public void An_hour_of_tempo_changes_does_not_drift()
    {
        // Seven ticks at 333,333 microseconds a beat, then seven at 700,001, with 96 ticks to the beat.
        const int Pairs = 48_000;
        string events = string.Concat(Enumerable.Repeat("00 FF 51 03 05 16 15 07 FF 51 03 0A AE 61 07 90 3C 40", Pairs));
        MidiSong song = MidiFileReader.Read([.. Smf.Header(0, 1, 96), .. Smf.Track(events)]);
        Assert.Equal(Pairs * 7 * (0.333333 + 0.700001) / 96, song.SecondsAt(Pairs - 1), tolerance: 1e-6);
    }

    [Fact]
    public void The_song_lasts_until_its_latest_End_of_Track()
    {
        MidiSong song = MidiFileReader.Read(
            [.. Smf.Header(1, 2), .. Smf.Track("00 90 3C 40"), .. Smf.Chunk("MTrk", Smf.Bytes("83 10 FF 2F 00"))]);
        Assert.Equal(2, song.LengthSeconds);
    }

    [Fact]
    public void A_song_of_six_hours_is_read_and_a_longer_one_refused()
    {
        const int SixHours = 6 * 3600 * 200;
        Assert.Equal(21_600, MidiFileReader.Read(Smf.Song($"{Smf.Quantity(SixHours)} C0 01")).LengthSeconds);
        var error = Assert.Throws<InvalidDataException>(() => MidiFileReader.Read(Smf.Song($"{Smf.Quantity(SixHours + 1)} C0 01")));
        Assert.Contains("6 hours", error.Message);
    }
}
