using System.Diagnostics.CodeAnalysis;
using CasioEmu.FrontPanel;
using CasioEmu.Models;
using CasioEmu.Players;
using CasioEmu.SystemExclusive;
using CasioEmu.WorkArea;
using CasioEmu.Zoning;

namespace CasioEmu;

/// <summary>One of the nine models, as data.</summary>
public sealed class PianoModel
{
    private readonly Lazy<PianoParameter[]> parameters;

    private PianoModel(Model row)
    {
        Row = row;
        parameters = new(() => [.. row.Parameters.Select(parameter => new PianoParameter(parameter))]);
    }

    /// <summary>All of them. The first is the default.</summary>
    public static IReadOnlyList<PianoModel> All { get; } = [.. ModelTable.All.Select(row => new PianoModel(row))];

    /// <summary>As <see cref="InstrumentOptions.Model"/> takes it: <c>gp-510bp</c>.</summary>
    public string Name => Row.Name;

    /// <summary>As Casio prints it: "GP-510BP".</summary>
    public string Title => Row.Title;

    /// <summary>The MIDI Implementation manual that it follows.</summary>
    public string Manual => Row.Manual;

    /// <summary>The manuals only name this model, so it is assumed to equal the one whose manual it follows.</summary>
    public bool IsAssumed => Row.IsAssumed;

    /// <summary>What it answers to an IPR for Model. Null on the CDP family.</summary>
    public int? Number => Row.Number;

    /// <summary>Notes at once.</summary>
    public int Polyphony => Row.Polyphony;

    /// <summary>How many DSP lines its parts share.</summary>
    public int DspLines => Row.DspLineCount;

    /// <summary>It takes Casio's IPR and IPS.</summary>
    [SuppressMessage("Naming", "CA1711", Justification = "SysEx is the name in MIDI.")]
    public bool HasCasioSysEx => Row.HasCasioSysEx;

    /// <summary>The panel's tones, in the order of their numbers.</summary>
    public IReadOnlyList<PianoTone> Tones => field ??= [.. Row.Tones.Panel.Select(tone => new PianoTone(tone))];

    /// <summary>Its settings, in the order of its manual.</summary>
    public IReadOnlyList<PianoParameter> Parameters => parameters.Value;

    internal Model Row { get; }

    internal Fittings Fittings => field ??= new()
    {
        HasThreePedals = Row.HasThreePedals,
        HasHalfPedal = Row.HasHalfPedal,
        RecorderTracks = Row.RecorderTracks,
        MetronomePart = Metronome.PartNumber,
        DuetSplitKey = KeyZones.DuetSplitKey,
        PowerOnValues = [.. new Settings(Row).Values],
    };

    /// <summary>Null where the model lacks it. Safe on the audio thread.</summary>
    internal PianoParameter? this[ParameterId key]
    {
        get
        {
            foreach (PianoParameter parameter in parameters.Value)
            {
                if (parameter.Key == key)
                {
                    return parameter;
                }
            }

            return null;
        }
    }

    /// <summary>Finds a model by its name.</summary>
    /// <param name="name">As <see cref="Name"/>, or as a shop prints it: "Casio AP-710BK".</param>
    /// <returns>The model.</returns>
    /// <exception cref="ArgumentException">There is none. The message lists those there are.</exception>
    public static PianoModel Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Model row = ModelTable.Find(name);
        return All.First(model => ReferenceEquals(model.Row, row));
    }

    /// <summary>Finds a setting by its name. Case, spaces and punctuation do not count.</summary>
    /// <param name="name">Such as <c>hall-simulator</c>.</param>
    /// <returns>The parameter.</returns>
    /// <exception cref="ArgumentException">The model has no such setting. The message lists those it has.</exception>
    public PianoParameter GetParameter(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return this[Row.Parameters.Named(name).Id]!;
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <inheritdoc cref="ParameterDump.Of"/>
    internal byte[] Dump(ReadOnlySpan<int> values) => ParameterDump.Of(Row, values);

    /// <inheritdoc cref="ParameterDump.InRestoringOrder"/>
    internal IEnumerable<PianoParameter> InRestoringOrder(ReadOnlySpan<int> values) =>
        ParameterDump.InRestoringOrder(Row, values).Select(row => this[row.Id]!);

    /// <inheritdoc cref="ParameterDump.StepsBetween"/>
    internal List<(ParameterId Id, int Value)> StepsBetween(ReadOnlySpan<int> from, ReadOnlySpan<int> to) =>
        ParameterDump.StepsBetween(Row, from, to);

    internal void Check(PianoParameter parameter)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        if (!ReferenceEquals(this[parameter.Key], parameter))
        {
            throw new ArgumentException($"This {parameter.Name} is a parameter of another model than the {Name}.");
        }
    }
}
