namespace CasioEmu.Banks.Reading;

/// <summary>Collects one warning for each kind of fault, however often it occurs.</summary>
internal sealed class RepairLog
{
    private readonly OrderedDictionary<string, List<string>> places = [];

    public void Add(string repair, string place)
    {
        places.TryAdd(repair, []);
        places[repair].Add(place);
    }

    public string[] ToWarnings() => [.. places.Select(entry => Describe(entry.Key, entry.Value))];

    private static string Describe(string repair, List<string> places)
    {
        int others = places.Distinct().Count() - 1;
        return others == 0 ? $"{repair}: \"{places[0]}\"." : $"{repair}: \"{places[0]}\" and {others} more.";
    }
}
