using CasioEmu.Files.Text;
using NAudio.Wave;

namespace CasioEmu.Tests.Songs;

/// <summary>The public <see cref="Song"/>.</summary>
public sealed class SongTests
{
    private static readonly Song OneNote = Of((0.25, "90 45 64"), (0.75, "80 45 40"));

    private static CancellationToken Stopping => TestContext.Current.CancellationToken;

    [Fact]
    public void A_path_a_stream_and_messages_give_the_same_song()
    {
        using var folder = new TemporaryFolder();
        byte[] file = Smf.Song($"{Smf.TrackName("Study")} 32 90 45 64 64 80 45 40");
        File.WriteAllBytes(folder.File("a.mid"), file);
        var saved = new MemoryStream();
        OneNote.Save(saved);
        saved.Position = 0;

        Assert.Equal(("Study", 0.75), (Song.Open(folder.File("a.mid")).Title, OneNote.LengthSeconds));
        Assert.All([Song.Open(folder.File("a.mid")), Song.Open(new MemoryStream(file)), Song.Open(saved)], song =>
        {
            Assert.Equal(
                [(0.25, "90 45 64"), (0.75, "80 45 40")], song.Messages.Select(one => (one.Seconds, HexText.Format(one.Bytes.Span))));
            Assert.Empty(song.Warnings);
            Hear.Same(Listen(OneNote), Listen(song));
        });
    }

    [Fact]
    public void Messages_are_sorted_by_time_and_bad_ones_are_named()
    {
        Song song = Of((1, "80 45 40"), (0, "90 45 64"), (0.5, "45"));
        Assert.Equal([0, 1], song.Messages.Select(message => message.Seconds));
        Assert.Single(song.Warnings);
        Assert.All([-1, double.NaN, 7 * 3600], seconds => Assert.Throws<ArgumentException>(() => Of((seconds, "90 45 64"))));
    }

    [Fact]
    public void Memory_blocks_a_stream_and_a_file_hold_the_same_samples()
    {
        using var folder = new TemporaryFolder();
        var options = new RenderOptions { Format = SampleFormat.F32 };
        float[] whole = OneNote.Render(Piano(), cancellation: Stopping);
        List<float> blocks = [];
        var stream = new MemoryStream();
        OneNote.RenderInBlocks(Piano(), samples => blocks.AddRange(samples), cancellation: Stopping);
        OneNote.RenderToStream(Piano(), stream, options, cancellation: Stopping);
        RenderResult result = OneNote.RenderToFile(Piano(), folder.File("a.WAV"), options, cancellation: Stopping);

        using var reader = new WaveFileReader(folder.File("a.WAV"));
        float[] read = new float[2 * reader.SampleCount];
        reader.ToSampleProvider().Read(read);
        Assert.Equal(whole, blocks);
        Assert.Equal(whole, read);
        Assert.Equal(stream.ToArray(), File.ReadAllBytes(folder.File("a.WAV")));
        Assert.Equal(whole.Length / 2 / 48_000.0, result.Seconds);
        Assert.Equal(12_000, Recording.FromInterleaved(whole, 48_000).OnsetFrame());
    }

