using System.Runtime.CompilerServices;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine.Zones;

namespace CasioEmu.Sound.VectorEngine;

/// <summary>The engine that follows all of SoundFont 2.04, modulators included, and renders with vector instructions.</summary>
internal sealed class VectorSource : INoteSource
{
    /// <summary>Each slot has its own voices, so no note takes from another. The richest presets in common fonts use 8.</summary>
    public const int VoicesPerNote = 32;

    private readonly VectorBank bank;
    private readonly int sampleRate;
    private readonly IVoiceRenderer renderer;
    private readonly Note[] notes;
    private readonly Voice[] voices;
    private readonly int[] dueVoices;

    public VectorSource(VectorBank bank, int sampleRate, int slotCount, VectorWidth? width = null)
    {
        this.bank = bank;
        this.sampleRate = sampleRate;
        notes = new Note[slotCount];
        voices = new Voice[slotCount * VoicesPerNote];
        dueVoices = new int[voices.Length];
        renderer = (width ?? VectorWidths.Best) switch
        {
            VectorWidth.Bits512 => new VoiceRenderer<Lanes512>(bank, sampleRate),
            VectorWidth.Bits256 => new VoiceRenderer<Lanes256>(bank, sampleRate),
            VectorWidth.Bits128 => new VoiceRenderer<Lanes128>(bank, sampleRate),
            _ => new VoiceRenderer<ScalarLane>(bank, sampleRate),
        };
    }

    public NoteShape Start(int slot, in NoteRequest request)
    {
        ref Note note = ref notes[slot];
        note = new Note { Request = request, ControlsVersion = request.Controls.Version };
        var shape = new ShapeSummary();
        foreach (PlayableZone presetZone in bank.ZonesOf(request.Preset))
        {
            foreach (PlayableZone zone in presetZone.Covers(request.Key, request.Velocity) ? bank.InstrumentOf(presetZone) : [])
            {
                if (zone.Covers(request.Key, request.Velocity) && note.VoiceCount < VoicesPerNote)
                {
                    var zones = new ZonePair(presetZone, zone);
                    var values = new VoiceValues(zones, request);
                    voices[(slot * VoicesPerNote) + note.VoiceCount++] = new Voice(zones, values, sampleRate);
                    note.FollowsControllers |= zones.FollowsControllers || values.HasVibrato;
                    shape.Add(zones, values);
                }
            }
        }

        return shape.ToShape(bank.PlaysSends);
    }

    public void Release(int slot, bool keepLevel)
    {
        foreach (ref Voice voice in VoicesOf(slot))
        {
            voice.Release(keepLevel);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Render(Span<NoteJob> jobs, NoteBuffers buffers)
    {
        int dueCount = 0;
        foreach (ref NoteJob job in jobs)
        {
            ref Note note = ref notes[job.Slot];
            if (note.FollowsControllers && note.ControlsVersion != note.Request.Controls.Version)
            {
                FollowControllers(job.Slot);
            }

            buffers.Clear(job.Slot);
            for (int index = job.Slot * VoicesPerNote, end = index + note.VoiceCount; index < end; index++)
            {
                ref Voice voice = ref voices[index];
                voice.Follow(job);
                if (voice.IsSounding)
                {
                    dueVoices[dueCount++] = index;
                }
            }
        }

        renderer.Render(voices, dueVoices.AsSpan(0, dueCount), buffers);
        foreach (ref NoteJob job in jobs)
        {
            job.Ended = true;
            foreach (ref Voice voice in VoicesOf(job.Slot))
            {
                job.Ended &= !voice.IsSounding;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Voice> VoicesOf(int slot) => voices.AsSpan(slot * VoicesPerNote, notes[slot].VoiceCount);

    private void FollowControllers(int slot)
    {
        ref Note note = ref notes[slot];
        note.ControlsVersion = note.Request.Controls.Version;
        foreach (ref Voice voice in VoicesOf(slot))
        {
            if (voice.IsSounding)
            {
                voice.Follow(new VoiceValues(voice.Zones, note.Request), sampleRate);
            }
        }
    }

    private struct Note
    {
        public NoteRequest Request;
        public int VoiceCount;
        public int ControlsVersion;
        public bool FollowsControllers;
    }
}
