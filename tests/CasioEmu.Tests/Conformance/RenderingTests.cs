using CasioEmu.Files.Text;
using NAudio.Wave;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class RenderingTests(SoundEngine engine) : ConformanceSuite(engine)
{
    public static MatrixTheoryData<string, bool> DryAndFull => new([Celviano, Cdp], [true, false]);

    [Theory, InlineData(true), InlineData(false)]
    public void A_note_starts_on_its_frame_after_the_stated_latency(bool dry)
    {
        foreach (int frame in (int[])[0, 1, 63, 64, 65, 1001])
        {
            Player player = With(new() { Dry = dry }).Send(Strings);
            Recording audio = player.ListenFrames(frame).Then(player.Send(A4On).Listen(0.01));
            Assert.Equal(frame + player.Instrument.LatencyFrames, audio.OnsetFrame());
            Assert.InRange(player.Instrument.LatencyFrames, 0, dry ? 0 : 72);
        }
    }

    [Fact]
    public void A_note_has_the_same_samples_whichever_frame_it_starts_on()
    {
        Player player = Dry(font: TestFont.Rich);
        player.ListenFrames(37);
        Hear.Same(Dry(font: TestFont.Rich).Send(A4On).Listen(0.1), player.Send(A4On).Listen(0.1));
    }

    [Theory, InlineData("", A4Off), InlineData("", "B0 07 00"), InlineData("", "B0 0A 00"), InlineData("", "B0 78 00")]
    [InlineData($"{PedalDown} {A4Off}", PedalUp), InlineData("", "90 51 64")]
    public void A_change_of_level_starts_on_its_frame(string before, string message)
    {
        Recording Play(string change)
        {
            Player player = Dry().Send($"{A4On} {before}");
            return player.ListenFrames(4811).Then(player.Send(change).Listen(0.01));
        }

        Assert.InRange(Play(message).Minus(Play("")).OnsetFrame(), 4811, 4813);
    }

    [Theory, InlineData(Celviano, BendFullyDown), InlineData(Cdp, "B0 4A 00"), InlineData(Celviano, "F0 7F 7F 04 01 00 00 F7")]
    public void Any_other_change_starts_within_64_frames_and_never_early(string model, string message)
    {
        Recording Play(string change)
        {
            Player player = Dry(model, TestFont.Rich).Send(A4On);
            return player.ListenFrames(4811).Then(player.Send(change).Listen(0.01));
        }

        Assert.InRange(Play(message).Minus(Play("")).OnsetFrame(), 4811, 4811 + 64);
    }

    [Theory, MemberData(nameof(DryAndFull))]
    public void Block_size_never_changes_a_sample(string model, bool dry) => Sequence.Of(800).ForSeeds(1, sequence =>
    {
        var random = new Random(1);
        Recording Play(Func<int>? blockFrames) =>
            sequence.PlayOn(With(new() { Model = model, Dry = dry, Headphones = true }, TestFont.Rich), blockFrames);
        Recording whole = Play(null);
        Assert.All((Func<int>[])[() => 1, () => 7, () => 64, () => random.Next(1, 200)], size => Hear.Same(whole, Play(size)));
    });

    [Fact]
    public void Block_size_never_changes_how_the_effects_fall_asleep_and_wake()
    {
        byte[] chord = [0xB0, 0x5D, 0x40, 0xB0, 0x40, 0x7F, 0x90, 0x3C, 0x70, 0x60, 0x50], end = [0xB0, 0x40, 0x00, 0x78, 0x00];
        var sequence = new Sequence([(chord, 3001), (end, 100_003), (chord, 2003), (end, 5001)]);
        Recording Play(Func<int>? blockFrames) =>
            sequence.PlayOn(With(new() { SampleRate = 22_050 }, TestFont.Rich).Set("hall-simulator", "room"), blockFrames);
        Hear.Same(Play(null), Play(() => 37));
    }

    [Theory, MemberData(nameof(DryAndFull))]
    public void Sending_and_rendering_allocate_nothing_after_warm_up(string model, bool dry)
    {
        // Another instrument does the warming up, so nothing that this one leaves for later can hide.
        Sequence sequence = Sequence.Seeded(5, count: 2500);
        float[] stereo = new float[2 * sequence.Frames];
        long BytesAllocated()
        {
            var instrument = new Instrument(TestFont.Rich.On(Engine), new() { Model = model, Dry = dry, Headphones = true });
            instrument.Transmitted += (_, _) => { };
            Func<int> blockFrames = () => 128;
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int key = 0; key < 400; key++)
            {
                instrument.TryPost([(byte)(0x90 + (key % 16)), (byte)(key % 128), 0x40], frame: key);
            }

            sequence.PlayOn(instrument, stereo, blockFrames);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        BytesAllocated();
        Assert.Equal(0, BytesAllocated());
    }

    [Fact]
    public void Posted_bytes_sound_as_if_sent_on_their_frame()
    {
        Sequence sequence = Sequence.Seeded(6, count: 500);
        Player player = Full(font: TestFont.Rich);
        long frame = 0;
        foreach ((byte[] message, int frames) in sequence.Steps)
        {
            Assert.True(player.Instrument.TryPost(message, frame));
            frame += frames;
        }

        Hear.Same(sequence.PlayOn(Full(font: TestFont.Rich)), player.ListenFrames(sequence.Frames));
    }

    [Fact]
    public void Bytes_posted_for_a_past_frame_act_at_once_and_never_mix_with_a_message_being_sent()
    {
        Player player = Dry().Wait(0.1).Send("91 3C");
        player.Instrument.TryPost([0x90, 0x45, 0x64]);
        Assert.Equal(0, player.Listen(0.01).OnsetFrame());
        Hear.Keys([60, 69], player.Send("64").Listen(0.2), among: [60, 69]);
    }

    [Fact]
    public void A_full_queue_refuses_a_post_loses_none_that_it_took_and_recovers()
    {
        Player player = Dry();
        byte[] request = HexText.Parse(Ipr(Spec, 0x01));
        int taken = Enumerable.Range(0, 100_000).TakeWhile(_ => player.Instrument.TryPost(request)).Count();
        Assert.InRange(taken, 1000, 99_999);
        Assert.Equal(taken, player.Wait(0.001).Transmitted.Count);
        Assert.True(player.Instrument.TryPost(request));
    }

    [Fact]
    public async Task Several_threads_can_post_while_one_renders()
    {
        const int PerThread = 500;
        Player player = Dry();
        Task Post(int id) => Task.Run(() =>
        {
            byte[] request = HexText.Parse(Ipr(Spec, id));
            Assert.All(Enumerable.Range(0, PerThread), _ => Assert.True(player.Instrument.TryPost(request)));
        });
        Task posting = Task.WhenAll(Post(0x20), Post(0x21), Post(0x23));
        while (!posting.IsCompleted)
        {
            player.ListenFrames(16);
            await Task.Yield();
        }

        await posting;
        Assert.Equal(
            [PerThread, PerThread, PerThread],
            player.Wait(0.001).TakeTransmitted().CountBy(reply => reply).Select(count => count.Value));
    }

    [Fact]
    public void The_instrument_is_an_endless_stereo_sample_provider()
    {
        Instrument instrument = Dry().Send(A4On).Instrument;
        float[] buffer = new float[9601];
        Assert.Equal(WaveFormat.CreateIeeeFloatWaveFormat(48_000, 2), instrument.WaveFormat);
        Assert.Equal(9600, ((ISampleProvider)instrument).Read(buffer));
        Assert.Equal(4800, instrument.Frame);
        Hear.Same(A4After(""), Recording.FromInterleaved(buffer, 48_000));
    }

    [Theory, InlineData(16_000), InlineData(44_100), InlineData(192_000)]
    public void Pitch_level_and_times_are_the_same_at_any_sample_rate(int rate)
    {
        Player player = With(new() { SampleRate = rate, Dry = true }).Send($"FE {A4On}");
        Recording audio = player.Listen(0.6);
        Hear.Cents(0, audio.Between(0, 0.1));
        Hear.Level(A4After(""), audio.Between(0, 0.1));

        // The fall counts from the steady level, and not from the filter's overshoot at the start.
        Assert.Equal(0.3 + A4Then(A4Off).SecondsToFall(), audio.From(0.1).SecondsToFall(), 0.005);
    }

    [Fact]
    public void Gain_scales_the_output() =>
        Hear.Level(A4After(""), With(new() { Dry = true, GainDecibels = -7.5 }).Send(A4On).Listen(0.1), -7.5);

    // Arithmetic on denormal numbers is what would raise the load, and a sleeping effect does none.
    [Fact]
    public void A_tail_ends_in_exact_silence_without_passing_through_denormals()
    {
        Player player = With(new() { SampleRate = 16_000 }, TestFont.Rich).Send($"B0 5B 7F B0 5D 7F {PedalDown} {A4On}").Wait(0.1);
        Assert.False(player.Instrument.IsSilent);
        Recording tail = player.Send($"{A4Off} {PedalUp}").Listen(8);
        Assert.True(player.Instrument.IsSilent);
        Assert.DoesNotContain(tail.Left.ToArray(), float.IsSubnormal);
        Assert.Equal(-1, tail.From(7.9).OnsetFrame());
    }

    public sealed class OnMelty() : RenderingTests(SoundEngine.Melty);

    public sealed class OnVector() : RenderingTests(SoundEngine.Vector);
}
