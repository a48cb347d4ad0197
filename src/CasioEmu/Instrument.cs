using System.Diagnostics.CodeAnalysis;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Queues;
using CasioEmu.Parts;
using CasioEmu.SavedState;
using CasioEmu.Wiring;
using NAudio.Wave;

namespace CasioEmu;

/// <summary>A Celviano or CDP digital piano. MIDI goes in, and stereo audio and MIDI come out.</summary>
/// <remarks>
/// An instrument belongs to one thread at a time; only <see cref="TryPost"/>, <see cref="TryTakeWarning"/> and
/// <see cref="SaveState"/> are for others. Its one clock is the count of rendered frames, so the same input gives the same
/// samples however the rendering is split. Sending and rendering never allocate, lock or wait.
/// </remarks>
public sealed class Instrument : ISampleProvider
{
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
        Model = PianoModel.Find(Options.Model);

        // The parameters are made on first use, which must not fall to the audio thread.
        _ = Model.Parameters;
        WaveFormat = WaveFormat.CreateIeeeFloatWaveFormat(Options.SampleRate, Mainboard.Channels);
        var sound = new SoundOptions(
            bank.Presets, bank.CreateSource, Options.SampleRate, Options.Strict, Options.Dry, Options.Headphones, Options.GainDecibels)
        {
            Releases = bank.Releases,
        };
        Board = new Mainboard(Model.Row, sound, Options.DeviceId);
        Board.MidiOut.Transmitted += (frame, message) => Transmitted?.Invoke(frame, message);
    }

    /// <summary>MIDI OUT: replies to requests, and what the keyboard and panel send. Raised on the instrument's thread.</summary>
    public event MidiOutCallback? Transmitted;

    /// <summary>What the instrument was made with.</summary>
    public InstrumentOptions Options { get; }

    /// <summary>Its model, with the tones and parameters.</summary>
    public PianoModel Model { get; }

    /// <summary>Its sounds.</summary>
    public SoundBank Bank { get; }

    /// <summary>Stereo 32-bit floats at the instrument's sample rate.</summary>
    public WaveFormat WaveFormat { get; }

    /// <summary>How many frames have been rendered.</summary>
    public long Frame => Board.Clock.Now;

    /// <summary>No note sounds, and every tail has died away.</summary>
    public bool IsSilent => Board.IsSilent;

    /// <summary>How far the sound lags its message, for the limiter to look ahead. It is 0 when dry.</summary>
    public int LatencyFrames => Board.Generator.LatencyFrames;

    /// <summary>What the listener wants to hear, whatever a song sends. Reading it, or setting a valid one, allocates nothing.</summary>
    /// <exception cref="ArgumentException">The model has no such tone or hall, or the transposition is out of range.</exception>
    public Choices Choices
    {
        get => Choices.From(Board.Settings.GivenChoices, Model);
        set => Apply(Command.Choose(value.ToNumbers(Model)));
    }

    /// <summary>For the library's own types. A front end has the members below it.</summary>
    internal Mainboard Board { get; }

    /// <summary>What the recorder takes down, for one other thread to store.</summary>
    internal MessageQueue Taken => Board.Controller.Recorder.Taken;

    /// <summary>Sends bytes to MIDI IN, to act on the next frame. A message may be split across calls, and use running status.</summary>
    /// <param name="bytes">Any part of a MIDI byte stream.</param>
    public void Send(ReadOnlySpan<byte> bytes) => Board.MidiIn.Send(bytes);

    /// <summary>
    /// As <see cref="Send"/>, but notes and pedals of any channel are played on the instrument's own keyboard. They follow
    /// the panel's tone, layer, split and transposition, and are transmitted.
    /// </summary>
    /// <param name="bytes">Any part of a MIDI byte stream.</param>
    public void SendToKeyboard(ReadOnlySpan<byte> bytes) => Board.KeyboardIn.Send(bytes);

    /// <summary>As <see cref="Send"/>, from any thread: the bytes wait until rendering reaches their frame, in the order posted.</summary>
    /// <param name="bytes">Any part of a MIDI byte stream.</param>
    /// <param name="frame">When they act. A frame that has passed means as soon as possible.</param>
    /// <returns>False when the queue is full, at about 8,000 short messages. Nothing was posted then.</returns>
    public bool TryPost(ReadOnlySpan<byte> bytes, long frame = 0) => Board.MidiIn.TryPost(bytes, frame);

    /// <summary>Overwrites a buffer with the next frames.</summary>
    /// <param name="interleavedStereo">Left and right samples in turn.</param>
    /// <exception cref="ArgumentException">Its length is odd.</exception>
    public void Render(Span<float> interleavedStereo)
    {
        if (interleavedStereo.Length % Mainboard.Channels != 0)
        {
            throw new ArgumentException("A stereo buffer holds an even number of samples.", nameof(interleavedStereo));
        }

        Board.Render(interleavedStereo);
    }

    /// <summary>Renders for NAudio. The stream never ends.</summary>
    /// <param name="buffer">Left and right samples in turn.</param>
    /// <returns>The number of samples written: all that make whole frames.</returns>
    public int Read(Span<float> buffer)
    {
        int count = buffer.Length - (buffer.Length % Mainboard.Channels);
        Render(buffer[..count]);
        return count;
    }

    /// <summary>Changes a setting as the panel would, and transmits what the model transmits for it.</summary>
    /// <param name="name">Its name in kebab case, such as <c>hall-simulator</c>.</param>
    /// <param name="value">Its value as the panel shows it, such as <c>berlin-hall</c>.</param>
    /// <exception cref="ArgumentException">The model has no such setting or value. The message lists the valid ones.</exception>
    public void Set(string name, string value)
    {
        PianoParameter parameter = Model.GetParameter(name);
        Set(parameter, parameter.Parse(value));
    }

    /// <summary>As <see cref="Set(string, string)"/>, but it allocates nothing.</summary>
    /// <param name="parameter">One of this model's.</param>
    /// <param name="value">A stored value.</param>
    /// <exception cref="ArgumentException">The parameter is another model's, can only be read, or has no such value.</exception>
    public void Set(PianoParameter parameter, int value)
    {
        Model.Check(parameter);
        parameter.CheckWrite(value);
        Apply(Command.Set(parameter.Key, value));
    }

    /// <summary>Reads a setting.</summary>
    /// <param name="name">As <see cref="Set(string, string)"/> takes it.</param>
    /// <returns>Its value, as <see cref="Set(string, string)"/> takes it.</returns>
    /// <exception cref="ArgumentException">The model has no such setting.</exception>
    public string Get(string name)
    {
        PianoParameter parameter = Model.GetParameter(name);
        return parameter.Format(Get(parameter));
    }

    /// <summary>As <see cref="Get(string)"/>, but it allocates nothing.</summary>
    /// <param name="parameter">One of this model's.</param>
    /// <returns>Its stored value.</returns>
    /// <exception cref="ArgumentException">The parameter is another model's.</exception>
    public int Get(PianoParameter parameter)
    {
        Model.Check(parameter);
        return Board.Settings[parameter.Key];
    }

    /// <summary>The tone, DSP lines, keys and controllers of every part.</summary>
    /// <returns>A01 to A16, then B01 to B16.</returns>
    public IReadOnlyList<PartState> GetParts() => [.. Board.Generator.Parts.ToArray().Select(part => new PartState(part))];

    /// <summary>Takes the oldest warning, such as a missing preset or an ignored SysEx. For one thread, which may be any.</summary>
    /// <param name="warning">One line for the user.</param>
    /// <returns>False when there is none.</returns>
    public bool TryTakeWarning([NotNullWhen(true)] out string? warning) => Board.Warnings.TryTake(out warning);

    /// <summary>
    /// The panel, the choices and the parts, as versioned JSON. It only reads, so any thread may call it; a value that
    /// changes meanwhile is saved as it was before or after.
    /// </summary>
    /// <returns>What <see cref="LoadState"/> takes, in this release and every later one.</returns>
    public string SaveState() => StateWriter.Write(Board.Model, Board.Save());

    /// <summary>Sets the panel, the choices and the parts as they were saved. It transmits nothing, and notes go on.</summary>
    /// <param name="state">From <see cref="SaveState"/>, on an instrument of the same model.</param>
    /// <exception cref="InvalidDataException">It is damaged, is from a newer release, or is another model's. Nothing has changed.</exception>
    public void LoadState(string state)
    {
        ArgumentNullException.ThrowIfNull(state);
        Board.Restore(StateReader.Read(state, Board.Model, Board.Foreign.Tones));
    }

    /// <summary>One whole message to MIDI IN.</summary>
    internal void Receive(ReadOnlySpan<byte> message) => Board.MidiIn.Receive(message);

    /// <summary>One whole message, as <see cref="SendToKeyboard"/> takes it.</summary>
    internal void PlayKeyboard(ReadOnlySpan<byte> message) => Board.KeyboardIn.Receive(message);

    internal void Apply(in Command command) => Board.Controller.Apply(command);

    /// <summary>Every key and pedal of the keyboard and of the B parts lifts.</summary>
    internal void ReleaseAll() => Board.Controller.ReleaseAll();

    internal void Capture(Snapshot into) => Board.Capture(into);

    /// <summary>
    /// Carries on from an instrument that no thread is playing, after a change of bank, rate or model. No notes carry
    /// over. Settings, choices and parts do only within one model; the song and the recorder's tracks always do.
    /// </summary>
    internal void CopyStateFrom(Instrument other)
    {
        if (ReferenceEquals(other.Model, Model))
        {
            LoadState(other.SaveState());
        }

        Board.TakeOverPlayers(other.Board);
    }
}
