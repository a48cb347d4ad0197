using System.Diagnostics;
using System.Runtime.InteropServices;
using CasioEmu.Plugin;
using CasioEmu.Plugin.Controls;
using CasioEmu.PluginHost.Hosting;

namespace CasioEmu.PluginHost.Trials;

/// <summary>Songs through the library, as fast as it goes.</summary>
internal sealed class PlayTrials(string library, PluginFormat format)
{
    private const int BlockFrames = 256;
    private const double TailSeconds = 2;

    public object Bounce(Song song, string? path)
    {
        using var module = new PluginModule(library);
        using Track track = module.Start(format);
        using Stream file = path is null ? Stream.Null : File.Create(path);
        track.Send(song);
        for (double left = song.LengthSeconds + TailSeconds; left > 0; left -= 1)
        {
            file.Write(MemoryMarshal.AsBytes(track.Play(Math.Min(left, 1), BlockFrames).AsSpan()));
        }

        return new { track.Status };
    }

    /// <summary>Live from the first block, with the song over and over. Each block moves a control, but not the model.</summary>
    public object Automate(Song song, int seconds)
    {
        using var module = new PluginModule(library);
        using Track track = StartLive(module);
        RuntimeCounters before = module.Counters;
        var random = new Random(1);
        for (long end = track.Frame + (seconds * track.SampleRate), again = 0; track.Frame < end;)
        {
            again = KeepPlaying(track, song, again);
            HostControl control = ControlTable.All[random.Next(ControlTable.Model.Id + 1, ControlTable.All.Length)];
            track.Automate(track.Frame + random.Next(BlockFrames), control, random.Next(control.Texts.Length));
            track.PlayBlock(BlockFrames);
        }

        return new { track.Status, track.AudioThreadBytes, Collections = module.Counters.Collections - before.Collections };
    }

    /// <summary>One instance plays live, while in each round another is made, loads, changes its model, saves and goes.</summary>
    public object Disturb(Song song, int rounds)
    {
        using var module = new PluginModule(library);
        using Track track = StartLive(module);
        RuntimeCounters before = module.Counters;
        Task<long> other = Task.Run(() => Enumerable.Range(0, rounds).Sum(round => ComeAndGo(module, track.Save(), round)));
        for (long again = 0; !other.IsCompleted; Thread.Sleep(1))
        {
            again = KeepPlaying(track, song, again);
            track.PlayBlock(BlockFrames);
        }

        long collections = module.Counters.Collections - before.Collections;
        double pauses = TimeSpan.FromTicks(module.Counters.PauseTicks - before.PauseTicks).TotalMilliseconds;
        return new
        {
            track.Status,
            AudioThreadBytes = track.AudioThreadBytes + other.Result,
            collections,
            MeanPauseMilliseconds = pauses / Math.Max(1, collections),
        };
    }

    /// <returns>The frame at which the song is due again.</returns>
    private static long KeepPlaying(Track track, Song song, long again)
    {
        if (track.Frame < again)
        {
            return again;
        }

        track.Send(song);
        return track.Frame + (long)(song.LengthSeconds * track.SampleRate);
    }

    private static void PlayUntil(Track track, Func<bool> hasHappened)
    {
        for (var watch = Stopwatch.StartNew(); !hasHappened(); Thread.Sleep(2))
        {
            track.PlayBlock(watch.Elapsed.TotalMinutes < 5 ? BlockFrames : throw new TimeoutException(track.Status));
        }
    }

    private Track StartLive(PluginModule module)
    {
        Track track = module.Start(format);
        track.IsOffline = false;
        PlayUntil(track, () => track.Status != StatusControl.Row.Texts[(int)PianoStatus.Loading]);
        return track;
    }

    /// <returns>What its own blocks allocated.</returns>
    private long ComeAndGo(PluginModule module, SavedTrack saved, int round)
    {
        using Track track = StartLive(module);
        track.Load(saved);

        // The change is done once another Celviano answers the request for its model.
        byte[] request = ControlTable.Flagship.GetParameter("model").Ipr();
        track.Automate(track.Frame, ControlTable.Model, 1 + (round % 5));
        PlayUntil(track, () =>
        {
            track.Send(track.Frame, request);
            return track.Replies is [.., var last] && last.Bytes[^2] != ControlTable.Flagship.Number;
        });
        track.Save();
        track.SetActive(false);
        return track.AudioThreadBytes;
    }
}
