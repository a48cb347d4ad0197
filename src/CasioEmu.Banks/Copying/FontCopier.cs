using System.Runtime.InteropServices;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Progress;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Vorbis;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Copying;

/// <summary>Copies presets, with just the instruments and samples that they play, into a font being built. It decodes SF3.</summary>
/// <param name="source">Has the samples.</param>
/// <param name="layout">The source's layout, perhaps with fewer or changed presets and changed instruments.</param>
internal sealed class FontCopier(SoundFontData source, FontLayout layout)
{
    // Real files unpack to under 20 points a byte. Headers that share a stream could otherwise fill the disk.
    private const long MostPointsPerByte = 128;
    private const long PointsAlwaysAllowed = 1 << 24;
    private const int FadePoints = 256;

    public void CopyTo(FontBuilder font, BankWork work, double share)
    {
        int[] used = Zones.Linked(layout.Presets.SelectMany(preset => preset.Zones), Generator.Instrument);
        int[] usedSamples = Zones.Linked(used.SelectMany(number => layout.Instruments[number].Zones), Generator.SampleId);
        Dictionary<int, int> samples = CopySamples(font, usedSamples, work, share);
        Dictionary<int, int> instruments = used.ToDictionary(
            number => number,
            number => font.AddInstrument(
                layout.Instruments[number].Name, Relink(layout.Instruments[number].Zones, Generator.SampleId, samples)));
        foreach (FontPreset preset in layout.Presets)
        {
            font.AddPreset(preset.Name, preset.Bank, preset.Program, Relink(preset.Zones, Generator.Instrument, instruments));
        }
    }

    private static IEnumerable<Zone> Relink(IEnumerable<Zone> zones, Generator link, Dictionary<int, int> numbers)
    {
        GeneratorValue Renumber(GeneratorValue value) => value.Type == link ? new(link, (short)numbers[value.Amount]) : value;
        return zones.Select(zone => zone with { Generators = [.. zone.Generators.Select(Renumber)] });
    }

    private Dictionary<int, int> CopySamples(FontBuilder font, int[] used, BankWork work, double share)
    {
        Dictionary<int, int> numbers = used.Index().ToDictionary(pair => pair.Item, pair => font.SampleCount + pair.Index);
        long budget = PointsAlwaysAllowed + (MostPointsPerByte * used.Select(i => layout.Samples[i].End).DefaultIfEmpty().Max());
        var damaged = new List<string>();
        foreach ((SampleHeader header, short[] points, bool isDamaged) in work.Map(used, share, i => Unpack(layout.Samples[i])))
        {
            if ((budget -= points.Length) < 0)
            {
                throw new InvalidDataException("Its samples unpack to far more than a SoundFont of its size can hold.");
            }

            bool hasPartner = header.Type != SampleType.Mono && numbers.ContainsKey(header.Link);
            (int link, SampleType type) = hasPartner ? (numbers[header.Link], header.Type) : (0, SampleType.Mono);
            font.AddSample(header with { Link = link, Type = type }, points);
            damaged.AddRange(isDamaged ? [header.Name] : []);
        }

        if (damaged.Count > 0)
        {
            string others = damaged.Count > 1 ? $" and {damaged.Count - 1} more" : "";
            work.Warn($"Shortened or silenced samples whose Ogg data is damaged: \"{damaged[0]}\"{others}.");
        }

        return numbers;
    }

    /// <summary>The header's loop then counts from the first point.</summary>
    private (SampleHeader Header, short[] Points, bool IsDamaged) Unpack(SampleHeader header)
    {
        byte[] bytes = source.ReadSampleBytes(header);
        if (!SampleRepair.IsCompressed(header))
        {
            header = header with { LoopStart = header.LoopStart - header.Start, LoopEnd = header.LoopEnd - header.Start };
            return (header, MemoryMarshal.Cast<byte, short>(bytes).ToArray(), false);
        }

        var clip = VorbisClip.Decode(bytes);
        float[] points = clip.Channels[0].Length > 0 ? clip.Channels[0] : new float[FadePoints];
        if (clip.IsDamaged)
        {
            Waveform.FadeOut(points.AsSpan(Math.Max(0, points.Length - FadePoints)));
        }

        header = header with
        {
            Type = header.Type & ~SampleType.Vorbis,
            LoopStart = Math.Clamp(header.LoopStart, 0, points.Length),
            LoopEnd = Math.Clamp(header.LoopEnd, 0, points.Length),
        };

        // Lossy coding lifts a loud sample's peaks past full scale. Turning the sample down by that much keeps them whole.
        return (header, Pcm.ToShorts(points, 1 / Math.Max(1, Waveform.Peak(points))), clip.IsDamaged);
    }
}
