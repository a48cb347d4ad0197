using System.CommandLine;
using CasioEmu.Benchmark;
using CasioEmu.Benchmark.Engines;
using CasioEmu.Benchmark.Frame;
using CasioEmu.Benchmark.Window;

var names = new Argument<string[]>("sections") { Description = "The sections to run. Without any, all run." };
names.AcceptOnlyFromAmong([.. Sections.All.Select(section => section.Name)]);
var quick = new Option<bool>("--quick") { Description = "Short runs, to see that everything works. Start-up then weighs more." };
var corpus = new Option<DirectoryInfo>("--corpus") { Description = "A folder with piano/liszt-sonata.mid and gm-songs/*.mid." };
var soundFont = new Option<FileInfo>("--soundfont")
{
    Description = "FluidR3_GM.sf2.",
    DefaultValueFactory = _ => new FileInfo("/usr/share/sounds/sf2/FluidR3_GM.sf2"),
};
var program = new Option<FileInfo>("--program")
{
    Description = "The casioemu to measure, such as one from a release archive.",
    DefaultValueFactory = _ => new FileInfo(
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "casioemu.exe" : "casioemu")),
};

var root = new RootCommand("Measures CasioEmu beside other synthesizers and prints Markdown.") { names, quick, corpus, soundFont, program };
root.Add(BareMeltySynth.CreateCommand());
root.Add(WindowRun.CreateCommand());
root.SetAction(result =>
{
    string[] chosen = result.GetValue(names) ?? [];
    using var bench = new Bench(
        result.GetValue(quick), result.GetValue(corpus), result.GetRequiredValue(soundFont), result.GetRequiredValue(program));
    return Report.Print(Sections.All.Where(section => chosen.Length == 0 || chosen.Contains(section.Name)), bench) ? 0 : 1;
});
return root.Parse(args).Invoke();
