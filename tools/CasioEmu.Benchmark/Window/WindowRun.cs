using System.CommandLine;
using System.Text.Json;
using CasioEmu.Benchmark.Frame;
using CasioEmu.Desktop;
using CasioEmu.Desktop.ViewModels;
using CasioEmu.Devices;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Benchmark.Window;

/// <param name="Page">The view that is shown.</param>
/// <param name="Song">What plays, or null before any song has.</param>
/// <param name="StartSeconds">Where in the song.</param>
/// <param name="Seconds">How long it is measured.</param>
internal sealed record WindowStage(PageId Page, string? Song, double StartSeconds, int Seconds);

internal sealed record StageResult(
    WindowStage Stage, CallbackStatistics Times, double PauseMilliseconds, double ProcessorSeconds, int RollFrames);

/// <summary>The real window in a process of its own, worked through its view models.</summary>
internal static class WindowRun
{
    public const int BufferFrames = 128;

    private const string CommandName = "window-run";
    private const int SettlingSeconds = 3;

    /// <summary>Goes through the stages under Xvfb, on JACK's dummy driver.</summary>
    public static StageResult[] Measure(params WindowStage[] stages)
    {
        Bench.Installed("jackd");
        Bench.Installed("Xvfb");
        using var sandbox = new Sandbox();
        sandbox.Environment.Remove("HOME");
        sandbox.Environment.Remove("CASIOEMU_CACHE");
        _ = new XServer(sandbox);
        _ = new JackServer(sandbox, Bench.SampleRate, BufferFrames, isRealTime: true);
        RunningProgram window = sandbox.Start(Environment.ProcessPath!, CommandName, JsonSerializer.Serialize(stages));
        var expected = TimeSpan.FromSeconds(stages.Sum(stage => SettlingSeconds + stage.Seconds));
        return window.WaitForExit(Patiently.Limit + expected) != 0
            ? throw new MissingException($"the window did not run: {window.Errors}")
            : JsonSerializer.Deserialize<StageResult[]>(window.Output)!;
    }

    /// <summary>The benchmark starts itself with this command, since a process can open the window only once.</summary>
    public static Command CreateCommand()
    {
        Argument<string> json = new("stages");
        var command = new Command(CommandName) { json };
        command.Hidden = true;
        command.SetAction(line =>
        {
            using var done = new CancellationTokenSource();
            WindowStage[] stages = JsonSerializer.Deserialize<WindowStage[]>(line.GetRequiredValue(json))!;
            DesktopPiano.Run(
                async (piano, session) =>
                {
                    var results = new List<StageResult>();
                    foreach (WindowStage stage in stages)
                    {
                        results.Add(await MeasureAsync(stage, piano, session));
                    }

                    Console.WriteLine(JsonSerializer.Serialize(results));
                    await done.CancelAsync();
                },
                done.Token);
        });
        return command;
    }

    private static async Task<StageResult> MeasureAsync(WindowStage stage, MainViewModel piano, LiveSession session)
    {
        if (stage.Song is not null)
        {
            await piano.OpenAsync([stage.Song]);
            piano.Song.Seconds = stage.StartSeconds;
        }

        piano.Page = stage.Page;
        await Task.Delay(TimeSpan.FromSeconds(SettlingSeconds));
        int frames = 0;
        void CountFrame() => frames++;
        piano.Practice.Roll.Moved += CountFrame;
        session.CallbackTimes.Reset();
        (TimeSpan paused, TimeSpan used) = (GC.GetTotalPauseDuration(), Environment.CpuUsage.TotalTime);
        await Task.Delay(TimeSpan.FromSeconds(stage.Seconds));
        (paused, used) = (GC.GetTotalPauseDuration() - paused, Environment.CpuUsage.TotalTime - used);
        piano.Practice.Roll.Moved -= CountFrame;
        return new StageResult(stage, session.CallbackTimes.Read(), paused.TotalMilliseconds, used.TotalSeconds, frames);
    }
}
