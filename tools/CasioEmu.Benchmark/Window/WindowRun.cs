using System.CommandLine;
using System.Text.Json;
using CasioEmu.Desktop;
using CasioEmu.Desktop.ViewModels;
using CasioEmu.Devices;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Benchmark.Window;

internal sealed record WindowStage(string Name, CallbackStatistics Times, double PauseMilliseconds, double ProcessorSeconds);

/// <summary>The real window, worked through its view models. It prints one line of JSON for each stage.</summary>
internal static class WindowRun
{
    public const string CommandName = "window-run";
    public const int StageCount = 3;

    /// <summary>Well past the sonata's quiet opening.</summary>
    private const double StartSeconds = 120;

    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(5);

    /// <summary>The benchmark starts itself with this command, since a process can open the window only once.</summary>
    public static Command CreateCommand()
    {
        Argument<string> song = new("song");
        Argument<int> seconds = new("seconds");
        var command = new Command(CommandName) { song, seconds };
        command.Hidden = true;
        command.SetAction(result =>
        {
            using var done = new CancellationTokenSource();
            DesktopPiano.Run(
                async (piano, session) =>
                {
                    await MeasureAllAsync(piano, session, result.GetRequiredValue(song), TimeSpan.FromSeconds(result.GetValue(seconds)));
                    await done.CancelAsync();
                },
                done.Token);
        });
        return command;
    }

    private static async Task MeasureAllAsync(MainViewModel piano, LiveSession session, string song, TimeSpan length)
    {
        await MeasureAsync("Idle", session, length);
        await piano.OpenAsync([song]);
        foreach (PageId page in new[] { PageId.Piano, PageId.Parts })
        {
            (piano.Page, piano.Song.Seconds) = (page, StartSeconds);
            await MeasureAsync($"{page} view, playing", session, length);
        }
    }

    private static async Task MeasureAsync(string name, LiveSession session, TimeSpan length)
    {
        await Task.Delay(Settling);
        session.CallbackTimes.Reset();
        (TimeSpan paused, TimeSpan used) = (GC.GetTotalPauseDuration(), Environment.CpuUsage.TotalTime);
        await Task.Delay(length);
        (paused, used) = (GC.GetTotalPauseDuration() - paused, Environment.CpuUsage.TotalTime - used);
        var stage = new WindowStage(name, session.CallbackTimes.Read(), paused.TotalMilliseconds, used.TotalSeconds);
        Console.WriteLine(JsonSerializer.Serialize(stage));
    }
}
