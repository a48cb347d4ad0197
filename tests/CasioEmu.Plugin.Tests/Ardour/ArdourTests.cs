namespace CasioEmu.Plugin.Tests.Ardour;

[Trait("Category", "Slow")]
public sealed class ArdourTests : IDisposable
{
    private const int Seconds = 4;

    /// <summary>
    /// A4 at once, let go at 0.5 s. From 1 s the pedal, and under it a short E4. The pedal lifts at 2.25 s. At 3 s, a soft C5.
    /// </summary>
    private const string Piece = "00 904564 64 804540 64 B0407F 19 904050 19 804040 8148 B04000 8116 904828 32 804840";

    private const string LowC = "32 903064 8110 803040";
    private const string HighG = "64 904F64 8110 804F40";

    private readonly HostProgram host = new();

    public void Dispose() => host.Dispose();

    [Theory]
    [EachFormat]
    public void A_bounce_from_a_cold_cache_agrees_with_render(PluginFormat format)
    {
        var project = new ArdourProject(host, Seconds, new ArdourTrack(format, Piece));
        host.Sandbox.Environment["CASIOEMU_CACHE"] = host.Sandbox.File("cold");

        Recording heard = project.Bounce();

        Assert.NotEmpty(Directory.GetFiles(host.Sandbox.File("cold")));
        Recording expected = Render(Piece);
        AreAlike(expected, heard);
        Assert.Equal(0, Pitch.Cents(heard.Between(0.1, 0.5).PitchHertz(440), expected.Between(0.1, 0.5).PitchHertz(440)), 0.1);
        Assert.Equal(expected.From(2.99).OnsetFrame(-50), heard.From(2.99).OnsetFrame(-50), 2.0);

        double e4 = Pitch.OfKey(64), pedalled = heard.Between(2, 2.25).DecibelsAt(e4);
        Assert.InRange(pedalled, -55, 0);
        Assert.InRange(heard.Between(2.75, 3).DecibelsAt(e4) - pedalled, Loudness.SilenceDecibels, -12);
    }

    /// <summary>Once in each format, and once with both libraries in one process.</summary>
    [Theory]
    [InlineData(PluginFormat.Lv2, PluginFormat.Lv2)]
    [InlineData(PluginFormat.Vst3, PluginFormat.Vst3)]
    [InlineData(PluginFormat.Lv2, PluginFormat.Vst3)]
    public void Two_tracks_keep_their_own_tones_and_tunings_when_the_project_is_opened_again(PluginFormat first, PluginFormat second)
    {
        var project = new ArdourProject(
            host,
            Seconds,
            new ArdourTrack(first, LowC, "Harpsichord", Sounds.Ips("tuning", "415.5")),
            new ArdourTrack(second, HighG, "Vibraphone", Sounds.Ips("tuning", "452")));

        Recording heard = project.Bounce();

        Recording low = Render(LowC, "harpsichord", "415.5"), high = Render(HighG, "vibraphone", "452");
        Recording both = low.Minus(high.Minus(high).Minus(high));
        AreAlike(both, heard);
        foreach (double hertz in (double[])[Pitch.OfKey(48) * 415.5 / 440, Pitch.OfKey(79) * 452 / 440])
        {
            Assert.Equal(0, Pitch.Cents(heard.Between(0.55, 0.95).PitchHertz(hertz, 30), hertz), 8.0);
        }
    }

    /// <summary>Ardour makes up for the latency that the plug-in reports, so the render is moved forward by it.</summary>
    private static Recording Render(string notes, string? tone = null, string tuning = "440")
    {
        var piano = new Instrument(Rig.Concert) { Choices = new() { Tone = tone } };
        piano.Set("tuning", tuning);
        Recording sound = piano.Hear(Song.Open(new MemoryStream(ArdourProject.MidiFile(notes))), Seconds + 1);
        return sound.Slice(piano.LatencyFrames..).Between(0, Seconds);
    }

    /// <summary>Not sample by sample: Ardour has played for a while by then, and the hall's slow drift has moved on.</summary>
    private static void AreAlike(Recording expected, Recording heard)
    {
        Assert.Equal(expected.Frames, heard.Frames);
        Assert.Equal(expected.OnsetFrame(-50), heard.OnsetFrame(-50), 2.0);
        Assert.Equal(1, heard.CentroidHertz() / expected.CentroidHertz(), 0.03);
        Assert.All(
            expected.EnvelopeDecibels(0.25).Zip(heard.EnvelopeDecibels(0.25)).Where(window => window.First > -45),
            window => Assert.Equal(window.First, window.Second, 1.0));
    }
}
