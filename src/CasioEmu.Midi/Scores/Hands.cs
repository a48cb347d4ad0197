namespace CasioEmu.Midi.Scores;

/// <summary>Whose a note or a part is. A note has one hand at most, and what has none is accompaniment.</summary>
[Flags]
internal enum Hands : byte
{
    None = 0,
    Left = 1,
    Right = 2,
    Both = Left | Right,
}
