using CasioEmu.Banks.Format;
using CsCheck;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class PropertyTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private static readonly string AllSoundOff = "F7 " + string.Join(' ', Enumerable.Range(0, 16).Select(channel => $"B{channel:X} 78 00"));

    [Theory, MemberData(nameof(EachModel))]
    public void Any_messages_keep_the_output_finite_and_four_lines_at_most_and_end_in_silence(string model)
    {
        Gen<(Sequence[], bool, int)> inputs = Gen.Select(Sequence.Of(60).Array[8], Gen.Bool, Gen.OneOf(16_000, 22_050));
        inputs.ForSeeds(2, stream: Array.IndexOf(Manuals.Models, model), assert: input =>
        {
            (Sequence[] stretches, bool dry, int rate) = input;
            Player player = With(new() { Model = model, Dry = dry, SampleRate = rate, Headphones = true }, TestFont.Rich);
            foreach (Sequence stretch in stretches)
            {
                Assert.InRange(stretch.PlayOn(player).PeakDecibels(), double.NegativeInfinity, dry ? 60 : 0);
                Assert.InRange(player.Instrument.GetParts().Sum(part => part.DspLines), 0, Manuals.IsCdp(model) ? 0 : 4);
            }

            // A resonant filter rings for a moment, and the longest hall for many seconds.
            player.Send(AllSoundOff).Wait(0.2);
            for (int seconds = 0; !dry && seconds < 60 && !player.Instrument.IsSilent; seconds++)
            {
                player.Wait(1);
            }

            Assert.Equal(-1, player.Listen(0.05).OnsetFrame());
            Assert.True(player.Instrument.IsSilent);
        });
    }

    [Theory, MemberData(nameof(Families))]
    public void After_any_messages_releasing_keys_and_pedals_ends_every_note(string model) => Sequence.Of(800).ForSeeds(3, sequence =>
    {
        Player player = With(new() { Model = model, Dry = true, SampleRate = 16_000 });
        sequence.PlayOn(player);
        player.Send("F7 " + string.Join(' ', Enumerable.Range(0, 16).Select(channel => $"B{channel:X} 7B 00 79 00"))).Wait(5);
        Assert.True(player.Instrument.IsSilent);
    });

    [Fact]
    public void After_any_messages_a_reset_and_the_default_parameters_give_the_power_on_sound() => Sequence.Of(500).ForSeeds(4, sequence =>
    {
        string defaults = string.Join(' ', Manuals.ParametersOf(Celviano).Select(row => row.Ips(row.Default)));
        Recording Play(Player player) => player.Send($"F7 {defaults} {GmSystemOn}").Wait(0.5).Send($"{A4On} 91 3C 50 99 30 40").Listen(0.1);
        Player used = Dry(font: TestFont.Rich);
        sequence.Without(bytes => bytes.Contains((byte)0xFE)).PlayOn(used);
        Hear.Same(Play(Dry(font: TestFont.Rich)), Play(used));
    });

    [Fact]
    public void An_hour_of_dense_playing_on_all_channels_allocates_nothing_and_leaves_no_note_stuck()
    {
        const int Rate = 16_000, StepsPerSecond = 25, WarmUpSteps = 60 * StepsPerSecond, Steps = 3600 * StepsPerSecond;
        var instrument = new Instrument(
            TestFont.Of(zone => zone.Seconds(Generator.VolEnvRelease, 0.05)).On(Engine),
            new() { SampleRate = Rate, Dry = true });
        var band = new Band(instrument);
        float[] stereo = new float[2 * Rate / StepsPerSecond];
        long allocated = 0;
        int silentSteps = 0;
        for (int step = 0; step < Steps; step++)
        {
            allocated = step == WarmUpSteps ? GC.GetAllocatedBytesForCurrentThread() : allocated;
            band.Step();
            instrument.Render(stereo);
            silentSteps += stereo.AsSpan().ContainsAnyExcept(0f) ? 0 : 1;
        }

        Assert.Equal(allocated, GC.GetAllocatedBytesForCurrentThread());
        Assert.InRange(silentSteps, 0, 1);
        band.Stop();
        instrument.Render(new float[2 * Rate]);
        Assert.True(instrument.IsSilent);
    }

    public sealed class OnMelty() : PropertyTests(SoundEngine.Melty);

    public sealed class OnVector() : PropertyTests(SoundEngine.Vector);
}
