using CasioEmu.Banks.Format;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class PolyphonyTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private static readonly int[] MelodicChannels = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15];

    // Unisons struck together add up in phase, so the level counts them.
    [Theory, MemberData(nameof(EachModel))]
    public void The_full_polyphony_sounds_at_once_and_no_more(string model)
    {
        int polyphony = Manuals.IsCdp(model) ? 64 : 256;
        Player player = Dry(model);
        Recording one = player.Send("90 45 10").Listen(0.1);
        Recording all = player.Send(Unisons(polyphony - 1)).Listen(0.1);
        Hear.Level(one, all, 20 * Math.Log10(polyphony), within: 0.015);
        Hear.Level(all, player.Send(Unisons(8)).Wait(0.025).Listen(0.1), within: 0.015);
    }

    [Theory, InlineData(Celviano, 256), InlineData(Cdp, 64)]
    public void With_all_notes_under_the_pedal_a_new_one_sounds_and_the_quietest_fades_without_a_click(string model, int polyphony)
    {
        // The quiet note is neither the oldest nor the newest, and a slow attack keeps the new one from being a step itself.
        Player player = Dry(model, TestFont.Of(zone => zone.Seconds(Generator.VolEnvAttack, 0.02)));
        player.Send(string.Join(' ', MelodicChannels.Select(channel => $"B{channel:X} 40 7F B{channel:X} 07 7F")));
        for (int note = 0; note < polyphony; note++)
        {
            (int channel, int key) = (MelodicChannels[note % 15], note == polyphony / 2 ? 81 : 36 + (note / 15));
            player.Send($"9{channel:X} {key:X2} {(key == 81 ? 0x30 : 0x7F):X2} 8{channel:X} {key:X2} 40");
        }

        Recording before = player.Wait(0.1).Listen(0.3);
        Recording after = player.Send("90 4C 64").Listen(0.35);
        Hear.Keys([81], before, among: [76, 81]);
        Hear.Keys([76], after.From(0.05), among: [76, 81]);
        Hear.NoClick(before.Then(after));
    }

    [Fact]
    public void A_stolen_note_fades_rather_than_stops()
    {
        Recording Play(string last) => Dry(Cdp).Send($"B9 07 00 90 5D 08 {Unisons(63)}").Wait(0.1).Send(last).Listen(0.05);

        // The thief is on a muted part, so the difference is the stolen note's loss alone.
        Recording lost = Play("").Minus(Play("99 45 64"));
        Assert.InRange(lost.OnsetFrame(lost.PeakDecibels() - 6) / (double)lost.SampleRate, 0.001, 0.02);
    }

    [Fact]
    public void A_reused_note_keeps_no_old_state()
    {
        Player used = Dry(Cdp, TestFont.Rich).Send("B1 49 70 B1 48 7F B1 43 7F B1 01 7F E1 00 00 B1 05 70 B1 41 7F B1 40 30 C1 30");
        for (int note = 0; note < 400; note++)
        {
            used.Send($"91 {30 + (note % 60):X2} 20 99 2E 20").Wait(0.002).Send($"81 {30 + (note % 60):X2} 01");
        }

        used.Send("B1 78 00 B9 78 00").Wait(0.2);
        Recording Play(Player player) => player.Send($"{A4On} 90 3C 50").Listen(0.1).Then(player.Send(A4Off).Listen(0.2));
        Hear.Same(Play(Dry(Cdp, TestFont.Rich).Wait(1)), Play(used));
    }

    [Theory, MemberData(nameof(Families))]
    public void A_dense_fortissimo_does_not_clip(string model)
    {
        Player player = Full(model, TestFont.Rich).Send($"B0 07 7F B0 5B 7F {PedalDown}");
        string everyKey = string.Join(' ', Enumerable.Range(21, 88).Select(key => $"90 {key:X2} 7F 80 {key:X2} 40"));
        Assert.All(Enumerable.Range(0, 3), _ => Assert.InRange(player.Send(everyKey).Listen(0.2).PeakDecibels(), -12, 0));
    }

    private static string Unisons(int count) =>
        string.Join(' ', Enumerable.Range(0, count).Select(note => $"9{MelodicChannels[note % 15]:X} 45 10"));

    public sealed class OnMelty() : PolyphonyTests(SoundEngine.Melty);

    public sealed class OnVector() : PolyphonyTests(SoundEngine.Vector);
}
