namespace CasioEmu.Banks.Signals;

internal static class Units
{
    public const int HighestKey = 127;
    public const int HighestVelocity = 127;
    public const int MiddleC = 60;

    /// <summary>A key's frequency in equal temperament, with A4 at 440 Hz.</summary>
    public static double Hertz(double key) => 440 * Math.Pow(2, (key - 69) / 12);

    public static double Cents(double ratio) => 1200 * Math.Log2(ratio);

    public static double Ratio(double cents) => Math.Pow(2, cents / 1200);

    public static double Gain(double decibels) => Math.Pow(10, decibels / 20);

    public static double Decibels(double gain) => 20 * Math.Log10(gain);

    public static double PowerDecibels(double power) => 10 * Math.Log10(power);
}
