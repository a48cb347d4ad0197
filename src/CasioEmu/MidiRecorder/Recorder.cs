using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Queues;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.Reporting;
using CasioEmu.Timing;
using CasioEmu.WorkArea;
using CasioEmu.Zoning;

namespace CasioEmu.MidiRecorder;

/// <summary>
/// Records what the keyboard, pedals and panel play. The audio thread stores nothing: a take leaves through a queue,
/// and whoever keeps it hands it back as a track. It can also take down all that is played while no track records.
/// </summary>
internal sealed class Recorder(
    Model model, Clock clock, Settings settings, KeyZones zones, SoundGenerator generator, TrackPlayer player, Warnings warnings)
    : ITimed
{
    /// <summary>Each zone's pedals as they were last played, which a take must start from.</summary>
    private readonly PedalDepths[] pedals = new PedalDepths[KeyZones.Count];

    private readonly TakeLine line = new(clock);
    private bool isArmed;

    /// <summary>Raised when <see cref="KeyZones.IsMainOnly"/> has changed.</summary>
    public event Action? ZonesChanged;

    /// <inheritdoc cref="TakeLine.Queue"/>
    public MessageQueue Taken => line.Queue;

    public RecorderState State => IsRecording ? RecorderState.Recording : isArmed ? RecorderState.Armed : player.State;

    /// <summary>The track that is armed or being recorded, from 0.</summary>
    public int Track { get; private set; }

    public double Seconds => IsRecording ? line.Seconds : player.Seconds;

    /// <summary>Any key or pedal starts a take, and a long silence ends it. Setting it ends such a take too.</summary>
    public bool TakesAll
    {
        get;
        set
        {
            field = value;
            Run();
        }
    }

    public bool IsTaking => line.Track is not null;

    public long DueFrame => line.Track == TakeStart.NoTrack ? line.SilenceFrame : Clock.Never;

    private bool IsRecording => line.Track is not (null or TakeStart.NoTrack);

    public void Run()
    {
        if (!IsRecording)
        {
            line.Stop();
        }
    }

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
        else if (!IsRecording)
        {
            player.Play(except: null);
        }
    }

    /// <summary>Plays a take that is in no track, unless that would disturb a recording.</summary>
    public void Audition(MidiSong? take)
    {
        if (!isArmed && !IsRecording)
        {
            player.Audition(take);
        }
    }

    public void Stop()
    {
        line.Stop();
        isArmed = false;
        player.Stop();
        LimitZones(false);
    }

    public void KeyboardTouched()
    {
        if (isArmed)
        {
            Begin();
        }
        else if (TakesAll && !IsTaking && !line.IsFull)
        {
            Open(TakeStart.NoTrack);
        }
    }

    /// <summary>An armed track starts with the song, so that the take has its introduction.</summary>
    public void SongStarted()
    {
        if (isArmed)
        {
            Begin();
        }
    }

    /// <summary>Call it while <see cref="IsTaking"/>, wherever the song can have changed its motion.</summary>
    public void Follow(in SongMotion song) => line.Follow(song);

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
        if (!IsTaking || (IsRecording && (int)zone >= model.RecorderTracks[Track].Count))
        {
            return;
        }

        line.Add(message with { Channel = (int)zone });
        if (line.IsFull)
        {
            warnings.RecorderOverflow();
            Stop();
        }
    }

    private void Begin()
    {
        isArmed = false;
        player.Play(except: Track);
        Open(Track);
    }

    private void Open(int track)
    {
        line.Start(new TakeStart((byte)track, (byte)settings[ParameterId.Tempo], (byte)settings[ParameterId.Beat]));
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
}
