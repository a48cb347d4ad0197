namespace CasioEmu.Tuning;

/// <summary>The values of Stretch Tune (Celviano 16). From <see cref="Off"/> on, each is a curve that a tone can have.</summary>
internal enum Stretch
{
    /// <summary>Each tone's own curve.</summary>
    Default,

    /// <summary>The curve of the keyboard's main tone, on every part.</summary>
    Upper1,
    Off,
    Piano1,
    Piano2,
    Piano3,
    ElectricPiano1,
    ElectricPiano2,
}

/// <summary>Assumed: a tuner's curve, almost flat around A4 and steep at the ends, at five strengths.</summary>
internal static class StretchCurves
{
    private const int A0 = 21;
    private const int A4 = 69;
    private const int C8 = 108;

    public static IReadOnlyList<string> SettingNames { get; } =
        ["Default", "Upper1", "Off", "Piano1", "Piano2", "Piano3", "E.Piano1", "E.Piano2"];

    public static float CentsOf(Stretch curve, int key)
    {
        (float atA0, float atC8) = curve switch
        {
            Stretch.Piano1 => (-18f, 24f),
            Stretch.Piano2 => (-24f, 31f),
            Stretch.Piano3 => (-31f, 39f),
            Stretch.ElectricPiano1 => (-7f, 9f),
            Stretch.ElectricPiano2 => (-12f, 16f),
            _ => (0f, 0f),
        };
        float reach = Math.Min(1, key < A4 ? (A4 - key) / (float)(A4 - A0) : (key - A4) / (float)(C8 - A4));
        return (key < A4 ? atA0 : atC8) * ((0.25f * reach) + (0.75f * reach * reach * reach));
    }
}
