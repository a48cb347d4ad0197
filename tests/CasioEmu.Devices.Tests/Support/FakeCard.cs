using CasioEmu.Devices.Audio;
using NAudio.Wave;

namespace CasioEmu.Devices.Tests.Support;

/// <summary>A sound card that calls back only when the test pulls.</summary>
internal sealed class FakeCard(string name = "Card", string device = "Speakers") : IAudioDriver, IAudioOutput
{
    private readonly Lock pulling = new();
    private ISampleProvider? source;

    public bool IsPluggedIn { get; set; } = true;

    public int SampleRate { get; set; } = 48000;

    public AudioBackend Backend => AudioBackend.MiniAudio;

    public AudioInfo Info { get; private set; }

    public IReadOnlyList<AudioDevice> ListDevices() =>
        IsPluggedIn ? [new(Backend, name, device)] : throw new IOException($"{name} is unplugged.");

    public IAudioOutput Open(AudioRequest request)
    {
        Info = new AudioInfo(ListDevices()[AudioDrivers.Choose(ListDevices(), request.Device, name)], SampleRate, request.BufferFrames, 0);
        return this;
    }

    public void Start(ISampleProvider source) => Volatile.Write(ref this.source, source);

    public string? Poll() => IsPluggedIn ? null : $"{name} is unplugged.";

    public float[] Pull(int frames)
    {
        float[] stereo = new float[2 * frames];
        Pull(stereo);
        return stereo;
    }

    public void Pull(Span<float> stereo)
    {
        lock (pulling)
        {
            source?.Read(stereo);
        }
    }

    public void Dispose()
    {
        lock (pulling)
        {
            source = null;
        }
    }
}
