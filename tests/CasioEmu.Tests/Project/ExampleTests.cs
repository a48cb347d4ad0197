using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using NAudio.Wave;

namespace CasioEmu.Tests.Project;

/// <summary>The C# in the README and the docs is the code of these tests, line for line.</summary>
public partial class ExampleTests
{
    [Fact]
    [SuppressMessage("Usage", "xUnit1051", Justification = "The code is the README's, which has no test context.")]
    public void The_READMEs_example_writes_a_WAV_of_A_at_442_Hz()
    {
        using var folder = new TemporaryFolder();
        string path = folder.File("a.wav");

        var piano = new Instrument(SoundBank.Open("builtin"), new InstrumentOptions { Model = "ap-710" });
        piano.Set("tuning", "442");
        piano.Send([0xB0, 0x58, 0x40, 0x90, 69, 100]); // A4, with 14 bits of velocity
        WaveFileWriter.CreateWaveFile16(path, piano.Take(TimeSpan.FromSeconds(2)));

        using var file = new WaveFileReader(path);
        float[] samples = new float[2 * file.SampleCount];
        var audio = Recording.FromInterleaved(samples.AsSpan(0, file.ToSampleProvider().Read(samples)), 48_000);
        Assert.Equal(2, audio.Seconds, 0.001);
        Assert.Equal(442, audio.PitchHertz(442), 0.5);
    }

    [Fact]
    [SuppressMessage("Usage", "xUnit1051", Justification = "The code is the manual's, which has no test context.")]
    public void The_song_is_rendered_with_its_choices()
    {
        using var folder = new TemporaryFolder();
        (SoundBank bank, string midiPath, string flacPath) =
            (TestFont.Sine.On(SoundEngine.Melty), folder.File("a.mid"), folder.File("a.flac"));
        File.WriteAllBytes(midiPath, Smf.Song("00 90 45 64 64 80 45 40"));

        var piano = new Instrument(bank) { Choices = new() { Tone = "vienna-grand", Hall = "berlin-hall" } };
        Song song = Song.Open(midiPath);
        RenderResult result = song.RenderToFile(piano, flacPath, new() { Normalize = true });

        Assert.Equal("Vienna Grand", piano.GetParts()[16].Tone);
        Assert.InRange(result.Seconds, 2, 10);
        Assert.Equal("fLaC"u8, File.ReadAllBytes(flacPath).AsSpan(0, 4));
    }

    [Fact]
    public void The_posted_note_starts_on_its_frame()
    {
        var player = new Player(TestFont.Sine.On(SoundEngine.Melty), new() { Dry = true });
        Instrument piano = player.Instrument;

        long start = piano.Frame + 4800;
        piano.TryPost([0x90, 60, 100], start);
        piano.TryPost([0x80, 60, 64], start + 24_000);

        Assert.Equal(4800, player.Listen(1.2).OnsetFrame());
        Assert.True(piano.IsSilent);
    }

    [Fact]
    public void The_request_for_tuning_is_answered_at_once()
    {
        var piano = new Instrument(SoundBank.Silent);

        piano.Set("tuning", "442");

        byte[] reply = [];
        piano.Transmitted += (frame, message) => reply = message.ToArray();
        piano.Send(piano.Model.GetParameter("tuning").Ipr());

        Assert.Equal([0x14, 0x04, 0xF7], reply[^3..]);
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/library.md")]
    public void Every_example_on_the_page_is_compiled_here(string page)
    {
        static string Trimmed(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));
        string[] sources = Directory.GetFiles(Path.Combine(Needs.RepositoryRoot, "tests/CasioEmu.Tests/Project"), "*.cs");
        string compiled = Trimmed(string.Concat(sources.Select(File.ReadAllText)));
        MatchCollection examples = Example().Matches(File.ReadAllText(Path.Combine(Needs.RepositoryRoot, page)));
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Contains(Trimmed(example.Groups[1].Value), compiled, StringComparison.Ordinal));
    }

    [GeneratedRegex(@"```csharp\n(?:using .*\n|\n|string path = .*\n)*((?:.|\n)*?)```")]
    private static partial Regex Example();
}
