using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;

namespace CasioEmu.Banks.Tests;

internal static class SampleAudio
{
    /// <summary>A sample as it is stored, at its own rate.</summary>
    public static Recording Listen(this SoundFontData font, SampleHeader sample) =>
        Recording.FromMono(Array.ConvertAll(font.Samples[sample.Start..sample.End].ToArray(), point => point / 32767f),
            sample.SampleRate);
}

/// <summary>Hears each report at once, on the thread that makes it.</summary>
internal sealed class ProgressLog(Action? onReport = null) : IProgress<double>
{
    public List<double> Values { get; } = [];

    public void Report(double value)
    {
        Values.Add(value);
        onReport?.Invoke();
    }
}
