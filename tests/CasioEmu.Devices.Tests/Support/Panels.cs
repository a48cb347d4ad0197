namespace CasioEmu.Devices.Tests.Support;

/// <summary>Pianos whose owners have changed everything.</summary>
internal static class Panels
{
    public static TheoryData<string> Celvianos => ["gp-510bp", "gp-500bp", "gp-310", "gp-300", "ap-710", "ap-700"];

    public static IEnumerable<PianoParameter> Writable(PianoModel model) =>
        model.Parameters.Where(row => row is { Id: not null, IsReadOnly: false });

    /// <summary>IPS messages that give every parameter a value at random. Patch comes last, and so differs from Spec.</summary>
    public static byte[] Scrambled(PianoModel model, int seed)
    {
        var random = new Random(seed);
        return [.. Writable(model).OrderBy(row => row.Category == "Patch").SelectMany(row => row.Ips(row.Values[random.Next(row.Values.Count)]))];
    }

    /// <summary>Every parameter's name and value on an instrument that has been sent these bytes.</summary>
    public static string[] After(string model, byte[] bytes)
    {
        var piano = new Instrument(SoundBank.Silent, new InstrumentOptions { Model = model, Dry = true });
        piano.Send(bytes);
        return [.. Writable(piano.Model).Select(row => $"{row.Name}={piano.Get(row.Name)}")];
    }
}
