namespace CasioEmu.Sound.Primitives;

/// <summary>The part of a block that is being rendered. On a bus, it starts at index 0.</summary>
internal readonly record struct Slice(int Offset, int Frames)
{
    public bool EndsBlock => Offset + Frames == Block.Frames;
}
