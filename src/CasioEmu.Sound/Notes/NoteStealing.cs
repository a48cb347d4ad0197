namespace CasioEmu.Sound.Notes;

/// <summary>Chooses the note that will be missed least when the polyphony is used up.</summary>
internal static class NoteStealing
{
    /// <summary>The quietest note that is past its attack. Of equals, and when all are new, the oldest.</summary>
    public static Note Choose(ReadOnlySpan<Note> oldestFirst)
    {
        Note? chosen = null;
        float least = float.PositiveInfinity;
        foreach (Note note in oldestFirst)
        {
            if (note.IsFading)
            {
                continue;
            }

            float power = note.IsNew ? float.MaxValue : note.Power();
            if (chosen is null || power < least)
            {
                (chosen, least) = (note, power);
            }
        }

        return chosen ?? oldestFirst[0];
    }
}
