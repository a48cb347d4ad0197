using CasioEmu.Banks.Format;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Presets;

/// <summary>Ride Acoustic Bass: the acoustic bass, with a stroke on the kit's ride cymbal for every note.</summary>
internal static class RideBass
{
    public const int Program = 32;

    private const int Bank = 1;
    private const int RideKey = 51;
    private const double CymbalQuieterDecibels = 2;

    // The cymbal rings on between the notes of a walking bass, but not for long after the last.
    private const double CymbalReleaseSeconds = 2.5;

    /// <summary>The ride cymbal from a kit's zones, at one pitch on every key.</summary>
    public static FontInstrument Cymbal(IEnumerable<Zone> kit) => new("Ride for bass", [.. kit
        .Where(zone => Zones.KeysOf(zone) == (RideKey, RideKey))
        .Select(zone => ZoneBuilder.From(zone).Keys(0, Units.HighestKey).Set(Generator.ScaleTuning, 0)
            .Attenuate(CymbalQuieterDecibels).Seconds(Generator.VolEnvRelease, CymbalReleaseSeconds).Global())]);

    public static FontPreset Preset(IReadOnlyList<Zone> bass, int cymbal) =>
        new("Ride Acoustic Bass", Bank, Program, [.. Zones.Flatten(bass), ZoneBuilder.Empty.Instrument(cymbal)]);
}
