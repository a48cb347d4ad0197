using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Notes;

/// <summary>
/// One sounding note. Its source renders in blocks that count from the note's own first frame, so it starts exactly
/// on time. Changes of level act on their frame; the source sees others at the note's next block. Audio thread only.
/// </summary>
internal sealed class Note(NotePool pool, int slot)
{
    /// <summary>A note released in the instant it was struck sounds this long first.</summary>
    private const float ShortestSeconds = 0.02f;

    /// <summary>Faster than this, a release is a click.</summary>
    private const float FastestDecibelsPerSecond = 10_000;

    private const float InstantAttackSeconds = 0.001f;

    /// <summary>A note that a new blow leaves less of than this ends, in the time that the hammer takes to hide it.</summary>
    private const float LeastKeptShare = 0.1f, TakenOverSeconds = 0.02f;

    private const float FullVelocity = 127;

    private readonly int shortestFrames = (int)(ShortestSeconds * pool.SampleRate);
    private StereoBus bus = null!;
    private NoteLevel level;
    private NotePitch pitch;
    private Audibility audibility;
    private Vibration vibration;
    private int? feltKey;
    private float trim;
    private float kept;
    private float reverbSend;
    private float chorusSend;
    private int readPosition;
    private int blocksAfterEnd;
    private float wantedDamping;
    private SourceRelease wantedRelease;
    private SourceRelease sentRelease;
    private bool isWaiting;
    private bool isDying;
    private bool isLeftToRing;

    private enum SourceRelease
    {
        None,
        KeepLevel,
        Whole,
    }

    public int Slot => slot;

    public NoteGroup Group { get; private set; } = null!;

    public NoteShape Shape { get; private set; }

    /// <summary>The note is on its way out and no longer counts against the polyphony.</summary>
    public bool IsFading => level.IsFading;

    /// <summary>Nothing can hold the note any more.</summary>
    public bool IsReleased { get; private set; }

    public bool IsUnheard => level.AgeFrames == 0;

    /// <summary>Too young for its level to say how loud it will be.</summary>
    public bool IsNew => level.AgeFrames < 2 * shortestFrames || level.IsRising;

    public bool HasEnded => level.HasEnded || blocksAfterEnd > 1;

    public bool SourceHasEnded => blocksAfterEnd > 0;

    public PresetId Preset { get; private set; }

    public void Start(NoteGroup group, in NoteStart start, NoteShape shape)
    {
        (Group, Shape, Preset) = (group, shape, start.Preset);
        (reverbSend, chorusSend) = start.IsDry ? (0, 0) : (shape.ReverbSend, shape.ChorusSend);
        bus = start.IsMuffled ? group.MuffledBus : group.Bus;
        float presetAttack = Math.Max(shape.AttackSeconds, InstantAttackSeconds);
        float attack = Math.Max((presetAttack * start.AttackScale) + start.AttackSeconds, InstantAttackSeconds);
        level = new NoteLevel(pool.SampleRate, start.Gain * shape.Gain, start.Trim, presetAttack, attack);
        level.Aim(pool.FramesLeftInBlock);
        pitch = new NotePitch(pool.SampleRate, start.Cents, start.IsPitched, followsWheel: !shape.CancelsWheelVibrato);
        readPosition = 2 * Block.Frames;
        audibility = new Audibility(pool.SampleRate);
        vibration = new Vibration(pool.SampleRate, start.Gain * start.Trim * MathF.Pow(start.Velocity / FullVelocity, 2));
        (feltKey, trim, kept, isLeftToRing) = (start.HasFelt ? start.Key : null, start.Trim, 1, false);
        (blocksAfterEnd, wantedDamping, isWaiting, isDying, IsReleased) = (0, 0, false, false, false);
        wantedRelease = sentRelease = SourceRelease.None;
        pool.Buffers.Clear(slot);
    }

    /// <summary>Lets the note go for good, in <paramref name="timeScale"/> times the preset's release.</summary>
    public void Release(float timeScale)
    {
        IsReleased = true;
        float presetRate = Shape.ReleaseDecibelsPerSecond;

        // Rates add up, so a shorter release runs on top of the preset's. A longer one must take its place.
        bool isLonger = timeScale > 1;
        Request((presetRate / timeScale) - (isLonger ? 0 : presetRate), isLonger ? SourceRelease.KeepLevel : SourceRelease.Whole);
    }

    /// <summary>Damps the note as felt damps a string: lifting the damper again keeps what is left.</summary>
    /// <param name="decibelsPerSecond">0 when the damper is clear.</param>
    /// <param name="isFull">The damper is all the way down, which is when a preset's other release stages start.</param>
    public void Damp(float decibelsPerSecond, bool isFull) => Request(decibelsPerSecond, isFull ? SourceRelease.KeepLevel : sentRelease);

