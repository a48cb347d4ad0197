using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;
using CasioEmu.Tests.Performance;
using static CasioEmu.TestKit.Staff;
using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Practising;

public class MutedHandTests
{
    private static readonly string[] Trio = [Line(0, 72), Line(0, 48), "00 C1 28" + Line(1, 81)];

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(MutedHands.None, true, true)]
    [InlineData(MutedHands.Left, false, true)]
    [InlineData(MutedHands.Right, true, false)]
    [InlineData(MutedHands.Both, false, false)]
    public void A_render_leaves_out_the_chosen_hands_and_keeps_other_instruments(MutedHands mute, bool left, bool right)
    {
        Instrument piano = Piano().Instrument;
        piano.Choices = new() { Mute = mute };
        Recording heard = Recording.FromInterleaved(SongOf(Trio).Render(piano, cancellation: Cancellation), 48_000).Between(0, 0.4);
        Assert.Equal([left, right, true], [heard.Sounds(48), heard.Sounds(72), heard.Sounds(81)]);
    }

    [Fact]
    public void On_the_keyboard_a_muted_hand_is_not_transmitted()
    {
        Player piano = Piano();
        piano.Instrument.Choices = new() { Mute = MutedHands.Left };
        SongOf(Trio[..2]).Render(piano.Instrument, new() { OnKeyboard = true }, cancellation: Cancellation);
        Assert.Equal(["90 48 64", "80 48 40"], piano.TakeTransmitted().Where(hex => hex[0] != 'B'));
    }

    [Fact]
    public void Muting_a_song_without_a_piano_gets_a_warning()
    {
        Instrument piano = Piano().Instrument;
        piano.Choices = new() { Mute = MutedHands.Left };
        RenderResult result = SongOf(Trio[2], "00 C2 21" + Line(2, 36)).RenderInBlocks(piano, _ => { }, cancellation: Cancellation);
        Assert.Contains("no piano part", Assert.Single(result.Warnings));
    }

    [Fact]
    public void The_choice_is_saved_with_the_state_and_checked()
    {
        Instrument piano = Piano().Instrument, other = Piano().Instrument;
        piano.Choices = new() { Mute = MutedHands.Right };
        other.LoadState(piano.SaveState());
        Assert.Equal(MutedHands.Right, other.Choices.Mute);
        Assert.Throws<InvalidDataException>(() => other.LoadState(piano.SaveState().Replace("\"right\"", "\"foot\"")));
        Assert.Throws<ArgumentException>(() => piano.Choices = new() { Mute = (MutedHands)4 });
    }

    [Fact]
    public void Muting_a_hand_lifts_its_keys_alone_and_its_late_Note_Off_spares_the_other_hands_unison()
    {
        Player piano = Piano().Open(Notes(0, (0, 9, 84), (1, 8, 60)), Notes(0, (0, 9, 48), (0, 2, 60)));
        Recording heard = piano.Do(Command.PlaySong).Wait(0.1).Do(Command.MuteHands(Hands.Left)).Wait(2).Listen(0.3);
        Assert.Equal([false, true, true], [heard.Sounds(48), heard.Sounds(60), heard.Sounds(84)]);
    }

    private static Song SongOf(params string[] tracks) => CasioEmu.Song.Open(new MemoryStream(Smf.Song(tracks)));
}
