using CasioEmu.FrontPanel;
using CasioEmu.Models;
using CasioEmu.OtherMakers;
using CasioEmu.Parts;
using CasioEmu.PerformanceControl;
using CasioEmu.Receiving;
using CasioEmu.Reporting;
using CasioEmu.SavedState;
using CasioEmu.SystemExclusive;
using CasioEmu.Timing;
using CasioEmu.Transmitting;
using CasioEmu.WorkArea;
using CasioEmu.Zoning;

namespace CasioEmu.Wiring;

/// <summary>The sections of one instrument, wired together and run on one clock. Instrument's thread only.</summary>
internal sealed class Mainboard
{
    public const int Channels = 2;

    private readonly PeakMeter meter;
    private readonly ITimed[] timed;

    public Mainboard(Model model, SoundOptions options, int deviceId)
    {
        (Model, Options, DeviceId) = (model, options, deviceId);
        Clock = new Clock(options.SampleRate);
        meter = new PeakMeter(options.SampleRate);
        Settings = new Settings(model);
        Warnings = new Warnings(options.Presets);
        MidiOut = new MidiOut(Clock);
        Generator = new SoundGenerator(model, options, Clock, Settings, Warnings);
        Foreign = new ForeignStandards(model, options, Generator);

        var sysEx = new SysExReceiver(model, deviceId, Settings, Generator, MidiOut);
        var sensing = new ActiveSensing(Clock, Generator.ReleaseGroupB);
        MessageRouter RouterFor(Origin origin) => new(origin, Generator, sysEx, Foreign, Clock, Warnings);
        MidiIn = new MidiIn(RouterFor(Origin.Player), sensing, Clock);
        Controller = new PerformanceController(model, deviceId, Clock, Settings, Generator, RouterFor(Origin.Song), MidiOut, Warnings);
        KeyboardIn = new KeyboardIn(Controller, RouterFor(Origin.Player), Clock);
        timed = [MidiIn, sensing, KeyboardIn.Sensing, .. Controller.Timed];
    }

    public Model Model { get; }

    public SoundOptions Options { get; }

    public int DeviceId { get; }

    public Clock Clock { get; }

    public Settings Settings { get; }

    public Warnings Warnings { get; }

    public MidiIn MidiIn { get; }

    public KeyboardIn KeyboardIn { get; }

    public MidiOut MidiOut { get; }

    public SoundGenerator Generator { get; }

    public ForeignStandards Foreign { get; }

    public PerformanceController Controller { get; }

    public bool IsSilent => Generator.IsSilent && !Controller.IsSounding;

    /// <summary>Overwrites a buffer with the next frames, in slices that end wherever something is due.</summary>
    public void Render(Span<float> interleavedStereo)
    {
        for (Span<float> rest = interleavedStereo; !rest.IsEmpty;)
        {
            int frames = (int)Math.Min(Math.Min(rest.Length / Channels, Generator.MaxSliceFrames), RunWhatIsDue() - Clock.Now);
            Controller.Render(frames);
            Generator.Render(rest[..(frames * Channels)]);
            rest = rest[(frames * Channels)..];
            Clock.Now += frames;
        }

        meter.Measure(interleavedStereo);
    }

    public void Capture(Snapshot into)
    {
        meter.IsOn = true;
        (into.Model, into.Frame, into.IsSilent) = (Model.Name, Clock.Now, IsSilent);
        (into.SoundingNotes, into.Peaks, into.Choices) = (Generator.SoundingCount, meter.Peaks, Settings.GivenChoices);
        Settings.Values.CopyTo(into.Values);
        Settings.PanelValues.CopyTo(into.PanelValues);
        foreach (Part part in Generator.Parts)
        {
            into.Parts[part.Number] = part.Capture();
        }

        Controller.Capture(into);
    }

    public InstrumentMemory Save() => new(
        [.. Settings.Values],
        [.. Settings.PanelValues],
        Settings.GivenChoices,
        Array.ConvertAll(Generator.Parts.ToArray(), part => part.Save()),
        Foreign.IsXg,
        [.. Foreign.Channels]);

    public void Restore(InstrumentMemory memory)
    {
        MidiOut.IsMuted = true;
        Controller.Apply(Command.Choose(memory.Choices));
        Settings.CopyFrom(memory.Values, memory.PanelValues);

        // The panel has just given the keyboard's parts their tones, and has the last word on their levels too.
        var zones = new KeyZones(Model, Settings);
        PartSetup[] parts = [.. memory.Parts];
        foreach (KeyZone zone in KeyZones.All)
        {
            parts[(int)zone] = parts[(int)zone] with { Tone = zones.ToneOf(zone) ?? parts[(int)zone].Tone };
        }

        Generator.Restore(parts);
        Settings.Choose(memory.Choices);
        Foreign.IsXg = memory.IsXg;
        memory.ForeignChannels.CopyTo(Foreign.Channels);
        MidiOut.IsMuted = false;
    }

    /// <summary>The song and the recorder's tracks of an instrument that no thread is playing.</summary>
    public void TakeOverPlayers(Mainboard other)
    {
        MidiOut.IsMuted = true;
        Controller.CopyFrom(other.Controller);
        MidiOut.IsMuted = false;
    }

    /// <returns>The next frame at which anything is due, which lies in the future.</returns>
    private long RunWhatIsDue()
    {
        long next = Clock.Never;
        foreach (ITimed item in timed)
        {
            while (item.DueFrame <= Clock.Now)
            {
                item.Run();
            }
        }

        // Read again, since one can wake another. Another thread may post at any moment, hence the floor.
        foreach (ITimed item in timed)
        {
            next = Math.Min(next, item.DueFrame);
        }

        return Math.Max(next, Clock.Now + 1);
    }
}
