using System.Diagnostics;
using NAudio.Wave;

namespace CasioEmu.Devices.Audio;

/// <summary>No device: the instrument runs in real time, and its sound goes nowhere.</summary>
internal sealed class NullDriver : IAudioDriver
{
    private static readonly AudioDevice Device = new(AudioBackend.Null, "null", "no sound");

    public AudioBackend Backend => AudioBackend.Null;

    public IReadOnlyList<AudioDevice> ListDevices() => [Device];

    public IAudioOutput Open(AudioRequest request) => new Output(new AudioInfo(Device, request.NullSampleRate, request.BufferFrames, 0));

    private sealed class Output(AudioInfo info) : IAudioOutput
    {
        // After a longer pause, as when the computer slept, time is skipped rather than caught up with.
        private const double MaxCatchUpSeconds = 1;

        private Thread? thread;
        private volatile bool isStopping;

        public AudioInfo Info => info;

        public void Start(ISampleProvider source)
        {
            thread = new Thread(() => Run(source)) { IsBackground = true, Name = "Null audio" };
            thread.Start();
        }

        public string? Poll() => null;

        public void Dispose()
        {
            isStopping = true;
            thread?.Join();
        }

        private void Run(ISampleProvider source)
        {
            float[] buffer = new float[2 * info.BufferFrames];
            var watch = Stopwatch.StartNew();
            double dueSeconds = 0;
            while (!isStopping)
            {
                source.Read(buffer);
                double nowSeconds = watch.Elapsed.TotalSeconds;
                dueSeconds = Math.Max(dueSeconds + ((double)info.BufferFrames / info.SampleRate), nowSeconds - MaxCatchUpSeconds);
                if (dueSeconds > nowSeconds)
                {
                    Thread.Sleep((int)Math.Ceiling(1000 * (dueSeconds - nowSeconds)));
                }
            }
        }
    }
}
