using Avalonia.Controls;
using Avalonia.Input;
using CasioEmu.Desktop.Controls;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Desktop.Tests;

public sealed class ComputerKeyboardTests
{
    [AvaloniaFact]
    public void The_two_letter_rows_play_from_C3_and_from_middle_C()
    {
        using var desk = new Desk();
        PhysicalKey[] keys = [PhysicalKey.Z, PhysicalKey.S, PhysicalKey.Q, PhysicalKey.Y, PhysicalKey.BracketRight];
        foreach ((PhysicalKey key, int note) in keys.Zip([48, 49, 60, 69, 79]))
        {
            desk.Down(key).Run(0.4).From(0.1).AssertPitch(note);
            Assert.Equal(KeyLight.Player, desk.Cap(note).Light);
            desk.Up(key).Run(0.4);
            Assert.Equal(KeyLight.Off, desk.Cap(note).Light);
        }
    }

    [AvaloniaFact]
    public void Auto_repeat_strikes_nothing_again()
    {
        using var desk = new Desk();
        desk.Down(PhysicalKey.Space, PhysicalKey.Space, PhysicalKey.Q, PhysicalKey.Q, PhysicalKey.Q).Up(PhysicalKey.Q, PhysicalKey.Space);
        Assert.Equal(["B0 40 7F", "90 3C 50", "80 3C 40", "B0 40 00"], desk.Link.Played);
    }

    [AvaloniaTheory]
    [InlineData(Key.Y, "y", 'Y', 'Q', 'Z')]
    [InlineData(Key.W, "w", 'W', 'A', 'Y')]
    public void On_QWERTZ_and_AZERTY_a_key_plays_by_its_position_and_the_labels_follow(Key key, string symbol, char c3, char c4, char a4)
    {
        using var desk = new Desk();
        desk.Window.KeyPress(key, RawInputModifiers.None, PhysicalKey.Z, symbol);
        desk.Run(0.4).AssertPitch(48);
        desk.Restart();
        Assert.Equal([c3, c4, a4], new[] { 48, 60, 69 }.Select(note => desk.Cap(note).Label!.Value));
    }

    [AvaloniaFact]
    public void A_layout_that_is_not_known_is_learnt_key_by_key_even_beyond_the_font()
    {
        using var desk = new Desk();
        desk.Window.KeyPress(Key.None, RawInputModifiers.None, PhysicalKey.Z, "я");
        desk.Window.KeyPress(Key.None, RawInputModifiers.None, PhysicalKey.X, "ป");
        desk.Window.CaptureRenderedFrame()!.Dispose();
        Assert.Equal(['Я', 'ป', 'C'], new[] { 48, 50, 52 }.Select(note => desk.Cap(note).Label!.Value));
    }

    [AvaloniaFact]
    public void The_space_bar_holds_notes_and_never_presses_the_focused_button()
    {
        using var desk = new Desk();
        desk.Find<Button>("Record").Focus(NavigationMethod.Tab);
        desk.Down(PhysicalKey.Space).Tap(PhysicalKey.Y).Run(1).From(0.7).AssertPitch(69);
        Assert.Equal(127, desk.Find<Pedal>("Damper pedal").Value);
        desk.Up(PhysicalKey.Space).Run(0.6);
        Assert.Equal(0, desk.Link.LatestSnapshot()!.SoundingNotes);
        Assert.False(desk.Piano.Recorder.IsRecording);
    }

    [AvaloniaFact]
    public void A_note_ends_though_the_octave_transpose_and_tone_changed_while_its_key_was_down()
    {
        using var desk = new Desk();
        desk.Down(PhysicalKey.Q).Tap(PhysicalKey.PageUp).Click("Organ", "Pipe Organ");
        desk.Piano.Panel.Transpose.Value += 2;
        desk.Window.KeyReleaseQwerty(PhysicalKey.Q, RawInputModifiers.Control);
        desk.Run(0.6);
        Assert.Equal(0, desk.Link.LatestSnapshot()!.SoundingNotes);
        desk.Down(PhysicalKey.Q).Run(0.4).From(0.1).AssertPitch(74);
    }

    [AvaloniaFact]
    public void A_shortcut_plays_no_note()
    {
        using var desk = new Desk();
        desk.Tap(PhysicalKey.M, RawInputModifiers.Control).Tap(PhysicalKey.Digit3, RawInputModifiers.Control);
        Assert.Empty(desk.Link.Played);
        Assert.Equal(("on", PageId.Takes), (desk.Instrument.Get("metronome"), desk.Piano.Page));
    }

    [AvaloniaFact]
    public void Escape_ends_every_note_but_only_closes_a_list_that_is_open()
    {
        using var desk = new Desk();
        desk.Send("B0 40 7F", "90 45 64");
        ComboBox hall = desk.Find<ComboBox>("Hall");
        hall.Focus(NavigationMethod.Tab);
        desk.Tap(PhysicalKey.Enter);
        Assert.True(hall.IsDropDownOpen);
        desk.Tap(PhysicalKey.Escape);
        Assert.Equal((false, 1), (hall.IsDropDownOpen, desk.Link.LatestSnapshot()!.SoundingNotes));
        desk.Tap(PhysicalKey.Escape);
        Assert.Equal(0, desk.Link.LatestSnapshot()!.SoundingNotes);
    }
}
