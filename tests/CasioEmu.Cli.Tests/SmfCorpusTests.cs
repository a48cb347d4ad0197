using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

/// <summary>Each file of jazz-soft's test-midi-files gives the result that its text states, where the models support it.</summary>
public sealed class SmfCorpusTests : ProgramTest
{
    private static readonly double[] CMajor = [60, 62, 64, 65, 67, 69, 71, 72];

    public static TheoryData<string> ScaleFiles =>
    [
        "c-major-scale", "corrupt-file-extra-byte", "corrupt-file-missing-byte", "non-midi-track", "rpn-00-02-coarse-tuning",
        "running-status-metaevent", "running-status-sysex", "smpte-offset", "sysex-7f-04-04-master-coarse-tuning",
        "vlq-2-byte", "vlq-3-byte", "vlq-4-byte",
        .. "all f1-xx f2-xx-xx f3-xx f4 f5 f6 f8 f9 fa fb fc fd fe".Split(' ').Select(message => $"illegal-message-{message}"),
    ];

    [Theory]
    [MemberData(nameof(ScaleFiles))]
    public void A_C_major_scale_is_heard(string name) => AssertMelody(CMajor, Play(name));

    [Theory]
    [InlineData("2-tracks-type-0")]
    [InlineData("2-tracks-type-1")]
    public void Two_scales_play_together(string name) =>
        AssertChords(Play(name).From(0.5), CMajor, [.. CMajor.Select(key => key + 1)]);

