namespace CasioEmu.Tones;

/// <summary>The tones of one family of models.</summary>
internal sealed class ToneList(Tone[] tones)
{
    /// <summary>The tones that the panel offers, in the order of their numbers.</summary>
    public IReadOnlyList<Tone> Panel => tones;

    public Tone Numbered(int number) => tones[number - 1];

    /// <summary>An unknown bank falls back to bank 0. Null when the program is outside the list.</summary>
    public Tone? Find(int bank, int program)
    {
        foreach (Tone tone in tones)
        {
            if (tone.Bank == bank && tone.Program == program)
            {
                return tone;
            }
        }

        return bank == 0 ? null : Find(0, program);
    }
}
