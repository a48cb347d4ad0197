using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.PerformanceControl;
using CasioEmu.Players;
using CasioEmu.Tones;
using CasioEmu.WorkArea;

namespace CasioEmu.FrontPanel;

/// <summary>The instrument at one moment, for a display. The instrument's thread fills it without allocating.</summary>
internal sealed class Snapshot
{
    private readonly int[] values = new int[Settings.Count];
    private readonly PartSnapshot[] parts = new PartSnapshot[SoundGenerator.PartCount];

    /// <summary>Null until the snapshot is first filled.</summary>
    public Model? Model { get; private set; }

    public long Frame { get; private set; }

    /// <summary>By <see cref="ParameterId"/>.</summary>
    public ReadOnlySpan<int> Values => values;

    public ReadOnlySpan<PartSnapshot> Parts => parts;

    /// <summary>The keyboard's own keys that are down, before any transposition.</summary>
    public KeySet KeyboardKeys { get; private set; }

    public PedalDepths KeyboardPedals { get; private set; }

    public int SoundingNotes { get; private set; }

    public bool IsSilent { get; private set; }

    /// <summary>The output's peaks, where 1 is full scale. They fall back slowly, so a reader that skips snapshots misses none.</summary>
    public (float Left, float Right) Peaks { get; private set; }

    public SongSnapshot Song { get; private set; }

    public RecorderSnapshot Recorder { get; private set; }

    public MetronomeSnapshot Metronome { get; private set; }

    public int this[ParameterId id] => values[(int)id];

    public void Fill(Instrument instrument, Settings settings, SoundGenerator generator, PerformanceController controller, PeakMeter meter)
    {
        (Model, Frame, IsSilent) = (instrument.Model, instrument.Frame, instrument.IsSilent);
        (SoundingNotes, Peaks) = (generator.SoundingCount, meter.Peaks);
        settings.Values.CopyTo(values);
        foreach (Part part in generator.Parts)
        {
            PartControls controls = part.Controls;
            var pedals = new PedalDepths(controls[Controller.Damper], controls[Controller.Sostenuto], controls[Controller.Soft]);
            parts[part.Number] = new PartSnapshot(
                part.Tone, part.DspLines, part.Notes.SoundingCount, part.Notes.StrikeCount,
                part.Dampers.KeysDown, pedals, controls[Controller.Volume]);
        }

        (KeyboardKeys, KeyboardPedals) = (controller.Keyboard.KeysDown, controller.Pedals.Depths);
        SongPlayer song = controller.Song;
        Song = new SongSnapshot(
            song.State, song.Seconds, song.LengthSeconds, song.Speed, song.Loop, song.EndCount,
            controller.SongParts.IsMuted(Hand.Left), controller.SongParts.IsMuted(Hand.Right));
        Recorder = new RecorderSnapshot(controller.Recorder.State, controller.Recorder.Track, controller.Recorder.Seconds);
        Metronome = new MetronomeSnapshot(controller.Metronome.Beat, controller.Metronome.ClickCount);
    }
}

internal readonly record struct PartSnapshot(
    Tone Tone, int DspLines, int SoundingNotes, int StrikeCount, KeySet KeysDown, PedalDepths Pedals, int Volume);

internal readonly record struct SongSnapshot(
    TransportState State, double Seconds, double LengthSeconds, double Speed, (double Start, double End)? Loop,
    int EndCount, bool LeftIsMuted, bool RightIsMuted);

internal readonly record struct RecorderSnapshot(RecorderState State, int Track, double Seconds);

internal readonly record struct MetronomeSnapshot(int Beat, int ClickCount);
