namespace CasioEmu.Files.Audio;

/// <summary>Writes stereo audio to a stream in constant memory, and leaves the stream open.</summary>
internal interface IAudioWriter : IDisposable
{
    const int Channels = 2;

    /// <summary>Samples over full scale, which the format could not hold.</summary>
    long ClippedCount { get; }

    void Write(ReadOnlySpan<float> interleavedStereo);

    /// <summary>Completes the file. Without this it is unfit to keep.</summary>
    void Finish();
}
