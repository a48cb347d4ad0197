using System.Collections.Concurrent;
using CasioEmu.Sound.Acoustics;

namespace CasioEmu.Sound.Mixing;

/// <summary>What all the strips of one mixer share.</summary>
internal sealed class MixerContext
{
    // These never change, so every mixer of one sample rate uses the same.
    private static readonly ConcurrentDictionary<int, (LowRate, NoiseSamples)> Tables = new();

    public MixerContext(int sampleRate, bool isDry)
    {
        (SampleRate, IsDry) = (sampleRate, isDry);
        (LowRate, Noises) = Tables.GetOrAdd(sampleRate, static hertz =>
        {
            var rate = new LowRate(hertz);
            return (rate, new NoiseSamples(rate));
        });
    }

    public int SampleRate { get; }

    public bool IsDry { get; }

    public LowRate LowRate { get; }

    public NoiseSamples Noises { get; }

    /// <summary>The number of frames rendered.</summary>
    public long Frame { get; set; }

    /// <summary>How long filters and short delays take to empty once their input has ended.</summary>
    public int SettlingBlocks => IsDry ? 1 : Effects.Signal.Blocks(0.03, SampleRate);
}
