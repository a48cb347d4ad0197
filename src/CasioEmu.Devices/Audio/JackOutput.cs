using System.Runtime.CompilerServices;
using CasioEmu.Devices.Jack;
using CasioEmu.Devices.Native;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using NAudio.Wave;

namespace CasioEmu.Devices.Audio;

/// <summary>The client <c>CasioEmu</c>. Audio and MIDI share its one callback, so every message keeps its frame.</summary>
internal sealed class JackOutput(JackClient client, AudioDevice device, AudioRequest request) : IAudioOutput, IJackListener
{
    private readonly JackMidi midi = new(client);
    private readonly JackSpeakers speakers = new(client, request);
    private ISampleProvider? source;
    private float[] interleaved = [];
    private nint left;
    private nint right;

    public AudioInfo Info { get; private set; } =
        new(device, client.SampleRate, client.BufferFrames, 0) { IsPipeWire = PipeWire.IsLibJack };

    public IMidiSystem Midi => midi;

    public IFrameMidiOutput MidiOut => midi;

    public void Start(ISampleProvider source)
    {
        // Ports appear only now, so whoever sees them can connect and play at once.
        this.source = source;
        left = client.Register("out_l", LibJack.AudioType, JackPortFlags.Output);
        right = client.Register("out_r", LibJack.AudioType, JackPortFlags.Output);
        midi.RegisterOwnPorts();
        client.Activate(this);
        Poll();
    }

    public string? Poll()
    {
        if (client.IsShutDown)
        {
            return Info.IsPipeWire ? "PipeWire has stopped." : "The JACK server has stopped.";
        }

        if (client.SampleRate != Info.SampleRate)
        {
            return "The server has changed its sample rate.";
        }

        speakers.Follow(left, right);
        midi.FindPatchedSources();
        Info = Info with { Device = speakers.Device, BufferFrames = client.BufferFrames, OutputFrames = speakers.LatencyFrames };
        return null;
    }

    public void Dispose() => client.Dispose();

    // The warm-up cannot rehearse the JACK side of a cycle, so it is optimized from its first call.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IJackListener.Process(int frames)
    {
        Span<float> stereo = Volatile.Read(ref interleaved).AsSpan(0, 2 * frames);
        midi.BeginCycle(frames);
        source!.Read(stereo);
        Span<float> toLeft = JackClient.AudioOf(left, frames);
        Span<float> toRight = JackClient.AudioOf(right, frames);
        for (int i = 0; i < frames; i++)
        {
            toLeft[i] = stereo[2 * i];
            toRight[i] = stereo[(2 * i) + 1];
        }
    }

    void IJackListener.BufferSizeChanged(int frames)
    {
        // Room for the largest usual size from the start, as PipeWire tells of a new size while it is already in use.
        int samples = 2 * Math.Max(frames, AudioRequest.MaxBufferFrames);
        if (interleaved.Length < samples)
        {
            Volatile.Write(ref interleaved, new float[samples]);
        }
    }

    void IJackListener.GraphChanged() => midi.NoteChange();

    void IJackListener.PortAdded(string name) => speakers.NotePort(name);

    void IJackListener.Disconnected(nint inputPort) => midi.NoteDisconnection(inputPort);
}
