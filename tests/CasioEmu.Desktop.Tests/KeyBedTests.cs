using Avalonia;
using Avalonia.Input;
using CasioEmu.Desktop.Controls;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Desktop.Tests;

public sealed class KeyBedTests
{
    [AvaloniaFact]
    public void The_mouse_reaches_all_88_keys()
    {
        using var desk = new Desk();
        int[] keys = [.. Enumerable.Range(21, 88)];
        desk.Window.MouseDown(desk.PointIn(desk.Cap(21), y: 0.9), MouseButton.Left);
        foreach (int key in keys)
        {
            desk.Window.MouseMove(desk.PointIn(desk.Cap(key), y: 0.9), RawInputModifiers.LeftMouseButton);
        }

        // A glissando ends each note before the next, and the last when it slides off the keys.
        desk.Window.MouseMove(new Point(500, 100), RawInputModifiers.LeftMouseButton);
        Assert.Equal(keys.SelectMany(key => new[] { $"90 {key:X2}", $"80 {key:X2}" }), desk.Link.Played.Select(message => message[..5]));
    }

    [AvaloniaFact]
    public void A_key_is_louder_at_its_front()
    {
        using var desk = new Desk();
        double LevelAt(double y)
        {
            desk.Window.MouseDown(desk.PointIn(desk.Cap(62), y: y), MouseButton.Left);
            Recording heard = desk.Run(0.3);
            desk.Window.MouseUp(default, MouseButton.Left);
            heard.AssertPitch(62);
            return heard.RmsDecibels();
        }

        double back = LevelAt(0.1);
        Assert.True(LevelAt(0.95) > back + 12);
    }

    [AvaloniaFact]
    public void Two_fingers_hold_two_keys()
    {
        using var desk = new Desk();
        (Point c, Point g) = (desk.PointIn(desk.Cap(60), y: 0.9), desk.PointIn(desk.Cap(67), y: 0.9));
        IHeadlessTouchPointer thumb = desk.Window.TouchBegin(c);
        IHeadlessTouchPointer finger = desk.Window.TouchBegin(g);
        desk.Run();
        Assert.Equal([60, 67], Lit(desk, KeyLight.Player));
        desk.Window.TouchEnd(thumb, c);
        desk.Window.TouchMove(finger, desk.PointIn(desk.Cap(69), y: 0.9));
        desk.Run();
        Assert.Equal([69], Lit(desk, KeyLight.Player));
        desk.Window.TouchEnd(finger, g);
        desk.Run();
        Assert.Empty(Lit(desk, KeyLight.Player));
    }

    [AvaloniaFact]
    public void Keys_light_once_for_a_connected_keyboard_and_for_MIDI_IN_but_not_for_the_metronome()
    {
        using var desk = new Desk();
        desk.Piano.Panel.Transpose.Value += 5;
        desk.Piano.Panel.Metronome.IsOn = true;
        desk.Instrument.PlayKeyboard([0x90, 40, 100]);
        desk.Send("95 50 64");
        Assert.Equal([40], Lit(desk, KeyLight.Player));
        Assert.Equal([80], Lit(desk, KeyLight.Other));
    }

    [AvaloniaFact]
    public void A_pedal_shows_its_depth_and_a_click_latches_it()
    {
        using var desk = new Desk();
        desk.Send("B3 40 30");
        Assert.Equal(0x30, desk.Find<Pedal>("Damper pedal").Value);
        Assert.Empty(desk.Link.Played);
        desk.Click("Soft pedal");
        Assert.Equal(127, desk.Link.LatestSnapshot()!.KeyboardPedals.Soft);
        desk.Click("Soft pedal");
        Assert.Equal(0, desk.Link.LatestSnapshot()!.KeyboardPedals.Soft);
    }

    private static int[] Lit(Desk desk, KeyLight light) =>
        [.. desk.All<KeyCap>().Where(cap => cap.Light == light).Select(cap => cap.Key).Order()];
}
