namespace CasioEmu.Midi.Scores;

/// <summary>
/// Where a hand is and what it holds, and so what its next chord would cost it. Costs have no unit: only their sizes
/// beside each other count. Distances are in semitones, and a chord's notes run from low to high.
/// </summary>
internal struct HandState(int key)
{
    /// <summary>Keys that lie under the fingers already.</summary>
    public const float RepeatGain = 0.5f;

    // The shape of a chord.
    private const float Reach = 12;
    private const float SpanCost = 0.23f;
    private const float BeyondReachCost = 2.9f;
    private const float OctaveGain = 0.85f;
    private const int EasyFingers = 3;
    private const float FingerCost = 1.5f;
    private const float MixedLengthsCost = 3.3f;

    // Moving. A wide leap costs little more than a middling one, unless there is no time for it.
    private const float MoveCost = 1.4f;
    private const float MiddlingLeap = 17;
    private const float DriftCost = 0.1f;
    private const float MaxDrift = 26;
    private const float CentreShare = 0.3f;
    private const float FreeStep = 5;
    private const float SemitonesPerSecond = 60;
    private const float HasteCost = 0.4f;
    private const float MaxHaste = 10;

    // Playing while a key is held. The pedal can take that key over, so the stretch has a limit.
    private const double LegatoSeconds = 0.05;
    private const float SecondVoiceCost = 2;
    private const float StretchCost = 0.85f;
    private const float MaxStretch = 10;

    // A hand tends to keep its rhythm and the thickness of its chords.
    private const float RhythmCost = 1.45f;
    private const float ThicknessCost = 0.87f;

    private const ulong EachByte = 0x0101010101010101;

    private float low = key;
    private float high = key;
    private float centre = key;
    private double seconds = -10;
    private float interval;
    private int thickness;
    private float heldKey;
    private double heldUntil = -10;

    /// <summary>The last eight keys, a byte each.</summary>
    private ulong recent;

    /// <summary>What a chord costs any hand.</summary>
    public static float CostOfShape(ReadOnlySpan<ScoreNote> chord)
    {
        if (chord.Length < 2)
        {
            return 0;
        }

        float span = chord[^1].Key - chord[0].Key;
        float cost = (SpanCost * span) + (BeyondReachCost * Math.Max(0, span - Reach))
            - (span == Reach ? OctaveGain : 0)
            + (FingerCost * Math.Max(0, chord.Length - EasyFingers));
        for (int i = 1; i < chord.Length; i++)
        {
            cost += MixedLengthsCost * Unlikeness((float)chord[i].LengthSeconds, (float)chord[i - 1].LengthSeconds, 3);
        }

        return cost;
    }

    /// <summary>What a chord costs this hand beyond its shape.</summary>
    public readonly float CostOf(ReadOnlySpan<ScoreNote> chord, double now)
    {
        if (chord.IsEmpty)
        {
            return 0;
        }

        (float from, float to, float elapsed) = (chord[0].Key, chord[^1].Key, (float)(now - seconds));
        float leap = (Math.Abs(from - low) + Math.Abs(to - high)) / 2;
        float cost = (MoveCost * leap / (leap + MiddlingLeap))
            + (HasteCost * Limit(leap - FreeStep - (SemitonesPerSecond * elapsed), MaxHaste))
            + (DriftCost * Limit(Math.Abs(((from + to) / 2) - centre), MaxDrift))
            + (RhythmCost * Unlikeness(elapsed, interval, 2))
            + (chord.Length == thickness ? 0 : ThicknessCost);
        if (heldUntil > now + LegatoSeconds)
        {
            float stretch = (to > heldKey ? to : heldKey) - (from < heldKey ? from : heldKey);
            cost += SecondVoiceCost + (StretchCost * Limit(stretch - Reach, MaxStretch));
        }

        foreach (ref readonly ScoreNote note in chord)
        {
            cost -= HasPlayed(note.Key) ? RepeatGain : 0;
        }

        return cost;
    }

    public void Play(ReadOnlySpan<ScoreNote> chord, double now)
    {
        if (chord.IsEmpty)
        {
            return;
        }

        (low, high, interval, seconds, thickness) =
            (chord[0].Key, chord[^1].Key, (float)(now - seconds), now, chord.Length);
        centre += CentreShare * (((low + high) / 2) - centre);
        foreach (ref readonly ScoreNote note in chord)
        {
            recent = (recent << 8) | note.Key;
            if (note.EndSeconds >= heldUntil)
            {
                (heldKey, heldUntil) = (note.Key, note.EndSeconds);
            }
        }
    }

    private static float Limit(float value, float most) => value < 0 ? 0 : value > most ? most : value;

    /// <summary>From 0 for equal times to 1. The small constant keeps grace notes from differing by much.</summary>
    private static float Unlikeness(float a, float b, float sharpness) =>
        Limit(sharpness * Math.Abs(a - b) / (a + b + 0.02f), 1);

    /// <summary>A byte that matches becomes zero, and only a zero byte borrows from its top bit.</summary>
    private readonly bool HasPlayed(byte candidate)
    {
        ulong differences = recent ^ (EachByte * candidate);
        return ((differences - EachByte) & ~differences & (EachByte << 7)) != 0;
    }
}
