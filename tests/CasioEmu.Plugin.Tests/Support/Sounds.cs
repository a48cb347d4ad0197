namespace CasioEmu.Plugin.Tests.Support;

internal static class Sounds
{
    /// <summary>Another instruction set adds up in another order, and so differs by a little less than this.</summary>
    private const double SameDecibels = -90;

    /// <summary>Most of what a channel takes, in an order that VST3 keeps, with replies and a reset.</summary>
    public static Song Medley { get; } = Play(
        (0, "B05811 903C64 B05822 904050 B0587F 904301"),
        (0.1013, "B0407F"),
        (0.2007, "803C20 804040 B05805 804360"),
        (0.25, "B10001 C105 B10750 B10A10 914864"),
        (0.3, "B16500 B16400 B1060C E11234 D130 A14820 B10140"),
        (0.4001, "CF30 BF5D40 9F3764 992464"),
        (0.5, "F07F7F0403307FF7 B04030 B0437F 902870"),
        (0.6, "B04000 B0427F"),
        (0.7, "802840 BF7B00 B17800"),
        (0.8, "F07E7F0901F7 90457F"),
        (0.9, "804540"));

    /// <summary>Each step is a time in seconds, and messages in hexadecimal with spaces between them.</summary>
    public static Song Play(params (double Seconds, string Messages)[] steps) => new(
        steps.SelectMany(step => step.Messages.Split(' ').Select(hex => new TimedMessage(step.Seconds, Smf.Bytes(hex)))));

    public static string Ips(string name, string value) =>
        Convert.ToHexString(Setting(name).Ips(Setting(name).Parse(value)));

    public static string Ipr(string name) => Convert.ToHexString(Setting(name).Ipr());

    public static void Send(this Track track, string messages) => track.Send(Play((0, messages)));

    public static Recording Hear(this Track track, double seconds, params int[] blockFrames) =>
        Recording.FromInterleaved(track.Play(seconds, blockFrames), track.SampleRate);

    public static Recording Hear(this Track track, Song song, double seconds, params int[] blockFrames)
    {
        track.Send(song);
        return track.Hear(seconds, blockFrames);
    }

    /// <summary>What <c>casioemu render</c> gives, but with no keys lifted at the song's end.</summary>
    public static Recording Hear(this Instrument piano, Song song, double seconds) => Recording.FromInterleaved(
        new Song(song.Messages, seconds).Render(piano, new RenderOptions { TailSeconds = 0 }), piano.Options.SampleRate);

    /// <summary>A setting, as the instrument answers a request for it.</summary>
    public static string? Ask(this Track track, string name)
    {
        track.Replies.Clear();
        track.Send(Ipr(name));
        track.PlayBlock(64);
        return track.Replies is [var (_, bytes)]
            ? Setting(name).Format(bytes[24..^1].Select((part, place) => part << (7 * place)).Sum())
            : null;
    }

    /// <summary>Plays live until another thread has done its part.</summary>
    public static void PlayUntil(this Track track, Func<bool> hasHappened) => Patiently.Until(
        () =>
        {
            track.PlayBlock(64);
            return hasHappened();
        },
        "the plug-in",
        () => track.Status);

    public static void AreSame(Recording expected, Recording heard)
    {
        Assert.InRange(expected.PeakDecibels(), -50, 0);
        Assert.InRange(heard.Minus(expected).PeakDecibels(), Loudness.SilenceDecibels, SameDecibels);
    }

    private static PianoParameter Setting(string name) => PianoModel.All[0].GetParameter(name);
}
