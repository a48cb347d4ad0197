using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Queues;
using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Performance;

public sealed class RecorderTests
{
    [Fact]
    public void A_take_plays_back_sample_for_sample_with_14_bit_velocity_and_half_pedal()
    {
        Player piano = Piano().Set("hammer-response", "off").Do(Command.ArmRecorder(0)).Wait(0.8);
        Recording played = piano.Keys("B0 58 55", "90 45 20", "B0 40 3A").Listen(0.2).Then(piano.Keys("B0 58 11", "80 45 70").Listen(0.4));
        Keep(piano.Keys("B0 40 00").Wait(1).Do(Command.StopRecorder));
        Assert.True(piano.Do(Command.PlayRecorder).Listen(0.6).IsIdenticalTo(played));
    }

    [Theory]
    [InlineData("gp-510bp")]
    [InlineData("gp-300")]
    [InlineData("ap-710")]
    public void A_Celviano_plays_track_1_on_A05_to_A07_and_track_2_on_A15_and_sends_channels_5_to_7_and_4(string model)
    {
        Player piano = Piano(model).Set("tone", "17").Set("layer", "19").Set("split", "25");
        Keep(piano.Do(Command.ArmRecorder(0)).Keys("90 30 50", "90 48 50").Wait(0.5).Do(Command.StopRecorder).Keys("80 30 40", "80 48 40"));
        Keep(piano.Set("tone", "21").Do(Command.ArmRecorder(1)).Keys("90 32 50").Wait(0.5).Keys("80 32 40").Do(Command.StopRecorder));

        string[] sent = piano.Set("tone", "1").Hush().Do(Command.PlayRecorder).Wait(1).TakeTransmitted();
        Assert.Equal(["96 30 50", "94 48 50", "95 48 50", "93 32 50"], sent.Where(hex => hex[0] == '9'));
        Assert.Equal(4, sent.Count(hex => hex[0] == '8'));
        Assert.Equal(
            ["Harpsichord", "Strings 1", "Acoustic Bass", "Pipe Organ"],
            new[] { "A05", "A06", "A07", "A15" }.Select(name => piano.Part(name).Tone));
        Assert.Equal(RecorderState.Idle, piano.Look().Recorder.State);
    }

    [Theory]
    [InlineData("cdp-s160")]
    [InlineData("ep-s130")]
    public void A_CDP_has_one_track_on_A04_and_does_not_send_it(string model)
    {
        Player piano = Piano(model).Set("tone", "7");
        Assert.Equal(RecorderState.Idle, piano.Do(Command.ArmRecorder(1)).Look().Recorder.State);
        Keep(piano.Do(Command.ArmRecorder(0)).Keys("90 45 50").Wait(0.5).Keys("80 45 40").Do(Command.StopRecorder).Wait(1));
        Assert.True(piano.Hush().Do(Command.PlayRecorder).Listen(0.4).Sounds(69));
        Assert.Equal("Harpsichord", piano.Part("A04").Tone);
        Assert.Empty(piano.Wait(1).TakeTransmitted());
    }

    [Fact]
    public void The_CDP_S110_has_no_recorder() =>
        Assert.Equal(RecorderState.Idle, Piano("cdp-s110").Do(Command.ArmRecorder(0)).Keys("90 45 50").Look().Recorder.State);

    [Fact]
    public void One_track_plays_while_the_other_is_recorded_and_stopping_ends_its_notes()
    {
        Player piano = Piano().Do(Command.LoadTrack(0, Song(9, (0.1, "B0 40 7F"), (0.1, "90 45 64"))), Command.ArmRecorder(1)).Wait(0.5);
        Assert.True(piano.Keys("90 3C 40", "80 3C 40").Wait(0.5).Listen(0.2).Sounds(69));
        Assert.Equal(["84 45 40", "B4 40 00"], piano.Hush().Do(Command.StopRecorder).TakeTransmitted());
        Assert.True(piano.Wait(0.6).Instrument.IsSilent);
    }

    /// <summary>Hands what the recorder has taken back to the instrument, as its track.</summary>
    private static void Keep(Player piano)
    {
        (var take, int track, MessageQueue taken) = (new MidiSongBuilder(), 0, piano.Instrument.Taken);
        for (; taken.TryPeek(out long microseconds, out ReadOnlySpan<byte> bytes, out int tag); taken.Dequeue())
        {
            switch ((TakeEntry)tag)
            {
                case TakeEntry.Started:
                    track = bytes[0];
                    break;
                case TakeEntry.Message:
                    take.Add(microseconds / 1e6, bytes);
                    break;
                case TakeEntry.Stopped:
                    piano.Do(Command.LoadTrack(track, take.Build(microseconds / 1e6)));
                    break;
            }
        }
    }
}
