using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

/// <summary>The Receive section of the manuals that a test checks. The three Celviano manuals number theirs alike.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class SectionAttribute(string? celviano = null, string? cdp = null) : Attribute
{
    public string? Celviano => celviano;

    public string? Cdp => cdp;
}

/// <summary>A row of a parameter list.</summary>
internal sealed record PrintedParameter(string Name, int Category, int Id, int Bits, int Min, int Default, int Max)
{
    /// <summary>The values that a table lists, where these are not the whole range.</summary>
    public int[]? Listed { get; init; }

    public int[] Values => Listed ?? [.. Enumerable.Range(Min, Max - Min + 1)];

    public string Ips(int value) => Bytes.Ips(Category, Id, value, Bits);
}

/// <summary>Facts typed from the four MIDI Implementation manuals, and from nothing else.</summary>
internal static class Manuals
{
    public static readonly string[] Celvianos = ["gp-510bp", "gp-500bp", "gp-310", "gp-300", "ap-710", "ap-700"];
    public static readonly string[] Cdps = ["cdp-s160", "ep-s130", "cdp-s110"];
    public static readonly string[] Models = [.. Celvianos, .. Cdps];

    /// <summary>Celviano 18.6, in the order of the Spec Numbers 1 to 12.</summary>
    public static readonly int[] Halls = [0x1A, 0x1B, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19];

    /// <summary>Celviano 18.7, in the order of the Spec Numbers 1 to 4.</summary>
    public static readonly int[] Choruses = [0x00, 0x02, 0x0A, 0x0B];

    private static readonly int[] SharedControllers =
    [
        0x00, 0x20, 0x01, 0x05, 0x06, 0x26, 0x07, 0x0A, 0x0B, 0x40, 0x41, 0x42, 0x43, 0x48, 0x49, 0x54, 0x5B, 0x5D,
        0x64, 0x65, 0x78, 0x79, 0x7B, 0x7C, 0x7D, 0x7E, 0x7F,
    ];

    public static bool IsCdp(string model) => Cdps.Contains(model);

    /// <summary>Celviano 5, CDP 8.</summary>
    public static int[] ControllersOf(string model) =>
        IsCdp(model) ? [.. SharedControllers, 0x47, 0x4A] : [.. SharedControllers, 0x4C, 0x4D, 0x4E, 0x58, 0x62, 0x63];

    /// <summary>Celviano 18.6, CDP 14.5.</summary>
    public static int[] ReverbTypesOf(string model) =>
        IsCdp(model) ? [0x00, 0x04, 0x06, 0x08, 0x0B] : IsAp(model) ? [0x12, 0x13, 0x17, 0x18, 0x1A, 0x1B] : Halls;

    /// <summary>Celviano 15 and 16.</summary>
    public static PrintedParameter[] ParametersOf(string model) => IsCdp(model) ? [] :
    [
        new("Master Fine Tune", Patch, 0x0001, 10, 0x000, 0x200, 0x3FF),
        new("Master Coarse Tune", Patch, 0x0002, 7, 0x00, 0x40, 0x7F),
        new("Chorus Type", Patch, 0x0050, 7, 0x00, 0x02, 0x0F) { Listed = Choruses },
        new("Chorus Rate", Patch, 0x0051, 7, 0x00, 0x03, 0x7F),
        new("Chorus Depth", Patch, 0x0052, 7, 0x00, 0x13, 0x7F),
        new("Chorus Feedback", Patch, 0x0053, 7, 0x00, 0x00, 0x7F),
        new("Chorus Tone", Patch, 0x0054, 7, 0x00, 0x7F, 0x7F),
        new("Reverb Type", Patch, 0x0080, 7, 0x00, 0x13, 0x1B) { Listed = ReverbTypesOf(model) },
        new("Reverb Time", Patch, 0x0081, 7, 0x00, 0x40, 0x7F),
        new("Reverb Early Reflection", Patch, 0x0082, 7, 0x00, 0x40, 0x7F),
        new("Reverb High Damp", Patch, 0x0084, 7, 0x00, 0x67, 0x7F),
        new("Reverb Tone", Patch, 0x0085, 7, 0x00, 0x65, 0x7F),
        new("Portamento Time", Patch, 0x0064, 7, 0x00, 0x00, 0x7F),
        new("Portamento OnOff", Patch, 0x0065, 1, 0x00, 0x00, 0x01),
        new("Tuning", Spec, 0x0001, 10, 0x10B, 0x200, 0x303),
        new("Stretch Tune", Spec, 0x0002, 4, 0x00, 0x00, 0x07),
        new("Concert Play Volume", Spec, 0x0015, 7, 0x00, 0x7F, 0x7F),
        new("Song Volume", Spec, 0x0017, 7, 0x00, 0x7F, 0x7F),
        new("Audio Volume", Spec, 0x0019, 7, 0x00, 0x7F, 0x7F),
        new("Transpose", Spec, 0x0020, 7, 0x34, 0x40, 0x4C),
        new("Octave Shift", Spec, 0x0021, 7, 0x3E, 0x40, 0x42),
        new("Keyboard Channel", Spec, 0x0023, 7, 0x00, 0x00, 0x0F),
        new("Local Control", Spec, 0x0024, 1, 0x00, 0x01, 0x01),
        new("Hall Simulator", Spec, 0x003D, 4, 0x00, 0x06, 0x0C) { Listed = IsAp(model) ? [0, 1, 2, 5, 6, 10, 11] : null },
        new("Chorus", Spec, 0x003F, 4, 0x00, 0x00, 0x04),
        new("Brilliance", Spec, 0x0040, 7, 0x3D, 0x40, 0x43),
        new("Hammer Response", Spec, 0x0041, 4, 0x00, 0x00, 0x0B),
        new("Lid Simulator", Spec, 0x0042, 4, 0x00, 0x00, 0x04),
        new("Damper Resonance", Spec, 0x0044, 4, 0x00, 0x00, 0x0B),
        new("Damper Noise", Spec, 0x0045, 4, 0x00, 0x00, 0x0B),
        new("String Resonance", Spec, 0x0046, 4, 0x00, 0x00, 0x0B),
        new("Half Pedal Position", Spec, 0x004C, 7, 0x3E, 0x40, 0x42),
        new("Volume Sync EQ", Spec, 0x004D, 4, 0x00, 0x02, 0x03),
        new("HeadPhone Mode", Spec, 0x004E, 4, 0x00, 0x01, 0x01),
        new("Temperament Type", Spec, 0x005B, 5, 0x00, 0x00, 0x10),
        new("Temperament Base Note", Spec, 0x005C, 4, 0x00, 0x00, 0x0B),
        .. model is "gp-510bp" or "gp-500bp" ? OnlyInTheGp510Manual() : [],
    ];

    private static PrintedParameter[] OnlyInTheGp510Manual() =>
    [
        new("Open String Resonance", Spec, 0x0047, 4, 0x00, 0x00, 0x0B),
        new("Aliquot Resonance", Spec, 0x0048, 4, 0x00, 0x00, 0x0B),
        new("Pedal Action Noise", Spec, 0x0049, 4, 0x00, 0x00, 0x0B),
        new("Key On Action Noise", Spec, 0x004A, 4, 0x00, 0x00, 0x0B),
        new("Key Off Action Noise", Spec, 0x004B, 4, 0x00, 0x00, 0x0B),
        new("High Reso Velocity Enable", Spec, 0x005A, 1, 0x00, 0x01, 0x01),
    ];

    private static bool IsAp(string model) => model is "ap-710" or "ap-700";
}
