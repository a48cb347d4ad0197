using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

/// <summary>
/// Checks the instrument against the manuals and docs/assumptions.md. Most tests play one model of each family, and
/// <see cref="ModelTests"/> shows that the others answer as that one does.
/// </summary>
public abstract class ConformanceSuite(SoundEngine engine) : EngineSuite(engine)
{
    protected const string Celviano = "gp-510bp", Cdp = "cdp-s160";

    public static TheoryData<string> Families => [Celviano, Cdp];

    public static TheoryData<string> EachManual => [Celviano, "gp-300", "ap-710", Cdp];

    public static TheoryData<string> EachCelviano => [.. Manuals.Celvianos];

    public static TheoryData<string> EachModel => [.. Manuals.Models];

    /// <summary>Each family, with the message that selects a piano tone or a melody tone.</summary>
    public static MatrixTheoryData<string, string> PianoAndStrings => new([Celviano, Cdp], ["", Strings]);

    /// <summary>The first tenth of a second of a dry A4, struck after some messages. It holds whole cycles, so its level is exact.</summary>
    private protected Recording A4After(string messages, string model = Celviano) => Dry(model).Send(messages).Send(A4On).Listen(0.1);

    /// <summary>What sounds of a dry A4 after it has been held for a while and then these messages came.</summary>
    private protected Recording A4Then(string messages, string model = Celviano, double seconds = 0.4, string before = "") =>
        Dry(model).Send(before).Send(A4On).Wait(0.05).Send(messages).Listen(seconds);

    /// <summary>A short note on a tone without effects of its own, in the full sound, and its tail.</summary>
    private protected Recording Staccato(string messages, string model = Celviano, double seconds = 0.5)
    {
        Player player = Full(model, TestFont.Rich).Send(Strings).Send(messages).Send(A4On);
        return player.Listen(0.1).Then(player.Send("B0 78 00").Listen(seconds - 0.1));
    }
}
