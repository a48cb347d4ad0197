using CasioEmu.Benchmark.Frame;

namespace CasioEmu.Benchmark.Engines;

/// <summary>Each synthesizer as a process that turns a MIDI file into a 24-bit WAV file at 48 kHz.</summary>
internal static class Renderers
{
    public static Cost CasioEmu(Bench bench, string song, params IEnumerable<string> options) =>
        ToScratch(bench, output => Cost.Of(bench.CasioEmu, ["render", song, "-o", output, "--quiet", .. options]));

    public static Cost CasioEmu(Bench bench, string song, string engine, bool dry) =>
        CasioEmu(bench, song, ["--soundfont", bench.SoundFont, "--engine", engine, .. dry ? ["--dry"] : Array.Empty<string>()]);

    /// <summary>With its defaults: 256 voices and four-point interpolation.</summary>
    public static Cost FluidSynth(Bench bench, string song, bool dry, string? soundFont = null) => ToScratch(bench, output => Cost.Of(
        Bench.Installed("fluidsynth"),
        ["-niq", "-r", $"{Bench.SampleRate}", "-O", "s24", "-F", output,
            "-R", dry ? "0" : "1", "-C", dry ? "0" : "1", soundFont ?? bench.SoundFont, song]));

    public static Cost BareMelty(Bench bench, string song, bool dry) => ToScratch(bench, output => Cost.Of(
        Path.Combine(AppContext.BaseDirectory, typeof(Renderers).Assembly.GetName().Name + (OperatingSystem.IsWindows() ? ".exe" : "")),
        [BareMeltySynth.CommandName, bench.SoundFont, song, output, $"{!dry}"]));

    private static Cost ToScratch(Bench bench, Func<string, Cost> render)
    {
        string output = bench.Scratch("output.wav");
        Cost cost = render(output);
        File.Delete(output);
        return cost;
    }
}
