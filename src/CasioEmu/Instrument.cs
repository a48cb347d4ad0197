using System.Diagnostics.CodeAnalysis;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Queues;
using CasioEmu.MidiRecorder;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Parts;
using CasioEmu.PerformanceControl;
using CasioEmu.Receiving;
using CasioEmu.Reporting;
using CasioEmu.SystemExclusive;
using CasioEmu.Timing;
using CasioEmu.Transmitting;
using CasioEmu.WorkArea;
using NAudio.Wave;

namespace CasioEmu;

/// <summary>A Celviano or CDP digital piano. MIDI goes in, and stereo audio and MIDI come out.</summary>
/// <remarks>
/// An instrument belongs to one thread at a time; only <see cref="TryPost"/> and <see cref="TryTakeWarning"/> are for
/// others. Its one clock is the count of rendered frames, so the same input gives the same samples however the
/// rendering is split. Sending and rendering never allocate, lock or wait.
/// </remarks>
public sealed class Instrument : ISampleProvider
{
    private const int Channels = 2;

    private readonly Clock clock;
    private readonly Settings settings;
    private readonly Warnings warnings;
    private readonly MidiIn midiIn;
    private readonly MidiOut midiOut;
    private readonly PerformanceController controller;
    private readonly KeyboardIn keyboardIn;
    private readonly PeakMeter meter;
    private readonly ITimed[] timed;

    /// <summary>Switches an instrument on.</summary>
    /// <param name="bank">Its sounds. Many instruments can share one bank.</param>
    /// <param name="options">Null for a GP-510BP at 48 kHz.</param>
    /// <exception cref="ArgumentException">An option is out of range, or names no model.</exception>
    public Instrument(SoundBank bank, InstrumentOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(bank);
        Bank = bank;
        Options = options ?? new InstrumentOptions();
        Options.Check();
        Model = ModelTable.Find(Options.Model);
        WaveFormat = WaveFormat.CreateIeeeFloatWaveFormat(Options.SampleRate, Channels);
        clock = new Clock(Options.SampleRate);
        meter = new PeakMeter(Options.SampleRate);
        settings = new Settings(Model);
        warnings = new Warnings(bank.Presets);
        midiOut = new MidiOut(clock);
        Generator = new SoundGenerator(Model, Options, bank, clock, settings, warnings);

        var sysEx = new SysExReceiver(Model, Options.DeviceId, settings, Generator, midiOut);
        var sensing = new ActiveSensing(clock, Generator);
        MessageRouter RouterFor(Origin origin) => new(origin, Generator, sysEx, clock, warnings);
        midiIn = new MidiIn(RouterFor(Origin.Player), sensing, clock);
        controller = new PerformanceController(Model, Options.DeviceId, clock, settings, Generator, RouterFor(Origin.Song), midiOut, warnings);
        keyboardIn = new KeyboardIn(controller, midiIn);
        timed = [midiIn, sensing, .. controller.Timed];
    }

    /// <summary>MIDI OUT: replies to requests, and what the keyboard and panel send. Raised on the instrument's thread.</summary>
    public event MidiOutCallback? Transmitted
    {
        add => midiOut.Transmitted += value;
        remove => midiOut.Transmitted -= value;
    }

    /// <summary>What the instrument was made with.</summary>
    public InstrumentOptions Options { get; }

    /// <summary>Stereo 32-bit floats at the instrument's sample rate.</summary>
    public WaveFormat WaveFormat { get; }

    /// <summary>How many frames have been rendered.</summary>
    public long Frame => clock.Now;

    /// <summary>No note sounds, and every tail has died away.</summary>
    public bool IsSilent => Generator.IsSilent && !controller.IsSounding;

    /// <summary>How far the sound lags its message, for the limiter to look ahead. It is 0 when dry.</summary>
    public int LatencyFrames => Generator.LatencyFrames;

    internal SoundBank Bank { get; }

    internal Model Model { get; }

    internal SoundGenerator Generator { get; }

    /// <inheritdoc cref="Recorder.Taken"/>
    internal MessageQueue Taken => controller.Recorder.Taken;

    /// <summary>Sends bytes to MIDI IN, to act on the next frame. A message may be split across calls, and use running status.</summary>
    /// <param name="bytes">Any part of a MIDI byte stream.</param>
    public void Send(ReadOnlySpan<byte> bytes) => midiIn.Send(bytes);

    /// <summary>
    /// As <see cref="Send"/>, but notes and pedals of any channel are played on the instrument's own keyboard. They follow
    /// the panel's tone, layer, split and transposition, and are transmitted.
    /// </summary>
    /// <param name="bytes">Any part of a MIDI byte stream.</param>
    public void SendToKeyboard(ReadOnlySpan<byte> bytes) => keyboardIn.Send(bytes);

