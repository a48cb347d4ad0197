namespace CasioEmu.Sound;

/// <summary>The step at which slow controls move. It is fixed, so the size of a host's buffer never changes a sample.</summary>
internal static class Block
{
    public const int Frames = 64;
}
