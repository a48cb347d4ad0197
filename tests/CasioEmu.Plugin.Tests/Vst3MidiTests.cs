using CasioEmu.Plugin.Vst3.Abi;
using static CasioEmu.Plugin.Tests.Support.Sounds;

namespace CasioEmu.Plugin.Tests;

/// <summary>VST3 takes MIDI apart. Each test holds what the plug-in makes of the pieces to the bytes that were meant.</summary>
public abstract class Vst3MidiTests
{
    private readonly Rig rig;

    private protected Vst3MidiTests(Rig rig) => this.rig = rig;

    [Theory]
    [InlineData("B05811 903C20 B05862 904020 B0587F 904320")]
    [InlineData("B05870 903C20 B15810 914020")]
    [InlineData("B00001 C005 903C64")]
    [InlineData("B06500 B06400 B0060C B02600 E07F7F 903C64")]
    [InlineData("B06500 B06400 B0060C B06500 B06402 B00645 B0657F B0647F E00060 903C64")]
    [InlineData("B06500 B06400 B0060C B06401 B00650 E00060 903C64")]
    [InlineData("B06500 B06400 B0060C B0657F B0647F B06500 B06402 B00645 B0657F B0647F E00060 903C64")]
    [InlineData("F07E7F0901F7 B00001 C005 B00740 903C64")]
    [InlineData("B07900 B00B40 B0407F 903C64 803C40")]
    [InlineData("903C64 B0427F")]
    [InlineData("903C64 803C40 903C30")]
    public void On_one_frame_messages_act_in_their_right_order(string messages)
    {
        Song song = Play((0.01, messages), (0.1, "803C40"));
        using Track track = rig.StartVst3();

        AreSame(rig.Library().Hear(song, 0.4), track.Hear(song, 0.4));
    }

    [Fact]
    public void A_pedal_that_goes_down_with_a_chord_does_not_catch_the_one_before()
    {
        Song song = Play((0, "903C64"), (0.1, "803C40 B0407F 904364"));
        using Track track = rig.StartVst3();

        AreSame(rig.Library().Hear(song, 0.5), track.Hear(song, 0.5));
    }

    [Fact]
    public void A_CC88_waits_for_its_note_across_blocks_and_serves_only_that_one()
    {
        Song song = Play((0, "B0587F"), (0.05, "903C20"), (0.1, "904020"));
        using Track track = rig.StartVst3();

        AreSame(rig.Library().Hear(song, 0.3), track.Hear(song, 0.3));
    }

    [Fact]
    public void Where_a_host_keeps_only_the_last_CC88_of_a_frame_the_last_note_gets_it()
    {
        using Vst3Track track = rig.StartVst3();
        track.MergesValues = true;

        Recording heard = track.Hear(Play((0, "B05811 903C20 B0587F 904020")), 0.3);

        AreSame(rig.Library().Hear(Play((0, "903C20 B0587F 904020")), 0.3), heard);
    }

    [Theory]
    [InlineData(32.5f / 127, "B05840 903C20")]
    [InlineData((32 + (1 / 128f)) / 127, "B05801 903C20")]
    [InlineData(1, "903C7F")]
    [InlineData(7, "903C7F")]
    public void A_float_velocity_gives_all_14_bits(float velocity, string meant)
    {
        using Vst3Track track = rig.StartVst3();
        track.Add(new BusEvent { Type = BusEventType.NoteOn, Pitch = 60, OnVelocity = velocity });

        AreSame(rig.Library().Hear(Play((0, meant)), 0.2), track.Hear(0.2));
    }

    [Fact]
    public void Controllers_bend_pressure_and_programs_reach_all_16_channels()
    {
        Song song = Play([.. Enumerable.Range(0, 16).Select(n =>
            (0.02 * n, $"C{n:X}{8 * n:X2} B{n:X}0A{8 * n:X2} E{n:X}01{8 * n:X2} D{n:X}{127 - n:X2} 9{n:X}{48 + n:X2}50"))]);
        using Track track = rig.StartVst3();

        AreSame(rig.Library().Hear(song, 0.6), track.Hear(song, 0.6));
    }

    [Fact]
    public void SysEx_is_taken_with_or_without_its_first_and_last_byte()
    {
        using Vst3Track track = rig.StartVst3();

        track.AddData(0, Smf.Bytes(Ips("tuning", "430"))[1..^1]);

        Assert.Equal("430.0", track.Ask("tuning"));
    }

    [Fact]
    public void A_block_with_20000_changes_loses_none_and_allocates_nothing()
    {
        Song song = Play([
            (0, "903C64"), .. Enumerable.Range(1, 10_000).Select(n => (n / 48_000.0, $"B00B{n % 128:X2} E000{n % 97:X2}"))]);
        using Track track = rig.StartVst3();
        track.Hear(song, 0.3, Track.MaxBlockFrames);
        using Track again = rig.StartVst3();
        again.PlayBlock(0);
        again.PlayBlock(64);
        long before = again.AudioThreadBytes;

        AreSame(rig.Library().Hear(song, 0.3), again.Hear(song, 0.3, Track.MaxBlockFrames));
        Assert.Equal(before, again.AudioThreadBytes);
    }

    [Fact]
    public void Events_that_make_no_sense_are_passed_over()
    {
        using Vst3Track track = rig.StartVst3();
        var note = new BusEvent { Type = BusEventType.NoteOn, Pitch = 60, OnVelocity = 100 / 127f };
        track.Add(note with { Channel = 16 });
        track.Add(note with { Pitch = -1 });
        track.Add(note with { Pitch = 64, OnVelocity = float.NaN });
        track.Add(note with { Type = (BusEventType)99 });
        track.Add(new BusEvent { Type = BusEventType.Data, DataSize = 5 });
        track.Add(0, id: 54_321, 1);
        track.Add(0, track.Plugin.ParameterOfController(0, 7), double.NaN);
        track.Add(note with { Frame = -5 });

        AreSame(rig.Library().Hear(Play((0, "903C64")), 0.2), track.Hear(0.2));
    }

    [Fact]
    public void When_the_host_stops_processing_no_note_hangs()
    {
        using Vst3Track track = rig.StartVst3();
        track.Set("hall", "Off");
        track.Hear(Play((0, "C013 B0407F 903C64")), 0.2);

        track.Plugin.SetProcessing(false);
        track.Plugin.SetProcessing(true);

        Assert.InRange(track.Hear(1).From(0.9).PeakDecibels(), Loudness.SilenceDecibels, -80);
    }
}
