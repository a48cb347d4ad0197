using CasioEmu.Benchmark.Engines;
using CasioEmu.Benchmark.Formats;
using CasioEmu.Benchmark.Frame;
using CasioEmu.Benchmark.Live;
using CasioEmu.Benchmark.Plugin;
using CasioEmu.Benchmark.Window;

namespace CasioEmu.Benchmark;

/// <summary>Every section, in the order of the report.</summary>
internal static class Sections
{
    public static IReadOnlyList<Section> All { get; } =
    [
        new("engines", "The engines beside FluidSynth", EngineComparison.Run),
        new("overhead", "The instrument beside one bare MeltySynth", NoteLayerOverhead.Run),
        new("concert", "The concert grand with the full sound", ConcertSpeed.Run),
        new("ballade", "The default sound beside FluidSynth", BalladeComparison.Run),
        new("scaling", "Long songs and folders", Scaling.Run),
        new("formats", "Normalizing, and each kind of file", FormatCosts.Run),
        new("plugin", "The plug-in beside render", PluginCost.Run),
        new("widths", "The vector engine at each width", WidthComparison.Run),
        new("live", "Live on JACK beside FluidSynth", LiveComparison.Run),
        new("start", "The window's first start", FirstStart.Run),
        new("window", "Live with the window open", WindowLoad.Run),
        new("practice", "Live with the Practice view", PracticeLoad.Run),
    ];
}
