namespace CasioEmu.Devices.Ports;

/// <summary>
/// Tells two keyboards of one make apart: the second becomes "Name #2". Each keeps its name, and so its route, when the
/// other is unplugged, and has it again when it comes back to the same place.
/// </summary>
internal sealed class TwinNumbers
{
    private readonly Dictionary<Identity, int> numbers = [];
    private HashSet<Identity> present = [];

    /// <summary>The same ports in the same order.</summary>
    public MidiPort[] Number(IReadOnlyList<MidiPort> ports)
    {
        var identities = new List<Identity>();
        foreach (MidiPort port in ports)
        {
            var first = new Identity(port.Name, port.Place ?? port.Id, 0);
            identities.Add(first with { Repeat = identities.Count(other => other with { Repeat = 0 } == first) });
        }

        // New ones go by their places, which unlike a system's order are the same after a restart.
        var taken = new HashSet<(string, int)>();
        foreach (Identity identity in identities
            .OrderByDescending(present.Contains).ThenByDescending(numbers.ContainsKey).ThenBy(one => one.Place, StringComparer.Ordinal))
        {
            IEnumerable<int> wishes = Enumerable.Range(1, ports.Count).Prepend(numbers.GetValueOrDefault(identity, 1));
            numbers[identity] = wishes.First(number => taken.Add((identity.Name, number)));
        }

        present = [.. identities];
        return [.. ports.Zip(identities, (port, one) => numbers[one] == 1 ? port : port with { Name = $"{port.Name} #{numbers[one]}" })];
    }

    private readonly record struct Identity(string Name, string Place, int Repeat);
}
