namespace CasioEmu.Tests.Sound;

/// <summary>Instruments on the builtin bank, whose notes have the attack, partials and decay of real ones.</summary>
internal static class Studio
{
    // These tests make thousands of instruments, and one on this engine is made five times as fast.
    private static readonly SoundBank Builtin = SoundBank.Open("builtin", SoundEngine.Vector);

    /// <summary>Each setting is written as on the command line: <c>hall=room</c>.</summary>
    public static Player Open(InstrumentOptions options, params string[] settings) =>
        settings.Select(text => text.Split('='))
            .Aggregate(new Player(Builtin, options), (player, pair) => player.Set(pair[0], pair[1]));

    /// <summary>Sends bytes to MIDI IN, and returns what follows.</summary>
    public static Recording Play(this Player player, double seconds, params byte[] bytes)
    {
        player.Instrument.Send(bytes);
        return player.Listen(seconds);
    }
}
