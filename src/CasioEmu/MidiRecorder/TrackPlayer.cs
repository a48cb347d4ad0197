using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.Timing;
using CasioEmu.Transmitting;
using CasioEmu.WorkArea;

namespace CasioEmu.MidiRecorder;

/// <summary>Plays the recorder's tracks on the model's own parts, and sends them where the model does.</summary>
internal sealed class TrackPlayer(Model model, Clock clock, Settings settings, SoundGenerator generator, MidiOut midiOut) : ITimed
{
    /// <summary>Where a model without a recorder plays a take: as its siblings do (CDP 1.2.2).</summary>
    private static readonly RecorderPart[] SpareParts = [new(3, 3), new(4, 4), new(5, 5)];

    /// <summary>The model's tracks, then one for a take that is only listened to. It borrows the first track's parts.</summary>
    private readonly IReadOnlyList<RecorderPart>[] parts =
        [.. model.RecorderTracks, model.RecorderTracks is [var first, ..] ? first : SpareParts];

    private readonly Playhead[] tracks = [.. model.RecorderTracks.Select(_ => new Playhead(clock)), new(clock)];
    private long startFrame;

    public RecorderState State => !IsPlaying ? RecorderState.Idle : tracks[^1].IsMoving ? RecorderState.Auditioning : RecorderState.Playing;

    public double Seconds => IsPlaying ? (clock.Now - startFrame) / (double)clock.SampleRate : 0;

    public long DueFrame { get; private set; } = Clock.Never;

    private bool IsPlaying => DueFrame != Clock.Never;

    private int TrackCount => tracks.Length - 1;

    /// <summary>A take as <see cref="Recorder.Taken"/> gave it, or null to clear the track. A track that the model lacks is ignored.</summary>
    public void Load(int track, MidiSong? take)
    {
        if (track >= 0 && track < TrackCount)
        {
            End(track);
            tracks[track].Song = take;
            Schedule();
        }
    }

    public void Play(int? except)
    {
        Stop();
        for (int track = 0; track < TrackCount; track++)
        {
            Start(track, isMoving: track != except);
        }
    }

    public void Audition(MidiSong? take)
    {
        Stop();
        tracks[TrackCount].Song = take;
        Start(TrackCount, isMoving: true);
    }

    public void Stop()
    {
        for (int track = 0; track < tracks.Length; track++)
        {
            End(track);
        }

        Schedule();
    }

    public void Run()
    {
        for (int track = 0; track < tracks.Length; track++)
        {
            while (tracks[track].TryTake(out ReadOnlySpan<byte> bytes))
            {
                var message = ShortMessage.Read(bytes);
                if (message.IsChannelMessage && message.Channel < parts[track].Count)
                {
                    Emit(parts[track][message.Channel], message);
                }
            }

            if (EndFrame(tracks[track]) <= clock.Now)
            {
                End(track);
            }
        }

        Schedule();
    }

    public void CopyFrom(TrackPlayer other)
    {
        for (int track = 0; track < other.TrackCount; track++)
        {
            Load(track, other.tracks[track].Song);
        }
    }

    private static long EndFrame(Playhead track) => track.FrameOf(track.Song?.LengthSeconds ?? 0);

    private void Start(int track, bool isMoving)
    {
        (startFrame, tracks[track].Index) = (clock.Now, 0);
        tracks[track].Place(0, isMoving && tracks[track].Song is not null);
        for (int zone = 0; zone < parts[track].Count; zone++)
        {
            generator.Parts[parts[track][zone].Part].Reset();
        }

        Schedule();
    }

    private void Schedule()
    {
        DueFrame = Clock.Never;
        foreach (Playhead track in tracks)
        {
            DueFrame = Math.Min(DueFrame, Math.Min(track.NextEventFrame, EndFrame(track)));
        }
    }

    /// <summary>Lifts whatever the track left down, here and on the receiver.</summary>
    private void End(int track)
    {
        for (int zone = 0; tracks[track].IsMoving && zone < parts[track].Count; zone++)
        {
            RecorderPart target = parts[track][zone];
            Part part = generator.Parts[target.Part];
            for (int key = 0; key < MidiValue.KeyCount; key++)
            {
                while (part.Dampers.KeysDown.Has(key))
                {
                    Emit(target, new ShortMessage(Status.NoteOff, 0, key, MidiValue.Centre));
                }
            }

            foreach (Controller pedal in PedalDepths.Pedals)
            {
                if (part.Controls[pedal] != 0)
                {
                    Emit(target, ShortMessage.Control(0, pedal, 0));
                }
            }

            part.ReturnDspLines();
        }

        tracks[track].Place(0, isMoving: false);
    }

    private void Emit(RecorderPart target, in ShortMessage message)
    {
        generator.Parts[target.Part].Receive(message);
        bool isPrefix = message is { Status: Status.ControlChange, Controller: Controller.VelocityPrefix };
        if (model.Sends(Transmits.RecorderPlayback) && (!isPrefix || settings.IsOn(ParameterId.HighResoVelocityEnable)))
        {
            midiOut.Send(message with { Channel = target.Channel });
        }
    }
}
