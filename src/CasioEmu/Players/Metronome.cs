using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Parts;
using CasioEmu.Timing;
using CasioEmu.Tones;
using CasioEmu.WorkArea;

namespace CasioEmu.Players;

/// <summary>Clicks on part A08, with a bell on the first beat of each bar. It transmits nothing.</summary>
internal sealed class Metronome(Clock clock, Settings settings, SoundGenerator generator) : ITimed
{
    public const int PartNumber = 7;

    // The metronome sounds of a General MIDI 2 drum kit.
    private const int ClickKey = 33;
    private const int BellKey = 34;
    private const int Velocity = 112;

    /// <summary>Shorter than the fastest beat. A kit whose sounds loop is let go by then.</summary>
    private const double HoldSeconds = 0.1;

    /// <summary>Kept with its fraction, so that the beat never drifts.</summary>
    private double nextBeatFrame;
    private double beatFrames;
    private long releaseFrame = Clock.Never;
    private TransportState song;
    private int clickedBeatsPerBar;

    public long DueFrame => Math.Min(releaseFrame, BeatFrame);

    /// <summary>The beat of the bar that sounded last, from 1. It is 0 until there has been one.</summary>
    public int Beat { get; private set; }

    /// <summary>Those of the song that leads, or of the panel.</summary>
    public int BeatsPerBar => IsLed && Beat > 0 ? clickedBeatsPerBar : settings[ParameterId.Beat];

    /// <summary>Counts up with every click.</summary>
    public int ClickCount { get; private set; }

    public bool IsOn { get; private set; }

    /// <summary>A song gives the beats, and the panel's tempo rests.</summary>
    public bool IsLed { get; private set; }

    private long BeatFrame => IsOn && !IsLed ? (long)Math.Round(nextBeatFrame) : Clock.Never;

    private Part Part => generator.Parts[PartNumber];

    /// <summary>Follows the settings. A new tempo stretches what is left of the present beat.</summary>
    public void Update()
    {
        double wanted = 60.0 * clock.SampleRate / settings[ParameterId.Tempo];
        if (IsOn && wanted != beatFrames)
        {
            nextBeatFrame = clock.Now + ((nextBeatFrame - clock.Now) * wanted / beatFrames);
        }

        beatFrames = wanted;
        if (IsOn != settings.IsOn(ParameterId.Metronome))
        {
            (IsOn, nextBeatFrame, Beat) = (!IsOn, clock.Now, 0);

            // It pauses with a song, but whoever switches it on during the pause wants to hear it.
            IsLed &= song == TransportState.Playing;
        }

        Part.Controls[Controller.Volume] = settings[ParameterId.MetronomeVolume];
    }

    public void Follow(TransportState state)
    {
        if (state != song)
        {
            (song, IsLed, Beat) = (state, state != TransportState.Stopped, 0);
            nextBeatFrame = clock.Now + beatFrames;
        }
    }

    /// <summary>Sounds a beat now, even while it is off.</summary>
    /// <param name="beat">From 1.</param>
    /// <param name="beatsPerBar">0 for no bell.</param>
    public void Click(int beat, int beatsPerBar)
    {
        (Beat, clickedBeatsPerBar, releaseFrame) = (beat, beatsPerBar, clock.Now + clock.FramesIn(HoldSeconds));
        ClickCount++;
        if (!ReferenceEquals(Part.Tone, GeneralMidiTones.Kits[0]))
        {
            Part.Select(GeneralMidiTones.Kits[0]);
        }

        Part.Controls.KeepDry();
        Part.Notes.ReleaseKeys();
        Part.Receive(new ShortMessage(Status.NoteOn, 0, beatsPerBar > 0 && beat == 1 ? BellKey : ClickKey, Velocity));
    }

    public void Run()
    {
        Part.Notes.ReleaseKeys();
        releaseFrame = Clock.Never;
        if (BeatFrame <= clock.Now)
        {
            int beats = settings[ParameterId.Beat];
            nextBeatFrame += beatFrames;
            Click(Beat < beats ? Beat + 1 : 1, beats);
        }
    }
}
