namespace CasioEmu.Devices.Audio;

internal enum AudioBackend
{
    Auto,
    Jack,
    Wasapi,
    MiniAudio,
    Null,
}

/// <param name="Backend">Auto takes the best one that is running, and never the null one.</param>
/// <param name="Device">Part of a device's name, or null for the default device.</param>
/// <param name="BufferFrames">A wish, which the device may round. A JACK server sets its own, but PipeWire does not.</param>
/// <param name="NullSampleRate">The rate of the null back end. A device runs at its own.</param>
internal sealed record AudioRequest(
    AudioBackend Backend = AudioBackend.Auto,
    string? Device = null,
    int BufferFrames = AudioRequest.DefaultBufferFrames,
    int NullSampleRate = AudioRequest.DefaultSampleRate)
{
    public const int DefaultBufferFrames = 256;
    public const int MinBufferFrames = 16;
    public const int MaxBufferFrames = 8192;
    public const int DefaultSampleRate = 48000;

    /// <summary>The default device plays while the one asked for is away.</summary>
    public bool FallsBackToDefault { get; init; }

    /// <summary>Whether the instrument can run at a device's rate. If not, the sound system has to resample.</summary>
    public static bool IsPlayable(int sampleRate) =>
        sampleRate is >= InstrumentOptions.LowestSampleRate and <= InstrumentOptions.HighestSampleRate;

    public bool Allows(AudioBackend backend) => Backend == AudioBackend.Auto ? backend != AudioBackend.Null : backend == Backend;
}
