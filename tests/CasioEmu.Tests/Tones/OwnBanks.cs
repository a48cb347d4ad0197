namespace CasioEmu.Tests.Tones;

/// <summary>Plays single notes on our two banks, which are loaded once.</summary>
internal static class OwnBanks
{
    /// <summary>The Bank Select of Hamburg Grand.</summary>
    public const int HamburgBank = 3;

    private static readonly Lazy<SoundBank> Builtin = new(() => SoundBank.Open("builtin"));

    private static readonly Lazy<SoundBank> Concert = new(() =>
    {
        SharedCache.NeedConcert();
        return SoundBank.Open("concert");
    });

    private static readonly Lazy<SoundBank> ConcertOnVector = new(() =>
    {
        SharedCache.NeedConcert();
        return SoundBank.Open("concert", SoundEngine.Vector);
    });

    public static SoundBank ConcertOn(SoundEngine engine) => (engine == SoundEngine.Vector ? ConcertOnVector : Concert).Value;

    public static SoundBank Named(string name) => (name == "concert" ? Concert : Builtin).Value;

    public static Player Dry(string bank) => new(Named(bank), new InstrumentOptions { Dry = true });

    /// <summary>The voicings and DSP effects, with no hall to carry one note into the next.</summary>
    public static Player Voiced(string bank, string model = "gp-510bp") =>
        new Player(Named(bank), new InstrumentOptions { Model = model }).Send("B0 5B 00 B9 5B 00");

    public static Player Select(this Player player, int bank, int program) => player.Send($"B0 00 {bank:X2} C0 {program:X2}");

    /// <summary>From each value to the next.</summary>
    public static double[] Steps(this IReadOnlyList<double> values) => [.. values.Zip(values.Skip(1), (from, to) => to - from)];

    /// <summary>Holds a key for a time, and then silences the part.</summary>
    public static Recording Strike(this Player player, int key, int velocity, double seconds, int channel = 0)
    {
        Recording audio = player.Send($"9{channel:X} {key:X2} {velocity:X2}").Listen(seconds);
        player.Send($"8{channel:X} {key:X2} 40 B{channel:X} 78 00").Wait(0.04);
        return audio;
    }
}
