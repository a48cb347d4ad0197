using CasioEmu.Fuzz;
using CasioEmu.Fuzz.Targets;

switch (args)
{
    case [Supervisor.WorkerWord, var name, var folder, var seed]:
        new Worker(FuzzTarget.All[name](), new WorkFolder(folder), int.Parse(seed, provider: null)).Run();
        return 0;

    case ["replay", var name, var file] when FuzzTarget.All.ContainsKey(name):
        FuzzTarget.All[name]().Run(File.ReadAllBytes(file));
        Console.WriteLine("No fault.");
        return 0;

    case [var name, var minutes, .. var seedFiles] when FuzzTarget.All.ContainsKey(name)
        && double.TryParse(minutes, out double span):
        var work = new WorkFolder(Path.GetFullPath(Path.Combine("artifacts", "fuzz", name)));
        Array.ForEach(seedFiles, file => work.Keep(File.ReadAllBytes(file)));
        return new Supervisor(name, work).Run(TimeSpan.FromMinutes(span)) ? 0 : 1;

    default:
        Console.Error.WriteLine($"""
            Usage: CasioEmu.Fuzz TARGET MINUTES [SEED-FILE...]
                   CasioEmu.Fuzz replay TARGET FILE
            Targets: {string.Join(", ", FuzzTarget.All.Keys)}
            """);
        return 2;
}
