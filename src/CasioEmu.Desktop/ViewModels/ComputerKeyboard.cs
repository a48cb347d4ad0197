using Avalonia.Input;
using CasioEmu.Desktop.Playing;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>Plays the piano from the computer keyboard. A held key remembers its note, so nothing can leave one sounding.</summary>
internal sealed class ComputerKeyboard(KeysViewModel keys)
{
    private const KeyModifiers ShortcutModifiers = KeyModifiers.Control | KeyModifiers.Alt | KeyModifiers.Meta;

    private readonly Dictionary<PhysicalKey, int> held = [];
    private bool isSpaceDown;

    /// <summary>False for a key that is left to the controls.</summary>
    public bool Press(PhysicalKey key, KeyModifiers modifiers, string? symbol)
    {
        // Auto-repeat presses a key again without releasing it.
        if (held.ContainsKey(key) || (key == PhysicalKey.Space && isSpaceDown))
        {
            return true;
        }

        if ((modifiers & ShortcutModifiers) != 0)
        {
            return false;
        }

        if (key == PhysicalKey.Space)
        {
            MoveDamper(isDown: true);
            return true;
        }

        if (KeyLayout.PianoKeyOf(key, keys.Octave) is not int pianoKey)
        {
            return false;
        }

        held[key] = pianoKey;
        keys.Press(pianoKey, keys.Velocity);
        if (modifiers == KeyModifiers.None)
        {
            keys.Labels = KeyLayout.Learn(keys.Labels, key, symbol);
        }

        return true;
    }

    /// <inheritdoc cref="Press"/>
    public bool Release(PhysicalKey key)
    {
        if (key == PhysicalKey.Space)
        {
            MoveDamper(isDown: false);
            return true;
        }

        if (!held.Remove(key, out int pianoKey))
        {
            return false;
        }

        keys.Release(pianoKey);
        return true;
    }

    /// <summary>For a window that has lost the focus, and so will never hear of the releases.</summary>
    public void ReleaseAll()
    {
        foreach (int pianoKey in held.Values)
        {
            keys.Release(pianoKey);
        }

        held.Clear();
        MoveDamper(isDown: false);
    }

    private void MoveDamper(bool isDown)
    {
        if (isSpaceDown != isDown)
        {
            isSpaceDown = isDown;
            keys.Damper.Move(isDown ? MidiValue.Max : 0);
        }
    }
}
