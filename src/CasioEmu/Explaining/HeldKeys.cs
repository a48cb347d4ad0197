using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Explaining;

/// <summary>
/// Counts overlapping strikes of one part's keys. The part tells them apart by their notes, and a silent one has none.
/// </summary>
internal sealed class HeldKeys
{
    private readonly int[] strikes = new int[MidiValue.KeyCount];
    private KeySet expected;

    /// <returns>The strikes that the key had before.</returns>
    public int Strike(int key) => strikes[key]++;

    /// <inheritdoc cref="Strike"/>
    public int Lift(int key) => strikes[key] > 0 ? strikes[key]-- : 0;

    /// <summary>Notes the part's keys after a note message.</summary>
    public void Expect(KeySet keysDown) => expected = keysDown;

    /// <summary>Anything else that moves the part's keys, such as All Notes Off or a reset, lifts them all.</summary>
    public void Follow(KeySet keysDown)
    {
        if (keysDown != expected)
        {
            Array.Clear(strikes);
            expected = keysDown;
        }
    }
}