    [Fact]
    public void Two_scales_of_format_2_play_in_turn()
    {
        Recording audio = Play("2-tracks-type-2");
        AssertMelody(CMajor, audio.From(0.5));
        AssertMelody([.. CMajor.Select(key => key + 1)], audio.From(5));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Chords_sound_across_three_channels(int number) =>
        AssertChords(
            Play($"multichannel-chords-{number}"), CMajor, [64, 65, 67, 69, 71, 72, 74, 76], [67, 69, 71, 72, 74, 76, 77, 79]);

    [Fact]
    public void Each_higher_velocity_is_louder()
    {
        Recording audio = Play("note-on-velocity", "--format", "f32");
        AssertMelody([.. Enumerable.Repeat(60.0, 9)], audio);
        Assert.All(Enumerable.Range(1, 8), i => Assert.True(Step(audio, i).RmsDecibels() > Step(audio, i - 1).RmsDecibels() + 0.5));
    }

    // The file also asks for a melody on channel 10, by a General MIDI 2 bank that no model has.
    [Fact]
    public void Bank_select_puts_drums_on_channel_1() =>
        AssertKey(60 + TestFonts.KitSemitones, Step(Play("control-00-20-bank-select"), 0));

    [Fact]
    public void The_damper_holds_the_second_sequence_only()
    {
        Recording audio = Play("control-40-damper");
        Assert.InRange(audio.Between(3, 4).PeakDecibels(), Loudness.SilenceDecibels, -90);
        AssertChords(audio.From(7), [60], [64], [67], [72]);
    }

    [Fact]
    public void Portamento_makes_the_second_sequence_differ()
    {
        Recording audio = Play("control-41-portamento");
        Recording plain = audio.Between(0.5, 1);
        Assert.InRange(audio.Between(5, 5.5).Minus(plain).RmsDecibels() - plain.RmsDecibels(), -30, 10);
    }

    [Fact]
    public void Portamento_control_glides_up_an_octave()
    {
        Recording audio = Play("control-54-portamento-control");
        Assert.InRange(audio.Between(0.02, 0.1).PitchHertz(), Pitch.OfKey(48), Pitch.OfKey(56));
        AssertKey(60, audio.Between(1, 2));
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(12, 12)]
    [InlineData(18, 24)]
    [InlineData(24, 24)] // Asks for 36; the manuals stop at 24.
    public void Pitch_bend_reaches_its_range(double start, int semitones)
    {
        Recording audio = Play("rpn-00-00-pitch-bend-range").From(start);
        AssertKey(60 - semitones, audio.Between(1.52, 1.74), withinCents: 5);
        AssertKey(60 + semitones, audio.Between(3.77, 3.99), withinCents: 5);
    }

    [Fact]
    public void Fine_tuning_gives_a_quarter_tone_scale() =>
        AssertMelody([.. Enumerable.Range(0, 25).Select(step => 64 + (step / 2.0))], Play("rpn-00-01-fine-tuning"));

    // The tuning stops at 415.5 and 465.9 Hz, a cent short of a semitone each way.
    [Fact]
    public void Master_fine_tuning_gives_quarter_tones() =>
        AssertMelody([59, 59.5, 60, 60.5, 61], Play("sysex-7f-04-03-master-fine-tuning"));

    [Fact]
    public void The_karaoke_file_plays_its_tune_at_its_tempo()
    {
        Recording audio = Play("karaoke-kar");
        AssertKey(64, audio.Between(0.1, 0.45));
        AssertKey(60, audio.Between(0.75, 0.95));
        AssertKey(67, audio.Between(4.75, 5.2));
    }

    [Theory]
    [InlineData("silence-all-notes-off", 5)]
    [InlineData("silence-end-of-track", 5)]
    [InlineData("silence-text-metaevent", 5)]
    [InlineData("empty", 0)]
    public void Silence_lasts_as_long_as_the_track(string name, double seconds)
    {
        Recording audio = Play(name);
        Assert.Equal(seconds, audio.Seconds);
        Assert.Equal(-1, audio.Left.IndexOfAnyExcept(0));
    }

    [Fact]
    public void A_track_ends_a_half_note_after_its_note() => Assert.Equal(1.5, Play("track-length").Seconds);

    [Theory]
    [InlineData("empty-file")]
    [InlineData("not-a-midi-file")]
    public void What_is_not_MIDI_is_refused(string name) =>
        Render(PathOf(name), "-o", At("out.wav")).FailsWith(1, "Not a MIDI file");

    [Fact]
    public void A_GS_part_becomes_a_kit() =>
        AssertMelody([.. new[] { 48.0, 52, 55, 60 }.Select(key => key + TestFonts.KitSemitones)], Play("sysex-gs-40-1x-15-drum-part-change"));

    [Fact]
    public void Scale_tuning_is_ignored()
    {
        AssertMelody([60, 60, 60], Play("sysex-gs-40-1x-4x-scale-tuning"));
        AssertMelody([.. Enumerable.Range(60, 13).Select(key => (double)key)], Play("sysex-7x-08-0x-scale-tuning").From(6.5));
    }

    [Fact]
    public void Identity_request_gets_no_reply()
    {
        string syx = Needs.Corpus("smf-tests/test-syx-7e-06-01-id-request.syx");
        Play("sysex-7e-06-01-id-request", "--midi-out", At("out.mid"), "--load", syx);
        Assert.Empty(Messages("out.mid"));
    }

    [Theory]
    [InlineData("all-gm-sounds", 0, 128, 2.75)]
    [InlineData("all-gm-percussion", 8, 47, 2.25)] // It starts at key 27, and General MIDI has 35 to 81.
    public void Every_General_MIDI_sound_is_heard(string name, int first, int count, double secondsEach)
    {
        string[] args = ["render", PathOf(name), "--soundfont", "builtin", "--dry", "--rate", "16000", "-o", "-"];
        Recording audio = ReadWav(Run(args).Succeeds().OutputBytes).From(first * secondsEach);
        Assert.All(
            Enumerable.Range(0, count), i => Assert.InRange(audio.From(i * secondsEach).Between(0, 2).PeakDecibels(), -45, 6));
    }

    [Fact]
    public void Every_file_is_explained_or_refused_as_not_MIDI()
    {
        string[] files = Directory.GetFiles(Needs.Corpus("smf-tests"), "test-*");
        Assert.Equal(
            [PathOf("empty-file"), PathOf("not-a-midi-file")],
            files.Where(file => Run("explain", file).ExitCode != 0).Order());
    }

    private static string PathOf(string name) => Needs.Corpus($"smf-tests/test-{name}.mid");

    /// <summary>The middle of one of the half-second steps that the files play in.</summary>
    private static Recording Step(Recording audio, int index) => audio.Between((index * 0.5) + 0.15, (index * 0.5) + 0.35);

    private static void AssertMelody(double[] keys, Recording audio) =>
        Assert.All(keys, (key, index) => AssertKey(key, Step(audio, index)));

    private static void AssertChords(Recording audio, params double[][] voices) =>
        Assert.All(voices, voice => Assert.All(voice, (key, index) =>
            Assert.InRange(Step(audio, index).DecibelsAt(Pitch.OfKey(key)) - Step(audio, index).RmsDecibels(), -10, 6)));

    private Recording Play(string name, params string[] options) => Hear(PathOf(name), ["--rate", "16000", .. options]);
}
