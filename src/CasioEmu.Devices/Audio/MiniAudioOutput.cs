using System.Reflection;
using System.Runtime.InteropServices;
using CasioEmu.Devices.Naming;
using CasioEmu.Devices.Native;
using NAudio.Wave;
using SoundFlow.Abstracts;
using SoundFlow.Abstracts.Devices;
using SoundFlow.Backends.MiniAudio;
using SoundFlow.Backends.MiniAudio.Devices;
using SoundFlow.Structs;

namespace CasioEmu.Devices.Audio;

/// <summary>A miniaudio stream at the device's own rate and at unity gain. It owns its engine.</summary>
internal sealed class MiniAudioOutput : IAudioOutput
{
    // One buffer plays while the next is filled.
    private const int Periods = 2;

    // SoundFlow passes on no notice of a lost device, so its silence is the sign. A sleeping sink may take two seconds to wake.
    private const int PollsUntilLost = 30;

    // Each SoundFlow component pans to the centre at constant power, which takes 3 dB off each channel.
    private static readonly float UnityVolume = MathF.Sqrt(2);

    // A rate of 0 asks for the device's own.
    private static readonly AudioFormat Stereo =
        new() { Format = SoundFlow.Enums.SampleFormat.F32, Channels = 2, Layout = ChannelLayout.Stereo };

    private readonly MiniAudioEngine engine;
    private readonly AudioPlaybackDevice device;
    private int pollsSinceCallback;

    public MiniAudioOutput(MiniAudioEngine engine, MiniAudioSystem system, DeviceInfo? chosen, AudioDevice description, int bufferFrames)
    {
        this.engine = engine;
        var config = new MiniAudioDeviceConfig
        {
            // For PulseAudio miniaudio makes the period the whole latency, and the server then asks for it in pieces.
            PeriodSizeInFrames = (uint)(system == MiniAudioSystem.PulseAudio ? Periods * bufferFrames : bufferFrames),
            Periods = Periods,

            // Callbacks of a fixed size would cost one more buffer of delay.
            NoFixedSizedCallback = true,
            Pulse = new PulseSettings { StreamNamePlayback = DeviceNames.Own },
        };
        try
        {
            device = engine.InitializePlaybackDevice(chosen, Stereo, config);
            if (!AudioRequest.IsPlayable(SampleRateOf(device)))
            {
                device.Dispose();
                device = engine.InitializePlaybackDevice(chosen, Stereo with { SampleRate = AudioRequest.DefaultSampleRate }, config);
            }
        }
        catch (InvalidOperationException error)
        {
            throw new IOException($"{description.System} cannot open '{description.Name}'.", error);
        }

        Info = new AudioInfo(description, SampleRateOf(device), bufferFrames, Periods * bufferFrames);
    }

    public AudioInfo Info { get; }

    public void Start(ISampleProvider source)
    {
        device.MasterMixer.Volume = UnityVolume;
        device.MasterMixer.AddComponent(new Puller(this, source) { Volume = UnityVolume });
        device.Start();
    }

    public string? Poll() => Interlocked.Increment(ref pollsSinceCallback) > PollsUntilLost ? "The device has stopped taking sound." : null;

    public void Dispose()
    {
        device.Dispose();
        engine.Dispose();
    }

    // SoundFlow does not tell the rate that it got, and miniaudio's resampler is linear, so guessing would cost quality.
    // In ma_device the rate follows a pointer and an enum. The package's version is pinned for this.
    private static int SampleRateOf(AudioPlaybackDevice device)
    {
        static object Inner(object outer) =>
            outer.GetType().GetField("_device", BindingFlags.Instance | BindingFlags.NonPublic)!.GetValue(outer)!;

        return Marshal.ReadInt32((nint)Inner(Inner(device)), nint.Size + sizeof(int));
    }

    private sealed class Puller(MiniAudioOutput output, ISampleProvider source) : SoundComponent(output.engine, Stereo)
    {
        private bool hasRun;

        protected override void GenerateAudio(Span<float> buffer, int channels)
        {
            if (!hasRun)
            {
                hasRun = true;
                LinuxAudio.RaiseThreadPriority();
            }

            Volatile.Write(ref output.pollsSinceCallback, 0);
            source.Read(buffer);
        }
    }
}
