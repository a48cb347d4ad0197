namespace CasioEmu.SystemExclusive;

/// <summary>The ID numbers that follow F0H (Celviano 10).</summary>
internal enum Manufacturer : byte
{
    Casio = 0x44,
    UniversalNonRealTime = 0x7E,
    UniversalRealTime = 0x7F,
}

internal static class DeviceId
{
    public const int All = 0x7F;

    /// <summary>Celviano 10: a message is received when the IDs match, or when either is 7FH.</summary>
    public static bool Matches(int own, int addressed) => own == addressed || own == All || addressed == All;
}
