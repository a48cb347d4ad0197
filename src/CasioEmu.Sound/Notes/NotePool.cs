using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CasioEmu.Sound.Notes;

/// <summary>All notes of the instrument, and the source that plays them. Audio thread only, once the groups are added.</summary>
internal sealed class NotePool
{
    /// <summary>Short enough for All Sound Off's 10 ms at any sample rate, and long enough to make no click.</summary>
    public const float FadeSeconds = 0.006f;

    /// <summary>Slots beyond the polyphony, where stolen notes fade.</summary>
    private const int SpareSlots = 96;

    private readonly int polyphony;
    private readonly Note[] slots;
    private readonly Stack<Note> free;
    private readonly List<Note> sounding;
    private readonly List<NoteGroup> groups = [];
    private readonly NoteJob[] jobs;
    private int blocksSinceLook;

    /// <param name="createSource">Makes the engine, given the number of slots.</param>
    /// <param name="sampleRate">In hertz.</param>
    /// <param name="polyphony">How many notes sound at once.</param>
    public NotePool(Func<int, INoteSource> createSource, int sampleRate, int polyphony)
    {
        this.polyphony = polyphony;
        SampleRate = sampleRate;
        SlotCount = polyphony + SpareSlots;
        Source = createSource(SlotCount);
        Buffers = new NoteBuffers(SlotCount);
        slots = [.. Enumerable.Range(0, SlotCount).Select(slot => new Note(this, slot))];
        free = new Stack<Note>(Enumerable.Reverse(slots));
        sounding = new List<Note>(SlotCount);
        jobs = new NoteJob[SlotCount];
    }

    public int SampleRate { get; }

    public int SlotCount { get; }

    public INoteSource Source { get; }

    public NoteBuffers Buffers { get; }

    /// <summary>The longest slice that <see cref="Render"/> takes next.</summary>
    public int FramesLeftInBlock { get; private set; } = Block.Frames;

    public int SoundingCount => sounding.Count;

    public NoteGroup AddGroup(StereoBus bus, StereoBus reverbBus, StereoBus chorusBus)
    {
        var group = new NoteGroup(bus, reverbBus, chorusBus, SampleRate);
        group.Notes.Capacity = SlotCount;
        groups.Add(group);
        return group;
    }

    /// <summary>Starts a note on the next frame. Null when the preset has no sound for it.</summary>
    public Note? Start(NoteGroup group, in NoteStart start)
    {
        Note note = free.Peek();
        NoteShape shape = Source.Start(note.Slot, new NoteRequest(start.Preset, start.Key, start.Velocity, group.Inputs));
        if (!shape.Sounds)
        {
            return null;
        }

        free.Pop();
        CutOffClass(group, shape.ExclusiveClass);
        MakeRoom();
        note.Start(group, start, shape);
        sounding.Add(note);
        group.Notes.Add(note);
        return note;
    }

    /// <summary>Adds the next slice of every note to its group's bus.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Render(int frames)
    {
        Span<Note> notes = CollectionsMarshal.AsSpan(sounding);
        int jobCount = 0;
        foreach (Note note in notes)
        {
            if (note.Prepare(frames, out NoteJob job))
            {
                jobs[jobCount++] = job;
            }
        }

        Source.Render(jobs.AsSpan(0, jobCount), Buffers);
        foreach (NoteJob job in jobs.AsSpan(0, jobCount))
        {
            if (job.Ended)
            {
                slots[job.Slot].EndSource();
            }
        }

        foreach (Note note in notes)
        {
            note.Mix(frames);
        }

        FramesLeftInBlock -= frames;
        foreach (NoteGroup group in CollectionsMarshal.AsSpan(groups))
        {
            group.Finish(frames, FramesLeftInBlock == 0);
        }

        if (FramesLeftInBlock == 0)
        {
            StartBlock();
        }
    }

    /// <summary>A closed hi-hat stops an open one.</summary>
    private static void CutOffClass(NoteGroup group, int exclusiveClass)
    {
        if (exclusiveClass == 0)
        {
            return;
        }

        foreach (Note other in group.Notes)
        {
            if (other.Shape.ExclusiveClass == exclusiveClass)
            {
                other.FadeOut(FadeSeconds);
            }
        }
    }

    /// <summary>Notes leave only here or for a new note, so where a slice ends has no say in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StartBlock()
    {
        FramesLeftInBlock = Block.Frames;
        blocksSinceLook = (blocksSinceLook + 1) % Audibility.BlocksBetweenLooks;
        if (blocksSinceLook == 0)
        {
            Look();
        }

        for (int i = sounding.Count - 1; i >= 0; i--)
        {
            Note note = sounding[i];
            note.StartBlock();
            if (blocksSinceLook == 0)
            {
                note.EndIfFaint();
            }

            if (note.HasEnded)
            {
                Retire(note);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Look()
    {
        foreach (NoteGroup group in CollectionsMarshal.AsSpan(groups))
        {
            group.Power = 0;
            foreach (Note note in CollectionsMarshal.AsSpan(group.Notes))
            {
                group.Power += note.Look();
            }
        }
    }

    private void MakeRoom()
    {
        if (sounding.Count < polyphony)
        {
            return;
        }

        int fading = 0;
        Note? faintestFading = null;
        foreach (Note note in sounding)
        {
            if (note.IsFading)
            {
                fading++;
                faintestFading = faintestFading is null || note.IsUnheard ? note : faintestFading;
            }
        }

        if (sounding.Count - fading >= polyphony)
        {
            Note stolen = NoteStealing.Choose(CollectionsMarshal.AsSpan(sounding));
            stolen.FadeOut(FadeSeconds);
            faintestFading = stolen.IsUnheard ? stolen : faintestFading;
        }

        // A note that was never heard needs no fade. Any other is cut only when every spare slot is fading at once.
        if (faintestFading is not null && (faintestFading.IsUnheard || free.Count == 0))
        {
            Retire(faintestFading);
        }
    }

    private void Retire(Note note)
    {
        sounding.Remove(note);
        note.Group.Notes.Remove(note);
        free.Push(note);
    }
}
