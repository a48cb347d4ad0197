namespace CasioEmu.FrontPanel;

/// <summary>The hands of a lesson song, by their channel counted from 0 (Celviano 1.3.2).</summary>
internal enum Hand
{
    Left = 2,
    Right = 3,
}
