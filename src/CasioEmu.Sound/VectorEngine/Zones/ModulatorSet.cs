using CasioEmu.Banks.Format;
using CasioEmu.Sound.Notes;
using static CasioEmu.Sound.VectorEngine.Zones.ModulatorSource;

namespace CasioEmu.Sound.VectorEngine.Zones;

/// <summary>The modulators in force in a zone (SoundFont 2.04, sections 8.4 and 9.5).</summary>
internal sealed class ModulatorSet
{
    private const int ModulationWheel = Controller + 1;

    private static readonly ModulatorRule VelocityToLevel = Rule(0x0502, Generator.Attenuation, 960);
    private static readonly ModulatorRule VelocityToCutoff = Rule(0x0102, Generator.FilterCutoff, -2400);

    // Version 2.01 defined that default with a second source. Fonts of the time cancel it in that form.
    private static readonly ModulatorRule OldVelocityToCutoff = Rule(0x0102, Generator.FilterCutoff, -2400, amountSource: 0x0D02);

    private readonly ModulatorRule[] rules;

    private ModulatorSet(ModulatorRule[] rules, bool cancelsWheelVibrato)
    {
        this.rules = rules;
        CancelsWheelVibrato = cancelsWheelVibrato;
        FollowsControllers = Array.Exists(rules, rule => rule.IsLive);
    }

    /// <summary>What a preset starts from.</summary>
    public static ModulatorSet Empty { get; } = new([], cancelsWheelVibrato: false);

    public bool FollowsControllers { get; }

    /// <summary>The font turns the wheel's default vibrato off, as a rule to give the wheel another job.</summary>
    public bool CancelsWheelVibrato { get; }

    /// <summary>What a SoundFont instrument starts from. The note layer and the mixer apply the other defaults.</summary>
    /// <remarks>
    /// Before 2.04 the default for the cutoff was faulty, and players leave it out. Fonts of that time, FluidR3 among them,
    /// are voiced without it: it would make their soft notes up to 6 dB quieter.
    /// </remarks>
    public static ModulatorSet DefaultsFor(Version version) => new(
        version is { Major: 2, Minor: >= 4 } ? [VelocityToLevel, VelocityToCutoff] : [VelocityToLevel], cancelsWheelVibrato: false);

    /// <summary>This set, overridden by a zone's own modulators.</summary>
    public ModulatorSet With(IReadOnlyList<Modulator> zone)
    {
        if (zone.Count == 0)
        {
            return this;
        }

        var merged = new List<ModulatorRule>(rules);
        bool cancelsWheelVibrato = CancelsWheelVibrato;
        for (int i = 0; i < zone.Count; i++)
        {
            if (GeneratorTable.CanBeModulated((Generator)zone[i].Destination) && new ModulatorRule(zone, i) is { IsValid: true } rule)
            {
                merged.RemoveAll(old => old.HasSameRoute(rule) || (old == VelocityToCutoff && rule.HasSameRoute(OldVelocityToCutoff)));
                if (rule is { Source.Input: ModulationWheel, Destination: Generator.VibLfoToPitch })
                {
                    cancelsWheelVibrato = rule.Amount == 0;
                }

                if (rule.Amount != 0 && !IsTheInstrumentsJob(rule.Source, rule.Destination))
                {
                    merged.Add(rule);
                }
            }
        }

        return new ModulatorSet([.. merged], cancelsWheelVibrato);
    }

    /// <summary>Adds each modulator's output to values indexed by <see cref="Generator"/>.</summary>
    public void AddTo(Span<float> values, in NoteRequest note)
    {
        foreach (ModulatorRule rule in rules)
        {
            values[(int)rule.Destination] += rule.Evaluate(note);
        }
    }

    /// <summary>The routes that the manuals define. The note layer and the mixer already apply them.</summary>
    private static bool IsTheInstrumentsJob(ModulatorSource source, Generator destination) => (source.Input, destination) is
        (ModulationWheel or ChannelPressure, Generator.VibLfoToPitch)
        or (PitchWheel, Generator.FineTune or Generator.CoarseTune)
        or (Controller + 7 or Controller + 11 or Controller + 67, Generator.Attenuation) // Volume, expression, soft pedal
        or (Controller + 10, Generator.Pan)
        or (Controller + 64 or Controller + 72, Generator.VolEnvRelease) // Damper, release time
        or (Controller + 67 or Controller + 74, Generator.FilterCutoff) // Soft pedal, cutoff
        or (Controller + 71, Generator.FilterQ)
        or (Controller + 73, Generator.VolEnvAttack)
        or (Controller + 76, Generator.VibLfoFrequency)
        or (Controller + 77, Generator.VibLfoToPitch)
        or (Controller + 78, Generator.VibLfoDelay)
        or (Controller + 91, Generator.ReverbSend)
        or (Controller + 93, Generator.ChorusSend);

    private static ModulatorRule Rule(ushort source, Generator destination, short amount, ushort amountSource = None) =>
        new([new Modulator(source, (ushort)destination, amount, amountSource, Transform: 0)], 0);
}
