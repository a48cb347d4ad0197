using System.Runtime.InteropServices;

namespace CasioEmu.Plugin.Vst3.Abi;

/// <summary>The ID of an interface or a class. Its bytes are in COM's order on Windows, and in reading order elsewhere.</summary>
internal readonly record struct Tuid(ulong First, ulong Second)
{
    /// <summary>Projects and presets find the plug-in by this.</summary>
    public const string PianoClassText = "7C1A5E0B93D24F6A8E41C5A510E3B7D9";

    public static Tuid PianoClass { get; } = Of(PianoClassText);

    public static Tuid Unknown { get; } = Of("0000000000000000C000000000000046");

    public static Tuid PluginBase { get; } = Of("22888DDB156E45AE8358B34808190625");

    public static Tuid Factory { get; } = Of("7A4D811C52114A1FAED9D2EE0B43BF9F");

    public static Tuid Factory2 { get; } = Of("0007B650F24B4C0BA464EDB9F00B2ABB");

    public static Tuid Factory3 { get; } = Of("4555A2ABC1234E579B12291036878931");

    public static Tuid Component { get; } = Of("E831FF31F2D54301928EBBEE25697802");

    public static Tuid AudioProcessor { get; } = Of("42043F99B7DA453CA569E79D9AAEC33D");

    public static Tuid EditController { get; } = Of("DCD7BBE37742448DA874AACC979C759E");

    public static Tuid MidiMapping { get; } = Of("DF0FF9F749B74669B63AB7327ADBF5E5");

    public static Tuid UnitInfo { get; } = Of("3D4BD6B5913A4FD2A886E768A5EB92C1");

    public static Tuid ContextRequirements { get; } = Of("2A654303EF764E3D95B5FE83730EF6D0");

    private static Tuid Of(string digits) =>
        MemoryMarshal.Read<Tuid>(new Guid(digits).ToByteArray(bigEndian: !OperatingSystem.IsWindows()));
}
