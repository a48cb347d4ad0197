using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

public sealed class MuteTests : ProgramTest
{
    private string TwoHands => Song(Staff.Notes(0, (0, 1, 43), (0, 1, 76)));

    [Theory]
    [InlineData("left", 76)]
    [InlineData("RIGHT", 43)]
    public void The_muted_hand_is_neither_heard_nor_transmitted(string hand, int otherKey)
    {
        Recording heard = Hear(TwoHands, "--mute", hand).Between(0.1, 0.4);
        Assert.Equal([otherKey], new[] { 43, 76 }.Where(key => heard.DecibelsAt(Pitch.OfKey(key)) > -50));
        Hear(TwoHands, "--mute", hand, "--keyboard", "--midi-out", At("out.mid"));
        Assert.Equal([$"90 {otherKey:X2} 64", $"80 {otherKey:X2} 40"], Messages("out.mid").Where(hex => hex[0] != 'B'));
    }

    [Fact]
    public void A_song_without_that_hand_gets_one_warning()
    {
        string song = Song(Staff.Line(0, 84));
        Assert.Contains("left hand", Assert.Single(Render(song, "--mute", "left").Succeeds().ErrorLines));
        Assert.Contains("left hand", Run("play", song, "--mute", "left", "--audio", "null", "--soundfont", Font).Errors);
    }

    [Fact]
    public void A_wrong_hand_is_refused_and_serve_has_no_hands()
    {
        Render(TwoHands, "--mute", "foot").FailsWith(2, "left, right");
        Run("serve", "--mute", "left").FailsWith(2, "--mute");
    }
}