    /// <inheritdoc cref="NoteLevel.Owe"/>
    public void Owe(float decibels) => level.Owe(decibels, pool.FramesLeftInBlock);

    public void FadeOut(float seconds) => level.FadeOut(seconds, pool.FramesLeftInBlock);

    public void Trim(float gain) => level.Trim((trim = gain) * kept, pool.FramesLeftInBlock);

    /// <summary>Another note has struck the same string, and takes it over as far as it is hard.</summary>
    public void YieldTo(Note blow)
    {
        kept *= vibration.ShareAfter(blow.vibration.Force, kept * float.Exp10(-level.DampedDecibels / 20));
        if (kept < LeastKeptShare)
        {
            FadeOut(TakenOverSeconds);
        }
        else
        {
            Trim(trim);
        }
    }

    /// <summary>The note is a string that only dies away from here on, so it may end once others cover it.</summary>
    public void LeaveToRing() => isLeftToRing = true;

    /// <inheritdoc cref="NotePitch.GlideBy"/>
    public void GlideBy(float shiftCents, float centsPerSecond) => pitch.GlideBy(shiftCents, centsPerSecond);

    /// <inheritdoc cref="NotePitch.GlideFrom"/>
    public void GlideFrom(float offsetCents, float centsPerSecond) => pitch.GlideFrom(offsetCents, centsPerSecond);

    /// <summary>The mean square of the last two blocks, as they are heard.</summary>
    public float Power() => SourcePower() * level.Now * level.Now;

    /// <summary>Makes room for a new block if the slice reaches past the newest. True when the source must fill it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Prepare(int frames, out NoteJob job)
    {
        job = default;
        if (readPosition + frames <= 2 * Block.Frames)
        {
            return false;
        }

        NoteBuffers buffers = pool.Buffers;
        buffers.Shift(slot);
        readPosition -= Block.Frames;
        if (SourceHasEnded)
        {
            blocksAfterEnd++;
            buffers.Clear(slot);
            return false;
        }

        float dullCents = level.DampedDecibels > 0 && feltKey is int key ? Felt.DullCents(key, level.DampedDecibels) : 0;
        job = new NoteJob { Slot = slot, Cents = pitch.NextBlock(Group), DullCents = dullCents };
        return true;
    }

    public void EndSource() => blocksAfterEnd = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mix(int frames)
    {
        ReadOnlySpan<float> left = pool.Buffers.LeftFrom(slot, readPosition);
        ReadOnlySpan<float> right = pool.Buffers.RightFrom(slot, readPosition);
        NoteMixing.Add(left, right, bus, frames, level.Ramp, level.Position);
        if (reverbSend > 0)
        {
            NoteMixing.Add(left, right, Group.ReverbBus, frames, level.Ramp.Times(reverbSend), level.Position);
        }

        if (chorusSend > 0)
        {
            NoteMixing.Add(left, right, Group.ChorusBus, frames, level.Ramp.Times(chorusSend), level.Position);
        }

        readPosition += frames;
        level.Position += frames;
    }

    /// <summary>Measures the note, and returns its <see cref="Power"/>.</summary>
    public float Look()
    {
        float source = SourcePower(), power = source * level.Now * level.Now;
        vibration.Look(source);
        audibility.Look(power);
        return power;
    }

    /// <summary>Lets a note go that has been damped or released and can no longer be heard.</summary>
    public void EndIfFaint()
    {
        bool isLost = isLeftToRing && !IsNew && vibration.Power > 0
            && Audibility.IsLost(vibration.Power * level.Now * level.Now, Group.Power, isBeingDamped: wantedDamping > 0);
        if (isLost || (isDying && audibility.IsFaint))
        {
            FadeOut(NotePool.FadeSeconds);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartBlock()
    {
        level.StartBlock();
        if (isWaiting)
        {
            Request(wantedDamping, wantedRelease);
        }
    }

    private float SourcePower() => NoteMixing.MeanSquare(pool.Buffers.BothLeft(slot), pool.Buffers.BothRight(slot));

    private void Request(float decibelsPerSecond, SourceRelease release)
    {
        (wantedDamping, wantedRelease) = (decibelsPerSecond, release);
        isDying |= decibelsPerSecond > 0 || release != SourceRelease.None;
        isWaiting = level.AgeFrames < shortestFrames;
        if (isWaiting)
        {
            return;
        }

        level.Damp(Math.Min(decibelsPerSecond, FastestDecibelsPerSecond), pool.FramesLeftInBlock);
        if (release > sentRelease && !SourceHasEnded)
        {
            sentRelease = release;
            pool.Source.Release(slot, keepLevel: release == SourceRelease.KeepLevel);
        }
    }
}
