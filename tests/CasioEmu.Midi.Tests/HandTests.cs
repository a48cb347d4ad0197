using CasioEmu.Midi.Files;
using CasioEmu.Midi.Scores;
using CsCheck;
using static CasioEmu.Midi.Scores.Hands;
using static CasioEmu.TestKit.Staff;

namespace CasioEmu.Midi.Tests;

public sealed class HandTests
{
    private static readonly int[] High = [72, 74, 76, 77], Low = [48, 43, 48, 41];

    [Fact]
    public void In_a_lesson_song_channel_3_is_the_left_hand_even_where_it_lies_higher() =>
        Assert.Equal([Left, Right, None], Of(Line(2, High), Line(3, Low), "00 C4 30" + Line(4, High)).PartHands);

    [Fact]
    public void Channels_3_and_4_of_a_band_are_no_hands() => Assert.Equal(
        [Both, None, None, None],
        Of(Line(0, High), "00 C2 21" + Line(2, Low), "00 C3 49" + Line(3, High), Line(9, Low)).PartHands);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Of_two_piano_tracks_the_lower_is_the_left_hand_on_one_channel_or_two(int channel) =>
        Assert.Equal([Left, Right], Of(Line(0, Low), Line(channel, High)).PartHands);

    [Fact]
    public void Two_channels_of_one_track_are_two_hands() => Assert.Equal(
        [Right, Left], Of("00 90 48 40 00 91 30 40 64 80 48 40 00 81 30 40").PartHands);

    [Fact]
    public void Tracks_that_are_named_for_the_hands_are_believed() => Assert.Equal(
        [Left, Right],
        Of(Smf.TrackName("Piano LH") + Line(0, High), Smf.TrackName("Piano right") + Line(0, Low)).PartHands);

    [Theory]
    [InlineData("F0 43 10 4C 00 00 7E 00 F7", "00 B8 00 7F 00 C8 00", 8)]
    [InlineData("F0 41 10 42 12 40 1A 15 02 0F F7", "", 10)]
    public void A_drum_kit_with_a_pianos_program_is_no_hand(string sysEx, string setup, int channel) => Assert.Equal(
        [None, Both], Of($"00 {Smf.Exclusive(sysEx)} {setup}" + Line(channel, Low), Line(0, High)).PartHands);

    [Fact]
    public void A_band_without_a_keyboard_has_no_hands_and_says_so()
    {
        Score score = Of("00 C0 18" + Line(0, High), "00 C1 21" + Line(1, Low));
        Assert.Equal(None, score.PresentHands);
        Assert.Contains("no piano part", score.WarningOnMuting(Left));
    }

    [Theory]
    [InlineData(-19)]
    [InlineData(0)]
    [InlineData(14)]
    public void In_one_track_a_tune_over_a_broken_chord_is_told_apart_wherever_it_lies(int shift)
    {
        int[] tune = [72, 76, 79, 71, 72, 74, 72, 76], broken = [52, 59, 55, 59];
        Score score = Of(Notes(0,
        [
            .. tune.Select((key, i) => (2.0 * i, 2.0, key + shift)),
            .. Enumerable.Range(0, 32).Select(i => (i / 2.0, 0.5, broken[i % 4] + shift)),
        ]));
        Assert.All(score.Notes.ToArray(), note => Assert.Equal(note.Key - shift > 65 ? Right : Left, note.Hand));
    }

    [Fact]
    public void A_correction_moves_a_track_and_leaves_what_was_found()
    {
        Score score = Of(Line(0, High), Line(0, Low)).With([Left, None]);
        Assert.Equal(High, score.Notes.ToArray().Where(note => note.Hand == Left).Select(note => (int)note.Key));
        Assert.Equal(Left, score.PresentHands);
        Assert.Equal([Right, Left], score.FoundHands);
    }

    [Fact]
    public void Leaving_a_hand_out_takes_its_prefixes_and_keeps_the_pedal_and_the_other_hands_unison()
    {
        Score score = Of(
            "00 90 48 40 32 90 3C 41 32 80 3C 42 00 80 48 40",
            "00 B0 40 7F 00 B0 58 11 00 90 3C 43 00 90 24 40 81 48 80 3C 44 00 80 24 40");
        Assert.Equal(
            ["0: 90 48 40", "0: B0 40 7F", "250: 90 3C 41", "500: 80 3C 42", "500: 80 48 40"],
            score.Without(Left).Lines());
        Assert.Equal(1, score.Without(Left).LengthSeconds);
        Assert.Equal([new PedalMark(0, 1)], score.PedalMarks);
    }

    [Fact]
    public void Whatever_a_piano_plays_each_note_goes_to_exactly_one_hand() =>
        Gen.Select(Gen.Int[0, 40], Gen.Int[1, 20], Gen.Int[0, 127]).Array[1, 200].Sample(notes =>
        {
            Score score = Of(Notes(0, [.. notes.Select(note => (note.Item1 / 8.0, note.Item2 / 8.0, note.Item3))]));
            Assert.All(score.Notes.ToArray(), note => Assert.True(note.Hand is Left or Right));
            Assert.Equal(score.Song.Count, score.Without(Left).Count + score.Without(Right).Count);
        });

    [Fact]
    public void With_their_staves_merged_93_percent_of_the_scores_notes_go_to_the_hand_that_they_came_from()
    {
        var agreements = new List<bool>();
        foreach (string path in Directory.GetFiles(Needs.Corpus("scores"), "*.mid"))
        {
            var staves = Score.Of(MidiFileReader.Read(path));
            int upperTrack = staves.Parts.Min(part => part.Track);
            Hands StaffOf(ScoreNote note) => staves.Parts[note.Part].Track == upperTrack ? Right : Left;
            Assert.All(staves.Notes.ToArray(), note => Assert.Equal(StaffOf(note), note.Hand));

            // A song that is built again has no tracks.
            var merged = Score.Of(staves.Without(None));
            Assert.Single(merged.Parts);
            agreements.AddRange(staves.Notes.ToArray().Zip(merged.Notes.ToArray(), (a, b) => StaffOf(a) == b.Hand));
        }

        Assert.InRange(agreements.Average(agrees => agrees ? 1.0 : 0), 0.93, 1);
    }

    [Fact]
    public void Every_test_file_that_can_be_read_has_a_score()
    {
        foreach (string path in Directory.GetFiles(Needs.Corpus(""), "*.mid", SearchOption.AllDirectories))
        {
            MidiSong? song = null;
            if (Record.Exception(() => song = MidiFileReader.Read(path)) is null)
            {
                var score = Score.Of(song!);
                Assert.True(score.Bars.Bars.Count > 0 && score.Bars.Beats.Count > 0, path);
                Assert.All(score.Notes.ToArray(), note => Assert.InRange(note.EndSeconds, note.Seconds, 1e5));
            }
        }
    }

    private static Score Of(params string[] tracks) => Score.Of(MidiFileReader.Read(Smf.Song(tracks)));
}
