namespace CasioEmu.Plugin.Controls;

/// <summary>A named starting point. Every control that it does not mention is at its default.</summary>
/// <param name="Key">The end of its LV2 URI, which projects store.</param>
/// <param name="Name">What the host lists.</param>
/// <param name="Texts">Values by their control's symbol.</param>
internal sealed record FactoryPreset(string Key, string Name, params (string Symbol, string Text)[] Texts)
{
    public static IReadOnlyList<FactoryPreset> All { get; } =
    [
        new("concert", "Concert Grand", ("tone", "Berlin Grand"), ("hall", "Berlin Hall"), ("lid", "Full Open")),
        new("dry", "Dry Studio Grand", ("tone", "Hamburg Grand"), ("hall", "Off"), ("lid", "Lid Removed")),
        new("salon", "Mellow Salon", ("tone", "Vienna Grand Mellow"), ("hall", "Salon"), ("lid", "Semi Open"), ("brilliance", "-1")),
        new("jazz", "Jazz Club", ("tone", "Grand Piano Jazz"), ("hall", "N.Y.Club")),
        new("electric", "Electric Piano", ("tone", "Electric Piano"), ("hall", "Room")),
        new("baroque", "Baroque Harpsichord", ("tone", "Harpsichord"), ("hall", "Salon"), ("tuning", "415.5"), ("temperament", "Werckmeister III")),
        new("organ", "Cathedral Organ", ("tone", "Pipe Organ"), ("hall", "French Cathedral")),
    ];

    public int[] Steps()
    {
        int[] steps = ControlTable.DefaultSteps();
        foreach ((string symbol, string text) in Texts)
        {
            HostControl control = ControlTable.All.Single(row => row.Symbol == symbol);
            steps[control.Id] = control.StepOfText(text) ?? throw new InvalidOperationException($"{control.Title} has no value {text}.");
        }

        return steps;
    }
}
