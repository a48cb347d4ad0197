namespace CasioEmu.Sound.Mixing;

/// <summary>Where the strips add up: the mix itself, and the inputs of the two system effects.</summary>
internal sealed class MixBuses
{
    public StereoBus Mix { get; } = new();

    public StereoBus Hall { get; } = new();

    public StereoBus Chorus { get; } = new();

    public void Clear()
    {
        Mix.Clear();
        Hall.Clear();
        Chorus.Clear();
    }
}
