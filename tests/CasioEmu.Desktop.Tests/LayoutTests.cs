using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Media.Imaging;
using Avalonia.VisualTree;
using CasioEmu.Desktop.Controls;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Desktop.Tests;

/// <summary>Set <c>CASIOEMU_SCREENSHOTS</c> to a folder to get a picture of every view.</summary>
public sealed class LayoutTests
{
    [AvaloniaTheory]
    [InlineData("gp-510bp", 1024, 600)]
    [InlineData("cdp-s110", 1024, 600)]
    [InlineData("gp-510bp", 3840, 2160)]
    public void Nothing_is_clipped_in_any_view(string model, int width, int height)
    {
        using Desk desk = Busy(model, width, height);
        foreach (string view in EveryView(desk))
        {
            Photograph(desk, $"{model}-{width}-{view}");
            foreach (Control control in desk.All<Control>().Where(control => control.Focusable || control is TextBlock))
            {
                if (control.FindAncestorOfType<ScrollViewer>() is null)
                {
                    AssertFits(desk, control, $"\"{Desk.NameOf(control)}\" in {view}");
                }
            }
        }

        Assert.InRange(BoundsOf(desk, desk.All<KeyBed>().Single()).Width / width, 0.95, 1);
        Assert.InRange(BoundsOf(desk, desk.Find<Button>("Panic")).Height / height, 0.03, 0.05);
    }

    [AvaloniaFact]
    public void Tab_reaches_every_control_and_each_has_a_name_and_shows_its_focus()
    {
        using Desk desk = Busy("gp-510bp", 1024, 600);
        foreach (string view in EveryView(desk).Where(view => !view.Contains('-') || view.EndsWith("colour", StringComparison.Ordinal)))
        {
            var reached = new HashSet<Control>();
            Control Next()
            {
                desk.Window.KeyPressQwerty(PhysicalKey.Tab, RawInputModifiers.None);
                return (Control)desk.Window.FocusManager.GetFocusedElement()!;
            }

            for (Control focused = Next(); reached.Add(focused.FindAncestorOfType<ListBox>() ?? focused); focused = Next())
            {
                Assert.Contains(":focus-visible", focused.Classes);
                Assert.Contains(
                    desk.All<AdornerLayer>().SelectMany(layer => layer.Children),
                    ring => AdornerLayer.GetAdornedElement(ring) == focused);
            }

            Photograph(desk, $"focus-{view}");
            Control[] usable = [.. desk.All<Control>().Where(control => control.Focusable && control.IsEffectivelyEnabled)];
            Assert.All(usable, control => Assert.Contains(control.FindAncestorOfType<ListBox>() ?? control, reached));
            Assert.All(usable.Union(reached), control => Assert.Matches(@"^(?!Avalonia\.|CasioEmu\.)\w", Desk.NameOf(control)));
        }
    }

    [AvaloniaFact]
    public void The_arrow_keys_move_through_the_tones_as_they_lie()
    {
        using var desk = new Desk();
        desk.Find<ListBoxItem>("Berlin Grand").Focus(NavigationMethod.Tab);
        desk.Tap(PhysicalKey.ArrowRight).Tap(PhysicalKey.ArrowDown);
        Assert.Equal("hamburg-grand-mellow", desk.Instrument.Get("tone"));
    }

    [AvaloniaFact]
    public void A_list_opens_at_the_windows_scale()
    {
        using Desk desk = Busy("gp-510bp", 2400, 1400);
        Photograph(desk, "front");
        desk.Click("Hall");
        Photograph(desk, "list");
        Assert.InRange(BoundsOf(desk, desk.Find<ComboBoxItem>("Salon")).Height, 40, 70);
    }

    private static Desk Busy(string model, int width, int height)
    {
        var desk = new Desk(preferences =>
            preferences with { Model = PianoModel.Find(model), SoundFont = "builtin", WindowWidth = width, WindowHeight = height });
        byte[] longChord = Smf.Song($"00 93 51 50 00 92 26 50 00 92 2D 50 {Smf.Quantity(50_000)} 83 51 40");
        desk.Finish(desk.Piano.OpenAsync([desk.Write("Nocturne.mid", longChord)]));
        desk.Piano.Panel.Tones.Layer.IsOn = desk.Piano.Panel.Metronome.IsOn = true;
        desk.Send("B5 00 00", "C5 11", "95 4A 50", "B5 4A 10", "F0 7F 7F 04 03 00 42 F7", "F0 41 10 42 12 40 00 7F 00 41 F7");
        desk.Down(PhysicalKey.Space, PhysicalKey.W, PhysicalKey.Digit5, PhysicalKey.Y).Run(0.3);
        desk.Piano.Notices.Withdraw(_ => true);
        return desk;
    }

    private static IEnumerable<string> EveryView(Desk desk)
    {
        foreach (PageId page in MainViewModel.Pages)
        {
            desk.Piano.Page = page;
            foreach (TopicViewModel? topic in page == PageId.Settings ? desk.Piano.Panel.Topics : [null!])
            {
                desk.Piano.Panel.Page = topic ?? desk.Piano.Panel.Page;
                desk.Run(0.25);
                yield return topic is null ? $"{page}" : $"{page}-{topic}";
            }
        }
    }

    private static Rect BoundsOf(Desk desk, Visual control) => new(desk.PointIn(control, 0, 0), desk.PointIn(control, 1, 1));

    private static void AssertFits(Desk desk, Control control, string what)
    {
        Border? card = control.GetVisualAncestors().OfType<Border>().FirstOrDefault(border => border.Classes.Contains("card"));
        Assert.True(BoundsOf(desk, (Visual?)card ?? desk.Window).Contains(BoundsOf(desk, control)), $"{what} sticks out.");
        if (control is TextBlock { TextLayout: var text })
        {
            bool isWhole = text.Width <= control.Bounds.Width + 1 && text.Height <= control.Bounds.Height + 1;
            Assert.True(isWhole && !text.TextLines.Any(line => line.HasCollapsed), $"{what} is cut off.");
        }
    }

    private static void Photograph(Desk desk, string name)
    {
        if (Environment.GetEnvironmentVariable("CASIOEMU_SCREENSHOTS") is { } folder)
        {
            using WriteableBitmap frame = desk.Window.CaptureRenderedFrame()!;
            frame.Save(Path.Combine(folder, name + ".png"), new PngBitmapEncoderOptions());
        }
    }
}
