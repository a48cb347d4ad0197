namespace CasioEmu.Desktop.ViewModels;

/// <summary>Progress that the window reads when it refreshes, so that a worker's many reports queue nothing on its thread.</summary>
internal sealed class SharedProgress : IProgress<double>
{
    private double fraction;

    public double Fraction => Volatile.Read(ref fraction);

    public void Report(double value) => Volatile.Write(ref fraction, value);
}
