using System.Numerics;
using CasioEmu.Banks.Format;

namespace CasioEmu.Banks.Reading;

/// <summary>One zone's generators, over those of its global zone, with the rules of SoundFont 2.04, 7.5 and 7.9, applied.</summary>
internal sealed class ZoneValues
{
    public const int Count = (int)Generator.RootKey + 1;

    // Section 8.1.2: numbers with no meaning, and generators that only an instrument may have.
    private const ulong Unused = (1UL << 14) | (7UL << 18) | (1UL << 42) | (1UL << 49) | (1UL << 55);
    private const ulong InstrumentOnly = (1UL << (int)Generator.StartOffset) | (1UL << (int)Generator.EndOffset)
        | (1UL << (int)Generator.LoopStartOffset) | (1UL << (int)Generator.LoopEndOffset)
        | (1UL << (int)Generator.StartCoarseOffset) | (1UL << (int)Generator.EndCoarseOffset)
        | (1UL << (int)Generator.LoopStartCoarseOffset) | (1UL << (int)Generator.LoopEndCoarseOffset)
        | (1UL << (int)Generator.FixedKey) | (1UL << (int)Generator.FixedVelocity) | (1UL << (int)Generator.SampleId)
        | (1UL << (int)Generator.SampleModes) | (1UL << (int)Generator.ExclusiveClass) | (1UL << (int)Generator.RootKey);

    private const ulong Ranges = (1UL << (int)Generator.KeyRange) | (1UL << (int)Generator.VelocityRange);

    private readonly int[] values = new int[Count];
    private readonly Generator link;
    private ulong own;

    /// <param name="zone">The zone as the file has it.</param>
    /// <param name="link">The generator that ends a zone: an instrument in a preset, a sample in an instrument.</param>
    /// <param name="global">The values of the global zone, if there is one.</param>
    public ZoneValues(Zone zone, Generator link, ZoneValues? global)
    {
        this.link = link;
        global?.Values.CopyTo(values);
        ulong ignored = Unused | (link == Generator.Instrument ? InstrumentOnly : Bit(Generator.Instrument));
        for (int i = 0; i < zone.Generators.Count && !HasLink; i++)
        {
            (Generator type, short amount) = zone.Generators[i];
            if ((int)type < Count && (ignored & Bit(type)) == 0)
            {
                values[(int)type] = Legal(type, amount);
                own |= Bit(type);
            }
        }
    }

    public bool HasLink => (own & Bit(link)) != 0;

    public ReadOnlySpan<int> Values => values;

    public int this[Generator type]
    {
        get => values[(int)type];
        set
        {
            own |= values[(int)type] == value ? 0 : Bit(type);
            values[(int)type] = value;
        }
    }

    /// <summary>The zone's own generators in the order that a file needs: the ranges first and the link last.</summary>
    public GeneratorValue[] ToGenerators()
    {
        var generators = new GeneratorValue[BitOperations.PopCount(own)];
        int count = 0;
        foreach (ulong group in (ReadOnlySpan<ulong>)[Ranges, ~(Ranges | Bit(link)), Bit(link)])
        {
            for (ulong rest = own & group; rest != 0; rest &= rest - 1)
            {
                int type = BitOperations.TrailingZeroCount(rest);
                generators[count++] = new GeneratorValue((Generator)type, (short)values[type]);
            }
        }

        return generators;
    }

    private static ulong Bit(Generator type) => 1UL << (int)type;

    private static int Legal(Generator type, short amount) => type switch
    {
        Generator.SampleModes => (amount & 1) == 0 ? (int)LoopMode.None : amount & (int)LoopMode.UntilRelease,
        Generator.RootKey or Generator.FixedKey or Generator.FixedVelocity => amount is < 0 or > sbyte.MaxValue ? -1 : amount,
        _ => amount,
    };
}
