using CasioEmu.Banks.Format;
using CasioEmu.Sound.Notes;

namespace CasioEmu.Sound.VectorEngine.Zones;

/// <summary>One modulator, with those that are linked into it.</summary>
internal sealed class ModulatorRule
{
    private const int LinkFlag = 0x8000;
    private const int AbsoluteValue = 2;

    private readonly Modulator modulator;
    private readonly ModulatorRule[] feeders;

    /// <summary>A modulator has one destination, so following links back from a generator never meets a circle.</summary>
    public ModulatorRule(IReadOnlyList<Modulator> zone, int index)
    {
        modulator = zone[index];
        feeders = Source.Input == ModulatorSource.Link ? FindFeeders(zone, index) : [];
    }

    public Generator Destination => (Generator)modulator.Destination;

    public ModulatorSource Source => new(modulator.Source);

    public ModulatorSource AmountSource => new(modulator.AmountSource);

    public int Amount => modulator.Amount;

    /// <summary>Section 8.2 says to ignore a modulator with a field that is not defined.</summary>
    public bool IsValid => Source.IsValid && AmountSource.IsValid && AmountSource.Input != ModulatorSource.Link
        && modulator.Transform is 0 or AbsoluteValue && (Source.Input != ModulatorSource.Link || feeders.Length > 0);

    public bool IsLive => Source.IsLive || AmountSource.IsLive || Array.Exists(feeders, feeder => feeder.IsLive);

    /// <summary>Section 9.5.1: such a modulator takes the other's place.</summary>
    public bool HasSameRoute(ModulatorRule other) =>
        Source == other.Source && Destination == other.Destination && AmountSource == other.AmountSource;

    public float Evaluate(in NoteRequest note)
    {
        // Assumed: the sum of the feeders spans a linked input with its 15 bits.
        float linked = 0;
        foreach (ModulatorRule feeder in feeders)
        {
            linked += feeder.Evaluate(note) / short.MaxValue;
        }

        float value = modulator.Amount * (feeders.Length > 0 ? Source.Map(linked) : Source.Read(note)) * AmountSource.Read(note);
        return modulator.Transform == AbsoluteValue ? Math.Abs(value) : value;
    }

    private static ModulatorRule[] FindFeeders(IReadOnlyList<Modulator> zone, int index) =>
    [
        .. Enumerable.Range(0, zone.Count)
            .Where(other => zone[other].Destination == (LinkFlag | index))
            .Select(other => new ModulatorRule(zone, other))
            .Where(feeder => feeder.IsValid),
    ];
}
