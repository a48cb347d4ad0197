using CasioEmu.Models;
using CasioEmu.Sound.Melty;

namespace CasioEmu;

/// <summary>What is fixed when an <see cref="Instrument"/> is made.</summary>
public sealed record InstrumentOptions
{
    /// <summary>The lowest <see cref="SampleRate"/>.</summary>
    public const int LowestSampleRate = MeltySource.LowestSampleRate;

    /// <summary>The highest <see cref="SampleRate"/>.</summary>
    public const int HighestSampleRate = MeltySource.HighestSampleRate;

    /// <summary>The lowest <see cref="GainDecibels"/>.</summary>
    public const double LowestGainDecibels = -120;

    /// <summary>The highest <see cref="GainDecibels"/>.</summary>
    public const double HighestGainDecibels = 40;

    /// <summary>
    /// <c>gp-510bp</c> (the default), <c>gp-500bp</c>, <c>gp-310</c>, <c>gp-300</c>, <c>ap-710</c>, <c>ap-700</c>,
    /// <c>cdp-s160</c>, <c>ep-s130</c> or <c>cdp-s110</c>.
    /// </summary>
    public string Model { get; init; } = ModelTable.DefaultName;

    /// <summary>16,000 to 192,000 Hz.</summary>
    public int SampleRate { get; init; } = 48_000;

    /// <summary>The hardware and nothing more: no tone outside the model's list, and nothing of Roland GS, Yamaha XG or GM2.</summary>
    public bool Strict { get; init; }

    /// <summary>The System Exclusive device ID, 0 to 127. At 127 the instrument answers to every ID.</summary>
    public int DeviceId { get; init; } = SystemExclusive.DeviceId.All;

    /// <summary>The output goes to headphones, so HeadPhone Mode applies.</summary>
    public bool Headphones { get; init; }

    /// <summary>Notes only: no voicing, default stretch, resonance, noises, effects, EQ or limiter. Every MIDI control still acts.</summary>
    public bool Dry { get; init; }

    /// <summary>Gain ahead of the limiter, -120 to 40 dB.</summary>
    public double GainDecibels { get; init; }

    internal void Check()
    {
        string? fault = this switch
        {
            { SampleRate: < LowestSampleRate or > HighestSampleRate } => $"The sample rate must be {LowestSampleRate} to {HighestSampleRate} Hz.",
            { DeviceId: < 0 or > SystemExclusive.DeviceId.All } => "The device ID must be 0 to 127.",
            { GainDecibels: not (>= LowestGainDecibels and <= HighestGainDecibels) } => "The gain must be -120 to 40 dB.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new ArgumentException(fault);
        }
    }
}
