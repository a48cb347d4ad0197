using System.Runtime.Versioning;
using NAudio.CoreAudioApi;
using NAudio.Wave;
using NAudio.Wave.SampleProviders;

namespace CasioEmu.Devices.Audio;

/// <summary>An event-driven, shared-mode WASAPI stream at the mixer's rate, on a "Pro Audio" thread.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WasapiOutput : IAudioOutput
{
    // The stream's buffer holds one period that plays and one that is being filled.
    private const int Periods = 2;

    private readonly MMDeviceEnumerator enumerator = new();
    private readonly MMDevice endpoint;
    private readonly WasapiPlayer player;
    private readonly MMDeviceNotificationClient? defaultWatcher;
    private volatile string? failure;

    public WasapiOutput(string endpointId, AudioDevice description, AudioRequest request)
    {
        endpoint = enumerator.GetDevice(endpointId);
        using (AudioClient client = endpoint.CreateAudioClient())
        {
            int rate = AudioRequest.IsPlayable(client.MixFormat.SampleRate) ? client.MixFormat.SampleRate : AudioRequest.DefaultSampleRate;
            int usualFrames = (int)(client.DefaultDevicePeriod * rate / TimeSpan.TicksPerSecond);
            int frames = Math.Max(usualFrames, request.BufferFrames);
            Info = new AudioInfo(description, rate, frames, Periods * frames);
        }

        WasapiPlayerBuilder builder = new WasapiPlayerBuilder()
            .WithDevice(endpoint)
            .WithSharedMode()
            .WithEventSync()
            .WithMmcssThreadPriority()
            .WithLatency((int)Math.Ceiling(1000.0 * Info.OutputFrames / Info.SampleRate));

        // Low latency takes the driver's shortest period, so a user who asks for a safer buffer must be spared it.
        player = (request.BufferFrames <= AudioRequest.DefaultBufferFrames ? builder.WithLowLatency() : builder).Build();
        player.PlaybackStopped += (_, stop) => failure = stop.Exception?.Message ?? "The device has stopped.";
        if (request.Device is null)
        {
            defaultWatcher = enumerator.CreateNotificationClient(useSynchronizationContext: false);
            defaultWatcher.DefaultDeviceChanged += (_, change) =>
            {
                if (change is { Flow: DataFlow.Render, Role: Role.Console })
                {
                    failure = "The default device has changed.";
                }
            };
        }
    }

    public AudioInfo Info { get; private set; }

    public void Start(ISampleProvider source) => Info = WasapiDriver.Guard(() =>
    {
        player.Init(new SampleToWaveProvider(source));
        player.Play();
        if (!player.LowLatencyActive)
        {
            return Info;
        }

        using AudioClient client = endpoint.CreateAudioClient();
        int frames = (int)client.GetSharedModeEnginePeriod(client.MixFormat).ChooseLowestLatencyPeriod();
        return Info with { BufferFrames = frames, OutputFrames = Periods * frames };
    });

    public string? Poll() => failure;

    public void Dispose()
    {
        defaultWatcher?.Dispose();
        player.Dispose();
        endpoint.Dispose();
        enumerator.Dispose();
    }
}
