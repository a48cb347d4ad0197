using System.Runtime.InteropServices;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Media.Imaging;
using Avalonia.Platform;
using CasioEmu.Desktop.Controls;
using CasioEmu.Desktop.ViewModels;
using CasioEmu.Devices.RealTime;
using CasioEmu.FrontPanel;
using static CasioEmu.Desktop.Tests.Support.Pieces;

namespace CasioEmu.Desktop.Tests;

public sealed class PracticeTests
{
    private const PhysicalKey E4 = PhysicalKey.E, F4 = PhysicalKey.R, C4 = PhysicalKey.Q;

    [AvaloniaFact]
    public void Waiting_lights_the_key_to_play_shows_a_wrong_one_and_goes_on_with_the_right_one()
    {
        using Desk desk = Practising();
        desk.Click("Wait for me", "Play the song").Run(2);
        Assert.Equal([64], desk.KeysLit(KeyLight.AwaitedRight));
        Assert.Contains("Play  E4", desk.Texts);
        desk.Down(C4).Run();
        Assert.Equal([60], desk.KeysLit(KeyLight.Wrong));
        Assert.True(desk.Up(C4).Down(E4).Run(1).From(0.6).Has(48));
        Assert.Equal([65], desk.KeysLit(KeyLight.AwaitedRight));
        Assert.Equal([48], desk.KeysLit(KeyLight.Other));
        Assert.Equal(0.5, desk.Piano.Song.ExactSeconds, 1e-6);
    }

    [AvaloniaFact]
    public void With_transpose_the_notes_move_to_the_keys_that_sound_them()
    {
        using Desk desk = Practising();
        desk.Instrument.Set("transpose", "-1");
        desk.Click("Wait for me", "Play the song").Run(0.3);
        Assert.Equal([65], desk.KeysLit(KeyLight.AwaitedRight));
        desk.Tap(F4).Run(2);
        Assert.Equal([66], desk.KeysLit(KeyLight.AwaitedRight));
        Assert.Contains("Play  G♭4", desk.Texts);
    }

    [AvaloniaFact]
    public void With_only_the_computers_keys_the_song_plays_what_they_cannot_reach()
    {
        using Desk desk = Practising();
        desk.Finish(desk.Devices.SetRouteAsync(FakeDevices.KeyboardName, InputRoute.Off));
        desk.Tap(PhysicalKey.PageUp).Click("I play the left hand", "I play the right hand", "Wait for me");
        Assert.True(desk.Click("Play the song").Down(PhysicalKey.C).Run(0.4).Has(48));
    }

    [AvaloniaFact]
    public void A_keyboards_size_is_found_by_playing_its_ends()
    {
        using Desk desk = Practising();
        desk.Click("Setup", "Find by playing").Tap(PhysicalKey.Z).Tap(PhysicalKey.I).Click("Wait for me");
        Assert.Equal("25 keys, C3 to C5", desk.Find<ComboBox>("My keyboard").SelectedItem?.ToString());
        Assert.Equal(new KeyRange(48, 72), desk.Link.LatestSnapshot()!.Practice.Share.Reach);
    }

    [AvaloniaFact]
    public void Bars_are_sought_by_key_and_looped_with_a_count_in()
    {
        using Desk desk = Practising();
        desk.Tap(PhysicalKey.ArrowRight, RawInputModifiers.Control).Click("Loop", "Count in");
        desk.Find<Stepper>("Last bar of the loop").Focus(NavigationMethod.Tab);
        desk.Tap(PhysicalKey.ArrowLeft).Tap(PhysicalKey.ArrowLeft);
        Assert.Equal((1.5, 3), desk.Link.LatestSnapshot()!.Song.Loop);
        desk.Click("Play the song");
        for (int round = 0; round < 2; round++)
        {
            desk.Run(0.6);
            Assert.Equal((2, "Bar 2"), (desk.Piano.Practice.Roll.Count, desk.Find<Stepper>("Bar").Text));
            Recording heard = desk.Run(2.4);
            Assert.Equal((false, true), (heard.Between(0.5, 0.7).Has(69), heard.Between(0.9, 1.2).Has(69)));
        }
    }

    [AvaloniaFact]
    public void Going_to_a_bar_outside_the_loop_takes_the_loop_along()
    {
        using Desk desk = Practising();
        desk.Piano.Practice.Bars.To = 2;
        desk.Piano.Practice.Bars.Current = 3;
        desk.Run();
        Assert.Equal((3, 6), desk.Link.LatestSnapshot()!.Song.Loop);
    }

    [AvaloniaFact]
    public void A_note_played_a_hair_before_its_bar_line_is_in_that_bars_loop()
    {
        using var desk = new Desk();
        byte[] loose = Smf.Song(Staff.Notes(0, (0, 1, 60), (3.94, 1, 72), (7.96, 1, 84), (12, 1, 60)));
        desk.Click("Practice").Open(desk.Write("loose.mid", loose));
        desk.Piano.Practice.Bars.From = 2;
        desk.Piano.Practice.Bars.To = 2;
        Recording round = desk.Run(2.4);
        Assert.Equal((true, 2), (round.From(2).Has(72), desk.Piano.Practice.Bars.From));
        Assert.Equal(3, desk.Link.LatestSnapshot()!.Parts[16].StrikeCount);
    }

    [AvaloniaFact]
    public void A_track_can_be_given_to_the_other_hand()
    {
        using Desk desk = Practising();
        ListBox choice = desk.Click("Setup").Find<ListBox>("Hands of track 2, channel 1");
        choice.SetCurrentValue(SelectingItemsControl.SelectedIndexProperty, 0);
        desk.Until(() => !desk.Piano.Song.Hands.HasRight, "the correction");
        Recording heard = desk.Click("Setup", "I play the left hand", "Play the song").Run(0.9).From(0.5);
        Assert.False(heard.Has(48) || heard.Has(65));
    }

    [AvaloniaFact]
    public void A_song_without_a_piano_says_how_to_practise_it()
    {
        using var desk = new Desk();
        byte[] duo = Smf.Song("00 C0 49" + Staff.Line(0, 72), "00 C1 18" + Staff.Line(1, 48));
        desk.Click("Practice").Open(desk.Write("duo.mid", duo));
        Assert.Contains(desk.Texts, text => text.StartsWith("No piano part", StringComparison.Ordinal));
        Assert.False(desk.Find<Button>("Wait for me").IsEffectivelyEnabled);
    }

    [AvaloniaFact]
    public void Notes_are_drawn_over_their_keys_in_their_hands_colours_and_fall()
    {
        using Desk desk = Practising();
        NoteRoll roll = desk.All<NoteRoll>().Single();

        // The roll shows four seconds, upwards from its lower edge.
        uint GreenAt(int key, double seconds)
        {
            using WriteableBitmap frame = desk.Window.CaptureRenderedFrame()!;
            using ILockedFramebuffer pixels = frame.Lock();
            (int x, int y) = ((int)desk.PointIn(desk.Cap(key)).X, (int)desk.PointIn(roll, 0, 1 - (seconds / 4)).Y);
            return Marshal.ReadByte(pixels.Address, (y * pixels.RowBytes) + (4 * x) + 1);
        }

        (uint left, uint right) = (Palette.Blue.Color.G, Palette.Green.Color.G);
        Assert.Equal((left, right), (GreenAt(53, 2.2), GreenAt(69, 1.7)));
        Assert.InRange(GreenAt(69, 0.7), 0u, 40u);
        desk.Click("Play the song").Run(0.92);
        Assert.Equal(right, GreenAt(69, 0.7));
    }
}
