using CasioEmu.Banks.Format;

namespace CasioEmu.Banks.Reading;

/// <summary>Keeps sample headers, and the zones that play them, inside the sample data.</summary>
internal sealed class SampleRepair
{
    // SoundFont 2.04, 7.10: zeros that follow each sample, and the key of a sample with no pitch.
    private const int PaddingPoints = 46;
    private const int DefaultRootKey = 60;
    private const int DefaultRate = 44100;
    private const int LowestRate = 400;
    private const int HighestRate = 768000;

    private readonly IReadOnlyList<SampleHeader> declared;
    private readonly bool[] playable;
    private readonly RepairLog log;

    public SampleRepair(IReadOnlyList<SampleHeader> declared, long dataBytes, RepairLog log)
    {
        this.declared = declared;
        this.log = log;
        playable = new bool[declared.Count];
        Headers = new SampleHeader[declared.Count];
        for (int i = 0; i < Headers.Length; i++)
        {
            SampleHeader sample = declared[i];
            long limit = IsCompressed(sample) ? dataBytes : dataBytes / sizeof(short);
            playable[i] = sample.Start >= 0 && sample.Start < sample.End && sample.End <= limit
                && (sample.Type & SampleType.Rom) == 0;

            // A stand-in keeps the numbers of the other samples.
            Headers[i] = playable[i] ? Repair(sample, limit) : new SampleHeader(sample.Name, 0, 1, 0, 0, DefaultRate, DefaultRootKey);
        }
    }

    public SampleHeader[] Headers { get; }

    public static bool IsCompressed(SampleHeader sample) => (sample.Type & SampleType.Vorbis) != 0;

    /// <summary>Overrides any bad offsets and loop of an instrument zone. Returns false if the zone cannot play.</summary>
    public bool RepairZone(ZoneValues zone, string instrument)
    {
        int id = zone[Generator.SampleId];
        if (id < 0 || id >= Headers.Length)
        {
            log.Add("Left out zones whose sample does not exist", instrument);
            return false;
        }

        SampleHeader sample = Headers[id];
        if (!playable[id])
        {
            log.Add("Left out samples with bad bounds or no data in the file", sample.Name);
            return false;
        }

        // A compressed sample's length is unknown here. It is checked when its decoded copy is read.
        if (IsCompressed(sample))
        {
            return true;
        }

        var wanted = SampleRegion.Of(declared[id], zone.Values);
        SampleRegion safe = wanted.Within(sample);
        if (safe.Start != wanted.Start || safe.End != wanted.End)
        {
            log.Add("Shortened offsets that reach outside their sample", sample.Name);
        }

        if (zone[Generator.SampleModes] != (int)LoopMode.None
            && (!safe.CanLoop || safe.LoopStart != wanted.LoopStart || safe.LoopEnd != wanted.LoopEnd))
        {
            log.Add("Repaired bad loops", sample.Name);
            zone[Generator.SampleModes] = safe.CanLoop ? zone[Generator.SampleModes] : (int)LoopMode.None;
        }

        var actual = SampleRegion.Of(sample, zone.Values);
        Move(zone, Generator.StartOffset, Generator.StartCoarseOffset, sample.Start, actual.Start, safe.Start);
        Move(zone, Generator.EndOffset, Generator.EndCoarseOffset, sample.End, actual.End, safe.End);
        Move(zone, Generator.LoopStartOffset, Generator.LoopStartCoarseOffset, sample.LoopStart, actual.LoopStart, safe.LoopStart);
        Move(zone, Generator.LoopEndOffset, Generator.LoopEndCoarseOffset, sample.LoopEnd, actual.LoopEnd, safe.LoopEnd);
        return SampleRegion.Of(sample, zone.Values) == safe;
    }

    private static void Move(ZoneValues zone, Generator fine, Generator coarse, long origin, long actual, long safe)
    {
        if (actual != safe)
        {
            zone[fine] = (short)((safe - origin) % SampleRegion.CoarseStep);
            zone[coarse] = (short)((safe - origin) / SampleRegion.CoarseStep);
        }
    }

    private SampleHeader Repair(SampleHeader sample, long limit)
    {
        if (sample.SampleRate is < LowestRate or > HighestRate)
        {
            log.Add($"Assumed {DefaultRate} Hz for samples with a bad rate", sample.Name);
            sample = sample with { SampleRate = DefaultRate };
        }

        sample = sample with
        {
            RootKey = sample.RootKey > sbyte.MaxValue ? DefaultRootKey : sample.RootKey,
            Link = sample.Link < declared.Count ? sample.Link : 0,
        };
        if (IsCompressed(sample))
        {
            return sample;
        }

        // Some editors end a loop just past the sample. Shortening that loop would change its pitch.
        bool loopEndsInPadding = sample.LoopEnd > sample.End && sample.LoopEnd <= Math.Min((long)sample.End + PaddingPoints, limit);
        sample = loopEndsInPadding ? sample with { End = sample.LoopEnd } : sample;
        SampleRegion region = new SampleRegion(sample.Start, sample.End, sample.LoopStart, sample.LoopEnd).Within(sample);
        return sample with { LoopStart = (int)region.LoopStart, LoopEnd = (int)region.LoopEnd };
    }
}
