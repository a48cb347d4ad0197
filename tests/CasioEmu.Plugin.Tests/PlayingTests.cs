using static CasioEmu.Plugin.Tests.Support.Sounds;

namespace CasioEmu.Plugin.Tests;

public abstract class PlayingTests
{
    private readonly Rig rig;

    private protected PlayingTests(Rig rig) => this.rig = rig;

    [Theory]
    [EachFormat(16_000)]
    [EachFormat(44_100)]
    [EachFormat(48_000)]
    [EachFormat(192_000)]
    public void A_new_instance_gives_the_samples_of_the_library(PluginFormat format, int rate)
    {
        using Track track = rig.Start(format, rate);
        Instrument library = rig.Library(new() { SampleRate = rate });

        AreSame(library.Hear(Medley, 1.2), track.Hear(Medley, 1.2));
        Assert.Equal(library.LatencyFrames, track.LatencyFrames);
    }

    [Theory]
    [EachFormat]
    public void No_block_size_changes_a_sample(PluginFormat format)
    {
        using Track even = rig.Start(format), odd = rig.Start(format);

        Assert.True(even.Hear(Medley, 1.2).IsIdenticalTo(odd.Hear(Medley, 1.2, 1, 0, 7, 63, 1025, 3, Track.MaxBlockFrames, 511)));
    }

    [Theory]
    [EachFormat]
    public void A_note_sounds_on_its_frame_plus_the_reported_latency(PluginFormat format)
    {
        using Track early = rig.Start(format), late = rig.Start(format);
        early.Send(0, [0x90, 69, 127]);
        late.Send(1001, [0x90, 69, 127]);

        int onset = early.Hear(0.05).OnsetFrame(-80);

        Assert.InRange(onset - early.LatencyFrames, 0, 48);
        Assert.Equal(onset + 1001, late.Hear(0.05).OnsetFrame(-80));
    }

    [Theory]
    [EachFormat]
    public void An_IPR_is_answered_on_its_frame(PluginFormat format)
    {
        using Track track = rig.Start(format);
        track.Send(777, Smf.Bytes("F0 44 17 03 7F 00 2A 03 0000 0000000000000000 0100 0000 0000 F7"));

        track.Hear(0.05);

        (long frame, byte[] reply) = Assert.Single(track.Replies);
        Assert.Equal(777, frame);
        Assert.Equal(Smf.Bytes("F0 44 17 03 7F 01 2A 03 0000 0000000000000000 0100 0000 0000 0004 F7"), reply);
    }

    [Theory]
    [EachFormat(8_000)]
    [EachFormat(384_000)]
    public void A_rate_that_the_library_does_not_take_is_refused(PluginFormat format, int rate) =>
        Assert.Throws<InvalidOperationException>(() => rig.Create(format, rate));

    [Theory]
    [EachFormat]
    public void A_second_bounce_equals_the_first_though_keys_and_pedal_were_left_down(PluginFormat format)
    {
        using Track track = rig.Start(format);
        Song song = Play((0, "903C64"), (0.1, "803C40"), (0.3, "B0407F 904364"));
        Recording first = track.Hear(song, 0.5);

        track.SetActive(false);
        track.SetActive(true);

        Assert.True(first.IsIdenticalTo(track.Hear(song, 0.5)));
    }

    [Theory]
    [EachFormat]
    public void Two_instances_do_not_hear_each_other(PluginFormat format)
    {
        using Track plain = rig.Start(format), other = rig.Start(format);
        other.Set("tone", "Harpsichord");
        other.Hear(Play((0, Ips("tuning", "430") + " B0407F 903064")), 0.1);

        AreSame(rig.Library().Hear(Medley, 1), plain.Hear(Medley, 1));
    }

    [Fact]
    public void Replies_that_do_not_fit_the_LV2_buffer_are_dropped_whole()
    {
        using var track = (Lv2Track)rig.Start(PluginFormat.Lv2);
        track.ReplyBytes = 140;

        track.Hear(Play((0, string.Join(' ', Enumerable.Repeat(Ipr("tuning"), 50)))), 0.01);

        Assert.Equal([27, 27], track.Replies.Select(reply => reply.Bytes.Length));
    }

    [Theory]
    [InlineData(float.NaN, "440.0")]
    [InlineData(float.PositiveInfinity, "465.9")]
    [InlineData(-1f, "415.5")]
    [InlineData(442.04f, "442.0")]
    public void An_LV2_port_outside_its_steps_counts_as_the_nearest(float value, string tuning)
    {
        using var track = (Lv2Track)rig.Start(PluginFormat.Lv2);

        track.SetPort(Track.ControlOf("tuning"), value);

        Assert.Equal(tuning, track.Ask("tuning"));
    }
}
