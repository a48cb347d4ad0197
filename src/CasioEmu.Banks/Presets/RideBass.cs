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

    /// <summary>Adds the preset to a font that has the bass and the standard kit.</summary>
    public static void AddTo(FontBuilder font)
    {
        IEnumerable<Zone> ZonesOf(int bank, int program) =>
            Zones.Flatten(font.Presets.Single(preset => preset.Bank == bank && preset.Program == program).Zones);

        // The cymbal has one pitch on every key.
        int cymbal = font.AddInstrument("Ride for bass", Zones.Linked(ZonesOf(Zones.DrumBank, 0), Generator.Instrument)
            .SelectMany(number => Zones.Flatten(font.Instruments[number].Zones))
            .Where(zone => Zones.KeysOf(zone) == (RideKey, RideKey))
            .Select(zone => ZoneBuilder.From(zone).Keys(0, Units.HighestKey).Set(Generator.ScaleTuning, 0)
                .Attenuate(CymbalQuieterDecibels).Seconds(Generator.VolEnvRelease, CymbalReleaseSeconds).Global()));
        font.AddPreset("Ride Acoustic Bass", Bank, Program, [.. ZonesOf(0, Program), ZoneBuilder.Empty.Instrument(cymbal)]);
    }
}