    [Fact]
    public void A_files_extension_chooses_its_type_or_is_refused()
    {
        using var folder = new TemporaryFolder();
        OneNote.RenderToFile(Piano(), folder.File("a.flac"), cancellation: Stopping);
        Assert.Equal("fLaC"u8, File.ReadAllBytes(folder.File("a.flac")).AsSpan(0, 4));
        Assert.Throws<ArgumentException>(() => OneNote.RenderToFile(Piano(), folder.File("a.mp3"), cancellation: Stopping));
        Assert.Single(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void Normalizing_brings_the_peak_to_minus_one_decibel() =>
        Assert.Equal(-1, Listen(OneNote, new() { Normalize = true }).PeakDecibels(), 0.01);

    [Fact]
    public void Progress_rises_to_one_and_a_cancelled_render_leaves_the_old_file()
    {
        using var folder = new TemporaryFolder();
        using var stop = new CancellationTokenSource();
        List<double> shares = [];
        OneNote.RenderToFile(Piano(), folder.File("a.wav"), progress: new Reports(shares.Add), cancellation: Stopping);
        byte[] before = File.ReadAllBytes(folder.File("a.wav"));

        Assert.Equal(shares.Order(), shares);
        Assert.Equal((true, 1), (shares.Count > 3, shares[^1]));
        Assert.Throws<OperationCanceledException>(
            () => OneNote.RenderToFile(Piano(), folder.File("a.wav"), null, new Reports(_ => stop.Cancel()), stop.Token));
        Assert.Equal(before, File.ReadAllBytes(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    [Fact]
    public void A_song_too_long_for_an_array_is_refused_with_the_other_ways()
    {
        var piano = new Instrument(SoundBank.Silent, new() { SampleRate = 192_000 });
        string refusal =
            Assert.Throws<InvalidOperationException>(() => Of((5 * 3600, "90 45 64")).Render(piano, cancellation: Stopping)).Message;
        Assert.Contains("RenderToFile or RenderToStream", refusal);
        Assert.Equal(0, piano.Frame);
    }

    [Fact]
    public void On_On_and_one_Off_does_not_drone()
    {
        Recording audio =
            Listen(Of((0, "C0 30 90 45 64"), (0.2, "90 45 64"), (0.4, "80 45 40"), (1, "90 45 64"), (1.2, "80 45 40"), (3, "B0 07 64")));
        Hear.Cents(0, audio.Between(1.05, 1.2));
        Hear.Nothing(audio.Between(0.9, 1));
        Hear.Nothing(audio.From(2));
    }

    [Fact]
    public void On_On_Off_Off_still_pairs_in_order()
    {
        Recording audio = Listen(Of((0, "C0 30 90 45 64"), (0.2, "90 45 64"), (0.4, "80 45 40"), (1.5, "80 45 40")));
        Hear.Level(audio.Between(0.05, 0.15), audio.Between(1.2, 1.3));
    }

    [Fact]
    public void A_long_silence_at_the_end_is_cut_with_a_warning_unless_a_tail_is_given()
    {
        var song = new Song(OneNote.Messages, lengthSeconds: 300);
        RenderResult cut = Measure(song, null), kept = Measure(song, new() { TailSeconds = 0 });
        Assert.InRange(cut.Seconds, 30.75, 31.5);
        Assert.Contains("cut at 31 s", Assert.Single(cut.Warnings));
        Assert.Equal((300, 0), (kept.Seconds, kept.Warnings.Count));

        // A silence between notes is the composer's.
        Assert.InRange(Measure(Of((0, "90 45 64"), (0.1, "80 45 40"), (40, "90 45 64"), (40.1, "80 45 40")), null).Seconds, 40.1, 41);
    }

    [Fact]
    public void A_song_with_no_notes_gets_a_warning() =>
        Assert.Contains("no notes", Assert.Single(Measure(Of((0, "C0 00")), null).Warnings));

    [Fact]
    public void Explain_gives_time_part_bytes_meaning_and_why_ignored()
    {
        Explanation[] lines = [.. Of((0.5, "91 3C 64"), (1, "B1 02 10")).Explain(new() { Model = "cdp-s110" })];
        Assert.Equal([(0.5, "B02", "91 3C 64"), (1, "B02", "B1 02 10")], lines.Select(
            line => (line.Seconds, line.Part, HexText.Format(line.Bytes.Span))));
        Assert.Contains("C4", lines[0].Meaning);
        Assert.Equal([false, true], lines.Select(line => line.IgnoredBecause is not null));
    }

    [Fact]
    public void A_parameter_gives_the_bytes_that_the_manual_prints()
    {
        PianoParameter tuning = PianoModel.Find("GP-510").GetParameter("tuning");
        Assert.Equal(Bytes.Ipr(Bytes.Spec, 0x01), HexText.Format(tuning.Ipr()));
        Assert.Equal(Bytes.Ips(Bytes.Spec, 0x01, 0x214, bits: 10, device: 0x10), HexText.Format(tuning.Ips(tuning.Parse("442"), 0x10)));
        Assert.Throws<ArgumentException>(() => PianoModel.Find("cdp-s110").GetParameter("tuning").Ipr());
        Assert.Throws<ArgumentException>(() => new Instrument(SoundBank.Silent, new() { Model = "ap-710" }).Get(tuning));
    }

    private static Song Of(params (double Seconds, string Hex)[] messages) =>
        new(messages.Select(message => new TimedMessage(message.Seconds, HexText.Parse(message.Hex))));

    private static Instrument Piano(int sampleRate = 48_000) =>
        new(TestFont.Sine.On(SoundEngine.Vector), new() { Dry = true, SampleRate = sampleRate });

    private static Recording Listen(Song song, RenderOptions? options = null) =>
        Recording.FromInterleaved(song.Render(Piano(), options, cancellation: Stopping), 48_000);

    private static RenderResult Measure(Song song, RenderOptions? options) =>
        song.RenderInBlocks(Piano(16_000), _ => { }, options, cancellation: Stopping);

    private sealed class Reports(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
