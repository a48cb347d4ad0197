using System.Collections;
using CasioEmu.FrontPanel;
using CasioEmu.Naming;

namespace CasioEmu.Parameters;

/// <summary>The parameters of one model, in the order of its manual. The rows are made when they are first needed.</summary>
internal sealed class ParameterList(string modelName, Func<IEnumerable<Parameter>> makeRows, ParameterId[] lacks) : IReadOnlyList<Parameter>
{
    private readonly Lazy<Parameter[]> rows = new(() => [.. makeRows().Where(row => !lacks.Contains(row.Id))]);

    public int Count => rows.Value.Length;

    public Parameter this[int index] => rows.Value[index];

    public bool Has(ParameterId id) => Find(id) is not null;

    public Parameter? Find(ParameterId id)
    {
        foreach (Parameter row in rows.Value)
        {
            if (row.Id == id)
            {
                return row;
            }
        }

        return null;
    }

    public Parameter? Find(Category category, int wireId)
    {
        foreach (Parameter row in rows.Value)
        {
            if (row.Category == category && row.WireId == wireId)
            {
                return row;
            }
        }

        return null;
    }

    /// <exception cref="ArgumentException">The model has no such setting. The message lists those it has.</exception>
    public Parameter Named(string name) =>
        this.FirstOrDefault(row => Names.Match(name, row.Name) || row.Aliases.Any(alias => Names.Match(name, alias)))
        ?? throw new ArgumentException(
            $"{modelName} has no setting '{name}'. Its settings are {string.Join(", ", this.Select(row => row.Name))}.");

    public IEnumerator<Parameter> GetEnumerator() => rows.Value.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
