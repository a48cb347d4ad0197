using static CasioEmu.TestKit.Staff;

namespace CasioEmu.Desktop.Tests.Support;

/// <summary>Songs to practise, and ways to get them into the window.</summary>
internal static class Pieces
{
    /// <summary>The right hand of <see cref="Waltz"/>, a note a beat. It lies on the computer's upper row.</summary>
    public static readonly int[] Tune = [64, 65, 67, 69, 67, 65, 64, 62, 60, 62, 64, 60];

    /// <summary>Four bars of 1.5 s. The left hand holds one note a bar, and the second bar is pedalled.</summary>
    public static byte[] Waltz { get; } = Smf.Song(
        Time(3, 4) + $"{Smf.Quantity(300)} B0 40 7F {Smf.Quantity(290)} B0 40 00",
        Line(0, Tune),
        Notes(0, (0, 3, 48), (3, 3, 53), (6, 3, 55), (9, 3, 48)));

    public static Desk Open(this Desk desk, string path)
    {
        desk.Finish(desk.Piano.OpenAsync([path]));
        return desk;
    }

    /// <summary>The Practice view, with the waltz stopped at its start.</summary>
    public static Desk Practising(Action<FakeDevices>? plug = null)
    {
        var desk = new Desk(plug: plug);
        desk.Click("Practice").Open(desk.Write("waltz.mid", Waltz)).Click("Stop the song").Run(0.5);
        return desk;
    }

    public static int[] KeysLit(this Desk desk, ViewModels.KeyLight light) =>
        [.. desk.All<Controls.KeyCap>().Where(cap => cap.Light == light).Select(cap => cap.Key).Order()];

    public static bool Has(this Recording heard, int key) => heard.DecibelsAt(Pitch.OfKey(key)) > -50;
}
