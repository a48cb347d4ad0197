using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Notes;

/// <summary>A note's distance from the key that its source plays: tuning, glide and vibrato, once for each of its blocks.</summary>
internal struct NotePitch(int sampleRate, float cents, bool isPitched, bool followsWheel)
{
    /// <summary>A delayed vibrato grows over this time, so that it does not start with a jump.</summary>
    private const float VibratoRiseSeconds = 0.05f;

    private readonly float blockSeconds = (float)Block.Frames / sampleRate;
    private float restingCents = cents;
    private float glideCents;
    private float glideCentsPerBlock;
    private float vibratoTurns;
    private float ageSeconds;

    /// <summary>Moves the resting pitch by <paramref name="shiftCents"/> and glides there from where the note is.</summary>
    public void GlideBy(float shiftCents, float centsPerSecond)
    {
        restingCents += shiftCents;
        GlideFrom(glideCents - shiftCents, centsPerSecond);
    }

    /// <summary>Starts this far from the resting pitch and glides to it.</summary>
    public void GlideFrom(float offsetCents, float centsPerSecond)
    {
        glideCents = offsetCents;
        glideCentsPerBlock = centsPerSecond * blockSeconds;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float NextBlock(NoteGroup group)
    {
        float total = restingCents + group.FineCents + (isPitched ? group.CoarseCents : 0) + glideCents;
        if (glideCents != 0)
        {
            glideCents -= Math.Clamp(glideCents, -glideCentsPerBlock, glideCentsPerBlock);
        }

        ageSeconds += blockSeconds;
        Vibrato vibrato = group.Vibrato;
        float swingCents = followsWheel ? vibrato.Cents : vibrato.Cents - vibrato.WheelCents;
        if (swingCents != 0 && ageSeconds > vibrato.DelaySeconds)
        {
            vibratoTurns += vibrato.Hertz * blockSeconds;
            vibratoTurns -= MathF.Floor(vibratoTurns);
            float rise = Math.Min(1, (ageSeconds - vibrato.DelaySeconds) / VibratoRiseSeconds);
            total += swingCents * rise * MathF.Sin(MathF.Tau * vibratoTurns);
        }

        return total;
    }
}
