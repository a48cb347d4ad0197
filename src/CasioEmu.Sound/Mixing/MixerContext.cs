using CasioEmu.Sound.Acoustics;

namespace CasioEmu.Sound.Mixing;

/// <summary>What all the strips of one mixer share.</summary>
internal sealed class MixerContext
{
    // The noises never change, so every mixer of one sample rate uses the same.
    private static readonly List<NoiseSamples> Tables = [];

    public MixerContext(int sampleRate, bool isDry, RecordedReleases? releases)
    {
        (SampleRate, IsDry) = (sampleRate, isDry);
        LowRate = new(sampleRate);
        Releases = isDry ? null : releases?.At(LowRate);
        lock (Tables)
        {
            if (Tables.Find(noises => noises.SampleRate == sampleRate) is not { } found)
            {
                Tables.Add(found = new NoiseSamples(LowRate));
            }

            Noises = found;
        }
    }

    public int SampleRate { get; }

    public bool IsDry { get; }

    public LowRate LowRate { get; }

    public NoiseSamples Noises { get; }

    /// <summary>By key, where the bank has recorded them.</summary>
    public float[][]? Releases { get; }

    /// <summary>The number of frames rendered.</summary>
    public long Frame { get; set; }

    /// <summary>How long filters and short delays take to empty once their input has ended.</summary>
    public int SettlingBlocks => IsDry ? 1 : Primitives.Signal.Blocks(0.03, SampleRate);
}
