using CasioEmu.Midi.Messages;

namespace CasioEmu.Parameters;

/// <summary>
/// The Tuning setting, which counts tenths of a hertz, in its other forms. The formulas are derived: they give all
/// thirteen printed rows of the Fine Tuning table (Celviano 18.5, CDP 14.4).
/// </summary>
internal static class FineTuning
{
    public const int Lowest = 0x10B;
    public const int Centre = 0x200;
    public const int Highest = 0x303;

    private const double CentreTenths = 4400;

    /// <summary>A received Master Fine Tuning value counts by its top ten bits, which are Master Fine Tune's.</summary>
    public static int FromWire(int value14)
    {
        double cents = ((value14 >> 4) - PatchParameters.FineTuneCentre) * PatchParameters.CentsPerFineTuneStep;
        return Math.Clamp(Centre + (int)Math.Round(CentreTenths * (Math.Pow(2, cents / 1200) - 1)), Lowest, Highest);
    }

    public static int ToWire(int tuning) => (int)Math.Round(MidiValue.Centre14 * (1 + (Cents(tuning) / 100)));

    public static int ToMasterFineTune(int tuning) =>
        PatchParameters.FineTuneCentre + (int)Math.Round(Cents(tuning) / PatchParameters.CentsPerFineTuneStep);

    private static double Cents(int tuning) => 1200 * Math.Log2(1 + ((tuning - Centre) / CentreTenths));
}
