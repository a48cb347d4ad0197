using Avalonia;
using Avalonia.Input;
using CasioEmu.Desktop.Controls;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Tests;

public sealed class TouchTests
{
    private const string Usb = FakeDevices.KeyboardName;

    [Fact]
    public void A_straight_curve_changes_no_velocity_and_a_bent_one_keeps_the_fine_steps()
    {
        int[] all = [.. Enumerable.Range(128, 16384 - 128)];
        Assert.Equal(all, all.Select(VelocityCurve.Straight.Apply));
        int[] bent = [.. all.Select(VelocityCurve.Of(velocity => 16384 * Math.Pow(velocity / 16384, 1.45)).Apply)];
        Assert.Equal(bent.Order(), bent);
        Assert.Equal(128, bent[0]);
        Assert.True(bent.Distinct().Count() > 12_000);
    }

    [AvaloniaFact]
    public void A_drawn_curve_shapes_that_keyboard_alone_in_14_bits_and_is_remembered()
    {
        static void PlugSecond(FakeDevices devices) => devices.MidiPorts = devices.MidiPorts with
        {
            Inputs = [.. devices.MidiPorts.Inputs, new("Other", "ALSA", MidiPortKind.Hardware, InputRoute.Keyboard)],
        };
        using var desk = new Desk(plug: PlugSecond);
        CurveEditor editor = desk.Click("Settings", "Touch curve").Find<CurveEditor>("Velocity curve");

        // One quick stroke, from half way up at the left to the top at the right.
        Point end = desk.PointIn(editor, 1, 0);
        desk.Window.MouseDown(desk.PointIn(editor, 0, 0.5), MouseButton.Left);
        desk.Window.MouseMove(end, RawInputModifiers.LeftMouseButton);
        desk.Window.MouseUp(end, MouseButton.Left);
        desk.Restart(PlugSecond);
        Assert.InRange(Heard(desk, Usb, 4000), 10_180, 10_200);
        Assert.Equal(5, Heard(desk, Usb, 4010) - Heard(desk, Usb, 4000));
        Assert.Equal(4010, Heard(desk, "Other", 4010));
    }

    [AvaloniaFact]
    public void Calibration_stretches_a_narrow_keyboard_from_pianissimo_to_fortissimo()
    {
        using var desk = new Desk();
        desk.Click("Settings", "Touch curve", "Calibrate by playing");
        Play(desk, 38, 40, 41, 39, 75, 40, 42, 37, 40, 41);
        Assert.Contains(desk.Texts, text => text.StartsWith("Now as loudly", StringComparison.Ordinal));
        Play(desk, 44, 88, 90, 86, 88, 87, 92, 88, 89, 85);
        Assert.Equal([16, 68, 120], new[] { 40, 64, 88 }.Select(velocity => Heard(desk, Usb, velocity << 7) >> 7));
        desk.Click("Straight");
        Assert.Equal(5000, Heard(desk, Usb, 5000));
    }

    [AvaloniaFact]
    public void A_keyboard_with_a_fixed_velocity_keeps_its_curve_and_is_told_why()
    {
        using var desk = new Desk();
        desk.Click("Settings", "Touch curve", "Calibrate by playing");
        Play(desk, [.. Enumerable.Repeat(100, 20)]);
        Assert.Contains(desk.Texts, text => text.Contains("nearly alike", StringComparison.Ordinal));
        Assert.True(desk.Piano.Touch.Curve.IsStraight);
    }

    [AvaloniaFact]
    public void The_arrow_keys_move_a_point_and_it_pushes_its_neighbours()
    {
        using var desk = new Desk();
        desk.Click("Settings", "Touch curve").Find<CurveEditor>("Velocity curve").Focus(NavigationMethod.Tab);
        desk.Down([PhysicalKey.ArrowLeft, .. Enumerable.Repeat(PhysicalKey.ArrowUp, 6)]);
        Assert.Equal([6144, 8704, 8704, 9216], desk.Piano.Touch.Curve.Points[6..10]);
    }

    [AvaloniaFact]
    public void A_curve_that_is_wrong_in_the_file_is_named_and_that_keyboard_plays_straight()
    {
        using var desk = new Desk();
        desk.Restart(meanwhile: () => File.WriteAllText(desk.UserFolder.SettingsFile, $$"""{ "touch-curves": { "{{Usb}}": "9 8 x" } }"""));
        Assert.Contains($"\"{Usb}\" is ignored. It takes 17", desk.Notice);
        Assert.Equal(5000, Heard(desk, Usb, 5000));
    }

    private static void Play(Desk desk, params int[] velocities) =>
        desk.Strike(Usb, [.. velocities.SelectMany(velocity => new[] { $"90 3C {velocity:X2}", "80 3C 40" })]);

    /// <summary>The velocity that the instrument plays and transmits for a stroke. Both have 14 bits.</summary>
    private static int Heard(Desk desk, string keyboard, int velocity)
    {
        var sent = new List<ShortMessage>();
        desk.Instrument.Transmitted += (_, message) => sent.Add(ShortMessage.Read(message));
        desk.Strike(keyboard, $"B0 58 {velocity & 127:X2}", $"90 3C {velocity >> 7:X2}", "80 3C 40");
        return (sent[1].Data2 << 7) | sent[0].Data2;
    }
}
