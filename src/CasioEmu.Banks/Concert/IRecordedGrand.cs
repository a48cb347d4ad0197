using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>The recordings of one grand piano, and what differs in preparing them.</summary>
internal interface IRecordedGrand
{
    /// <summary>Starts the names of its samples and instruments.</summary>
    string Name { get; }

    /// <summary>The recorded keys that are used, in order.</summary>
    IReadOnlyList<int> Roots { get; }

    /// <summary>By key: how far a note has usually fallen after one second.</summary>
    Curve FirstSecondDecibels { get; }

    /// <summary>The softest layer goes on getting duller down to velocity 0, by this many cents of brightness.</summary>
    double SoftestDullerCents(int key);

    /// <summary>A key's layers, softest first. The last ends at velocity 127.</summary>
    IReadOnlyList<PianoLayer> LayersOf(int key);
}

/// <param name="Name">Tells it from the key's others.</param>
/// <param name="TopVelocity">Where it plays as recorded.</param>
/// <param name="Decode">Gives the note for as long as it is to ring, on any thread.</param>
internal sealed record PianoLayer(string Name, int TopVelocity, Func<Stereo> Decode);
