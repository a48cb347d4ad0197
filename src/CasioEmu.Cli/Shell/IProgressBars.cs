namespace CasioEmu.Cli.Shell;

internal interface IProgressBars
{
    /// <summary>A bar that shows from its first report, of 0 to 1, until it reaches 1. Null where nobody would see it.</summary>
    IProgress<double>? Add(string label);
}

internal sealed class HiddenProgressBars : IProgressBars
{
    public IProgress<double>? Add(string label) => null;
}
