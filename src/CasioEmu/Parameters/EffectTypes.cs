using CasioEmu.Sound.Effects;
using CasioEmu.Sound.Effects.Halls;

namespace CasioEmu.Parameters;

/// <summary>A row of a manual's Reverb Type or Chorus Type table.</summary>
/// <param name="Name">As the manual prints it.</param>
/// <param name="Wire">The value in the universal message and in the Patch parameter.</param>
/// <param name="Number">The value of the panel's setting, which the manuals call the Spec Number. 0 is off.</param>
internal abstract record EffectType(string Name, int Wire, int Number);

internal sealed record HallType(string Name, int Wire, int Number, Hall Hall) : EffectType(Name, Wire, Number);

internal sealed record ChorusType(string Name, int Wire, int Number, ChorusKind Kind) : EffectType(Name, Wire, Number);

/// <summary>Celviano 18.6 and 18.7; CDP 14.5 and 14.6.</summary>
internal static class EffectTypes
{
    public static readonly IReadOnlyList<HallType> TwelveHalls =
    [
        new("Room", 0x1A, 1, Hall.Room),
        new("Salon", 0x1B, 2, Hall.Salon),
        new("N.Y.Club", 0x10, 3, Hall.NewYorkClub),
        new("Scoring Stage", 0x11, 4, Hall.ScoringStage),
        new("Dutch Church", 0x12, 5, Hall.DutchChurch),
        new("Standard Hall", 0x13, 6, Hall.StandardHall),
        new("Opera Hall", 0x14, 7, Hall.OperaHall),
        new("Viennese Hall", 0x15, 8, Hall.VienneseHall),
        new("L.A.Hall", 0x16, 9, Hall.LosAngelesHall),
        new("Berlin Hall", 0x17, 10, Hall.BerlinHall),
        new("French Cathedral", 0x18, 11, Hall.FrenchCathedral),
        new("British Stadium", 0x19, 12, Hall.BritishStadium),
    ];

    public static readonly IReadOnlyList<HallType> SixHalls = [.. TwelveHalls.Where(type => type.Number is 1 or 2 or 5 or 6 or 10 or 11)];

    public static readonly IReadOnlyList<HallType> CdpReverbs =
    [
        new("Off", 0x00, 0, Hall.Off),
        new("Reverb 1", 0x04, 1, Hall.Reverb1),
        new("Reverb 2", 0x06, 2, Hall.Reverb2),
        new("Reverb 3", 0x08, 3, Hall.Reverb3),
        new("Virtual Hall", 0x0B, 4, Hall.VirtualHall),
    ];

    public static readonly IReadOnlyList<ChorusType> CelvianoChoruses =
    [
        new("Light Cho", 0x00, 1, ChorusKind.Light),
        new("Chorus", 0x02, 2, ChorusKind.Chorus),
        new("Deep Chorus", 0x0A, 3, ChorusKind.Deep),
        new("Flanger", 0x0B, 4, ChorusKind.Flanger),
    ];

    public static readonly IReadOnlyList<ChorusType> CdpChoruses =
    [
        new("Chorus1", 0x00, 1, ChorusKind.Chorus1),
        new("Chorus2", 0x01, 2, ChorusKind.Chorus2),
        new("Chorus3", 0x02, 3, ChorusKind.Chorus3),
        new("Chorus4", 0x03, 4, ChorusKind.Chorus4),
        new("FB Chorus", 0x04, 5, ChorusKind.FeedbackChorus),
        new("Flanger", 0x05, 6, ChorusKind.ShortFlanger),
    ];

    // These two run on the audio thread, where an enumerator or a closure would be an allocation.
    public static T? WithWire<T>(this IReadOnlyList<T> types, int wire)
        where T : EffectType => Find(types, wire, static type => type.Wire);

    public static T? WithNumber<T>(this IReadOnlyList<T> types, int number)
        where T : EffectType => Find(types, number, static type => type.Number);

    private static T? Find<T>(IReadOnlyList<T> types, int value, Func<EffectType, int> key)
        where T : EffectType
    {
        for (int i = 0; i < types.Count; i++)
        {
            if (key(types[i]) == value)
            {
                return types[i];
            }
        }

        return null;
    }
}
