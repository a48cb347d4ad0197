using NAudio.Wave;

namespace CasioEmu.Devices.Audio;

/// <summary>
/// Counts an output as lost once its device runs at another rate, so that it is opened afresh. miniaudio would play on through
/// its linear resampler, which dulls the treble and adds aliases.
/// </summary>
/// <param name="output">Disposed with this.</param>
/// <param name="readRate">The device's rate now, or 0 if it cannot be told.</param>
internal sealed class RateWatch(IAudioOutput output, Func<int> readRate) : IAudioOutput
{
    private readonly int openedRate = readRate();

    public AudioInfo Info => output.Info;

    public void Start(ISampleProvider source) => output.Start(source);

    public string? Poll() =>
        readRate() is > 0 and int rate && rate != openedRate ? "The device has changed its sample rate." : output.Poll();

    public void Dispose() => output.Dispose();
}
