namespace CasioEmu.Banks.Format;

/// <summary>The values of <see cref="Generator.SampleModes"/>.</summary>
internal enum LoopMode
{
    None = 0,
    Continuous = 1,
    UntilRelease = 3,
}
