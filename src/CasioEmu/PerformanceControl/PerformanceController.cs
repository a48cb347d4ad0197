using CasioEmu.FrontPanel;
using CasioEmu.Keys;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Scores;
using CasioEmu.MidiRecorder;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.Players;
using CasioEmu.Receiving;
using CasioEmu.Reporting;
using CasioEmu.Timing;
using CasioEmu.Transmitting;
using CasioEmu.WorkArea;
using CasioEmu.Zoning;

namespace CasioEmu.PerformanceControl;

/// <summary>
/// The Performance Controller Section (Celviano 1.2, CDP 1.1): keys, pedals, panel, metronome, recorder and song player.
/// Instrument's thread only.
/// </summary>
internal sealed class PerformanceController
{
    private readonly SoundGenerator generator;
    private readonly Settings settings;
    private readonly MidiOut midiOut;
    private readonly HammerResponse hammers;
    private readonly Panel panel;
    private readonly TrackPlayer tracks;

    public PerformanceController(
        Model model,
        int deviceId,
        Clock clock,
        Settings settings,
        SoundGenerator generator,
        MessageRouter songRouter,
        MidiOut midiOut,
        Warnings warnings)
    {
        (this.generator, this.settings, this.midiOut) = (generator, settings, midiOut);
        var zones = new KeyZones(model, settings);
        hammers = new HammerResponse(clock, settings, generator);
        tracks = new TrackPlayer(model, clock, settings, generator, midiOut);
        Recorder = new Recorder(model, clock, settings, zones, generator, tracks, warnings);
        Keyboard = new Keyboard(model, settings, zones, hammers, Recorder, midiOut);
        Pedals = new Pedals(model, settings, zones, generator, hammers, Recorder, midiOut);
        panel = new Panel(model, deviceId, settings, zones, generator, Pedals, Recorder, midiOut);
        Metronome = new Metronome(clock, settings, generator);
        Audio = new AudioPlayer(clock.SampleRate, generator.AudioInput);
        var borrowed = new BorrowedSettings(clock, settings);
        var parts = new SongParts(generator, songRouter, borrowed);
        var along = new PlayAlong(settings, parts, new WaitGate(clock, Keyboard), Metronome);
        Song = new SongPlayer(settings, new SongCursor(clock, parts, Audio, along), along, borrowed, panel);
        Timed = [hammers, Metronome, tracks, Song, borrowed, Recorder];

        Update();
        settings.Settled += Update;
        Recorder.ZonesChanged += Update;
    }

    public Keyboard Keyboard { get; }

    public Pedals Pedals { get; }

    public Metronome Metronome { get; }

    public Recorder Recorder { get; }

    public SongPlayer Song { get; }

    public AudioPlayer Audio { get; }

    public IReadOnlyList<ITimed> Timed { get; }

    /// <summary>Sound is on its way that the generator does not hold yet.</summary>
    public bool IsSounding => hammers.DueFrame != Clock.Never || Audio.IsSounding;

    public void Apply(in Command command)
    {
        switch (command.Kind)
        {
            case CommandKind.Set or CommandKind.Restore:
                hammers.Flush();
                midiOut.IsMuted = command.Kind == CommandKind.Restore;
                panel.Set((ParameterId)command.Target, command.Value);
                midiOut.IsMuted = false;
                break;
            case CommandKind.Choose:
                hammers.Flush();
                settings.Choose(command.Choices);
                break;
            case CommandKind.Panic:
                Panic();
                break;
            case CommandKind.LoadSong:
                Song.Load(command.Song, command.Clip);
                break;
            case CommandKind.PlaySong:
                Song.Play();
                Recorder.SongStarted();
                break;
            case CommandKind.PauseSong:
                Song.Pause();
                break;
            case CommandKind.StopSong:
                Song.Stop();
                break;
            case CommandKind.SeekSong:
                Song.Seek(command.Amount);
                break;
            case CommandKind.SetSongSpeed:
                Song.SetSpeed(command.Amount);
                break;
            case CommandKind.SetSongLoop:
                Song.SetLoop(command.Amount, command.EndSeconds);
                break;
            case CommandKind.SetScore:
                Song.SetScore(command.Score);
                break;
            case CommandKind.MuteHands:
                settings.Choose(settings.GivenChoices with { Mute = (Hands)command.Target });
                break;
            case CommandKind.Practise:
                Song.Practise(command.Practice);
                break;
            case CommandKind.LoadTrack:
                tracks.Load(command.Target, command.Song);
                break;
            case CommandKind.ArmRecorder:
                Recorder.Arm(command.Target);
                break;
            case CommandKind.PlayRecorder:
                Recorder.Play();
                break;
            case CommandKind.StopRecorder:
                Recorder.Stop();
                break;
            case CommandKind.Audition:
                Recorder.Audition(command.Song);
                break;
            case CommandKind.TakeAll:
                Recorder.TakesAll = command.Value != 0;
                break;
        }
    }

    /// <summary>Call it for each slice, once all that is due has run.</summary>
    public void Render(int frames)
    {
        if (Recorder.IsTaking)
        {
            Recorder.Follow(new SongMotion(Song.Seconds, Song.IsMoving ? Song.Speed : 0, settings.Choices.Mute));
        }

        Audio.Render(frames);
    }

    /// <summary>Every key and pedal of the keyboard and of the B parts lifts.</summary>
    public void ReleaseAll()
    {
        Keyboard.ReleaseAll();
        Pedals.LiftAll();
        foreach (Part part in generator.GroupB)
        {
            part.Notes.ReleaseKeys();
            foreach (Controller pedal in PedalDepths.Pedals)
            {
                part.Receive(ShortMessage.Control(0, pedal, 0));
            }
        }
    }

    public void Capture(Snapshot into)
    {
        (into.KeyboardKeys, into.KeyboardPedals) = (Keyboard.KeysDown, Pedals.Depths);
        Song.Capture(into);
        into.Recorder = new RecorderSnapshot(Recorder.State, Recorder.Track, Recorder.Seconds);
        into.Metronome = new MetronomeSnapshot(Metronome.Beat, Metronome.BeatsPerBar, Metronome.ClickCount);
    }

    public void CopyFrom(PerformanceController other)
    {
        Recorder.TakesAll = other.Recorder.TakesAll;
        tracks.CopyFrom(other.tracks);
        Song.CopyFrom(other.Song);
    }

    private void Panic()
    {
        Song.Pause();
        tracks.Stop();
        ReleaseAll();
        hammers.Flush();
        foreach (Part part in generator.Parts)
        {
            part.Release();
            part.Notes.Silence();
        }
    }

    private void Update()
    {
        panel.UpdateParts();
        Pedals.Update();
        Metronome.Update();
        Song.Update();
    }
}
