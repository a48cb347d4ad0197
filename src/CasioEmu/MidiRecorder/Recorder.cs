using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Queues;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.Reporting;
using CasioEmu.Timing;
using CasioEmu.Zoning;

namespace CasioEmu.MidiRecorder;

/// <summary>
/// Records what the keyboard, pedals and panel play. The audio thread stores nothing: a take leaves through a queue,
/// and whoever keeps it hands it back as a track.
/// </summary>
internal sealed class Recorder(Model model, Clock clock, KeyZones zones, SoundGenerator generator, TrackPlayer player, Warnings warnings)
{
    private const int QueueBytes = 1 << 20;

    /// <summary>Kept free, so that a take can always be ended.</summary>
    private const int ReservedBytes = 256;

    /// <summary>Each zone's pedals as they were last played, which a take must start from.</summary>
    private readonly PedalDepths[] pedals = new PedalDepths[KeyZones.Count];

    private long startFrame;
    private bool isArmed;
    private bool isRecording;

    /// <summary>Raised when <see cref="KeyZones.IsMainOnly"/> has changed.</summary>
    public event Action? ZonesChanged;

    /// <summary>For one other thread. Stamps are microseconds from the start of the take, and tags are <see cref="TakeEntry"/>.</summary>
    public MessageQueue Taken { get; } = new(QueueBytes);

    public RecorderState State =>
        isRecording ? RecorderState.Recording : isArmed ? RecorderState.Armed : player.IsPlaying ? RecorderState.Playing : RecorderState.Idle;

    /// <summary>The track that is armed or being recorded, from 0.</summary>
    public int Track { get; private set; }

    public double Seconds => isRecording ? (clock.Now - startFrame) / (double)clock.SampleRate : player.Seconds;

    public void Arm(int track)
    {
        if (track >= 0 && track < model.RecorderTracks.Count)
        {
            Stop();
            (Track, isArmed) = (track, true);
            LimitZones(model.RecorderTracks[track].Count < KeyZones.Count);
        }
    }

    /// <summary>Plays the tracks. When one is armed, it is recorded while the others play.</summary>
    public void Play()
    {
        if (isArmed)
        {
            Begin();
        }
        else if (!isRecording)
        {
            player.Play(except: null);
        }
    }

    public void Stop()
    {
        if (isRecording)
        {
            Put(TakeEntry.Stopped, []);
        }

        isArmed = isRecording = false;
        player.Stop();
        LimitZones(false);
    }

    public void KeyboardTouched()
    {
        if (isArmed)
        {
            Begin();
        }
    }

    /// <summary>Records a pedal if it has moved.</summary>
    public void RecordPedal(KeyZone zone, Controller pedal, int depth)
    {
        if (pedals[(int)zone][pedal] != depth)
        {
            pedals[(int)zone][pedal] = depth;
            Record(zone, ShortMessage.Control(0, pedal, depth));
        }
    }

    public void Record(KeyZone zone, in ShortMessage message)
    {
        if (!isRecording || (int)zone >= model.RecorderTracks[Track].Count)
        {
            return;
        }

        Put(TakeEntry.Message, (message with { Channel = (int)zone }).Write(stackalloc byte[ShortMessage.MaxLength]));
        if (Taken.FreeBytes < ReservedBytes)
        {
            warnings.RecorderOverflow();
            Stop();
        }
    }

    private void Begin()
    {
        (isArmed, isRecording, startFrame) = (false, true, clock.Now);
        Put(TakeEntry.Started, [(byte)Track]);
        player.Play(except: Track);
        foreach (KeyZone zone in KeyZones.All)
        {
            RecordSetup(zone);
        }
    }

    /// <summary>A track carries its own tones and balance, so that it plays back alike whatever the panel says then.</summary>
    private void RecordSetup(KeyZone zone)
    {
        Span<ShortMessage> messages = stackalloc ShortMessage[PartMessages.MaxCount];
        PartControls controls = generator.Parts[(int)zone].Controls;
        if (zones.ToneOf(zone) is { } tone)
        {
            RecordAll(zone, PartMessages.SelectTone(tone, messages));
        }

        if (controls.Rpn.FineTune != MidiValue.Centre14)
        {
            RecordAll(zone, PartMessages.FineTune(controls.Rpn.FineTune, thenNull: true, messages));
        }

        Record(zone, ShortMessage.Control(0, Controller.Volume, controls[Controller.Volume]));
        Record(zone, ShortMessage.Control(0, Controller.ChorusSend, controls[Controller.ChorusSend]));
        foreach (Controller pedal in PedalDepths.Pedals)
        {
            if (pedals[(int)zone][pedal] is > 0 and int depth)
            {
                Record(zone, ShortMessage.Control(0, pedal, depth));
            }
        }
    }

    private void RecordAll(KeyZone zone, ReadOnlySpan<ShortMessage> messages)
    {
        foreach (ShortMessage message in messages)
        {
            Record(zone, message);
        }
    }

    private void LimitZones(bool toMain)
    {
        if (zones.IsMainOnly != toMain)
        {
            zones.IsMainOnly = toMain;
            ZonesChanged?.Invoke();
        }
    }

    private void Put(TakeEntry entry, ReadOnlySpan<byte> bytes) =>
        Taken.TryEnqueue((long)Math.Round((clock.Now - startFrame) * 1e6 / clock.SampleRate), bytes, (int)entry);
}