    /// <summary>As <see cref="Send"/>, from any thread: the bytes wait until rendering reaches their frame, in the order posted.</summary>
    /// <param name="bytes">Any part of a MIDI byte stream.</param>
    /// <param name="frame">When they act. A frame that has passed means as soon as possible.</param>
    /// <returns>False when the queue is full, at about 8,000 short messages. Nothing was posted then.</returns>
    public bool TryPost(ReadOnlySpan<byte> bytes, long frame = 0) => midiIn.TryPost(bytes, frame);

    /// <summary>Overwrites a buffer with the next frames.</summary>
    /// <param name="interleavedStereo">Left and right samples in turn.</param>
    /// <exception cref="ArgumentException">Its length is odd.</exception>
    public void Render(Span<float> interleavedStereo)
    {
        if (interleavedStereo.Length % Channels != 0)
        {
            throw new ArgumentException("A stereo buffer holds an even number of samples.", nameof(interleavedStereo));
        }

        for (Span<float> rest = interleavedStereo; !rest.IsEmpty;)
        {
            int frames = (int)Math.Min(Math.Min(rest.Length / Channels, Generator.MaxSliceFrames), RunWhatIsDue() - clock.Now);
            controller.Audio.Render(frames);
            Generator.Render(rest[..(frames * Channels)]);
            rest = rest[(frames * Channels)..];
            clock.Now += frames;
        }

        meter.Measure(interleavedStereo);
    }

    /// <summary>Renders for NAudio. The stream never ends.</summary>
    /// <param name="buffer">Left and right samples in turn.</param>
    /// <returns>The number of samples written: all that make whole frames.</returns>
    public int Read(Span<float> buffer)
    {
        int count = buffer.Length - (buffer.Length % Channels);
        Render(buffer[..count]);
        return count;
    }

    /// <summary>Changes a setting as the panel would, and transmits what the model transmits for it.</summary>
    /// <param name="name">Its name in kebab case, such as <c>hall-simulator</c>.</param>
    /// <param name="value">Its value as the panel shows it, such as <c>berlin-hall</c>.</param>
    /// <exception cref="ArgumentException">The model has no such setting or value. The message lists the valid ones.</exception>
    public void Set(string name, string value)
    {
        (Parameter parameter, int stored) = Model.Parameters.Parse(name, value);
        Apply(Command.Set(parameter.Id, stored));
    }

    /// <summary>Reads a setting.</summary>
    /// <param name="name">As <see cref="Set"/> takes it.</param>
    /// <returns>Its value, as <see cref="Set"/> takes it.</returns>
    /// <exception cref="ArgumentException">The model has no such setting.</exception>
    public string Get(string name)
    {
        Parameter parameter = Model.Parameters.Named(name);
        return parameter.Scale.Format(settings[parameter.Id]);
    }

    /// <summary>The tone and DSP lines of every part.</summary>
    /// <returns>A01 to A16, then B01 to B16.</returns>
    public IReadOnlyList<PartState> GetParts() => [.. Generator.Parts.ToArray().Select(part => new PartState(part))];

    /// <summary>Takes the oldest warning, such as a missing preset or an ignored SysEx. For one thread, which may be any.</summary>
    /// <param name="warning">One line for the user.</param>
    /// <returns>False when there is none.</returns>
    public bool TryTakeWarning([NotNullWhen(true)] out string? warning) => warnings.TryTake(out warning);

    /// <summary>One whole message to MIDI IN.</summary>
    internal Verdict Receive(ReadOnlySpan<byte> message) => midiIn.Receive(message);

    /// <inheritdoc cref="KeyboardIn.Receive"/>
    internal void PlayKeyboard(ReadOnlySpan<byte> message) => keyboardIn.Receive(message);

    internal void Apply(in Command command) => controller.Apply(command);

    /// <inheritdoc cref="PerformanceController.ReleaseAll"/>
    internal void ReleaseAll() => controller.ReleaseAll();

    internal void Capture(Snapshot into)
    {
        meter.IsOn = true;
        into.Fill(this, settings, Generator, controller, meter);
    }

    /// <summary>
    /// Carries on from an instrument that no thread is playing, after a change of bank, rate or model. No notes carry
    /// over. Settings and parts do only within one model; the song and the recorder's tracks always do.
    /// </summary>
    internal void CopyStateFrom(Instrument other)
    {
        midiOut.IsMuted = true;
        if (ReferenceEquals(other.Model, Model))
        {
            settings.CopyFrom(other.settings.Values);
            Generator.CopyFrom(other.Generator);
        }

        controller.CopyFrom(other.controller);
        midiOut.IsMuted = false;
    }

    /// <returns>The next frame at which anything is due, which lies in the future.</returns>
    private long RunWhatIsDue()
    {
        long next = Clock.Never;
        foreach (ITimed item in timed)
        {
            while (item.DueFrame <= clock.Now)
            {
                item.Run();
            }
        }

        // Read again, since one can wake another. Another thread may post at any moment, hence the floor.
        foreach (ITimed item in timed)
        {
            next = Math.Min(next, item.DueFrame);
        }

        return Math.Max(next, clock.Now + 1);
    }
}
