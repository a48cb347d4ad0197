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
    private bool isRunning;

    public long DueFrame => Math.Min(releaseFrame, BeatFrame);

    /// <summary>The beat of the bar that sounded last, from 1. It is 0 while the metronome is off.</summary>
    public int Beat { get; private set; }

    /// <summary>Counts up with every click.</summary>
    public int ClickCount { get; private set; }

    private long BeatFrame => isRunning ? (long)Math.Round(nextBeatFrame) : Clock.Never;

    private Part Part => generator.Parts[PartNumber];

    /// <summary>Follows the settings. A new tempo stretches what is left of the present beat.</summary>
    public void Update()
    {
        double wanted = 60.0 * clock.SampleRate / settings[ParameterId.Tempo];
        if (isRunning && wanted != beatFrames)
        {
            nextBeatFrame = clock.Now + ((nextBeatFrame - clock.Now) * wanted / beatFrames);
        }

        beatFrames = wanted;
        if (isRunning != settings.IsOn(ParameterId.Metronome))
        {
            (isRunning, nextBeatFrame, Beat) = (!isRunning, clock.Now, 0);
            Part.Select(GeneralMidiTones.Kits[0]);
            Part.Controls.KeepDry();
        }

        Part.Controls[Controller.Volume] = settings[ParameterId.MetronomeVolume];
    }

    public void Run()
    {
        Part.Notes.ReleaseKeys();
        releaseFrame = Clock.Never;
        if (BeatFrame <= clock.Now)
        {
            int beats = settings[ParameterId.Beat];
            Beat = Beat < beats ? Beat + 1 : 1;
            ClickCount++;
            nextBeatFrame += beatFrames;
            releaseFrame = clock.Now + clock.FramesIn(HoldSeconds);
            Part.Receive(new ShortMessage(Status.NoteOn, 0, beats > 0 && Beat == 1 ? BellKey : ClickKey, Velocity));
        }
    }
}
