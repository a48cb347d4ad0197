namespace CasioEmu.Midi.Bars;

/// <summary>What a file says about its beats. A file has one section, or in format 2 one for each track.</summary>
/// <param name="TicksPerQuarter">The header's division.</param>
/// <param name="EndTick">Where its last track ends.</param>
/// <param name="Signatures">In any order. Of several on one tick, the last counts.</param>
/// <param name="SecondsAt">The song's time at a tick, by the tempo map.</param>
internal sealed record MeterSection(
    int TicksPerQuarter, long EndTick, IEnumerable<TimeSignature> Signatures, Func<long, double> SecondsAt);
