using System.Diagnostics;
using System.Reflection.PortableExecutable;
using CasioEmu.PluginHost.Hosting;

namespace CasioEmu.PluginHost.Trials;

/// <summary>What loading the library and making instances costs a host.</summary>
internal sealed unsafe class LoadTrials(string library, PluginFormat format)
{
    /// <summary>As thorough as a scanner gets: it makes an instance, and reads every parameter and the state.</summary>
    public object Scan()
    {
        long started = Stopwatch.GetTimestamp();
        using var module = new PluginModule(library);
        using Track track = module.Create(format);
        int parameters = (track as Vst3Track)?.Plugin.Parameters.Length ?? 0;
        int stateBytes = track.Save().State.Length;
        return new { Stopwatch.GetElapsedTime(started).TotalSeconds, module.Counters.BankLoads, parameters, stateBytes };
    }

    /// <summary>Each time on a new thread, which then ends. Only every tenth waits for the bank, and plays.</summary>
    public object Reload(int times)
    {
        int heard = 0;
        for (int time = 1; time <= times; time++)
        {
            bool waits = time % 10 == 0;
            var thread = new Thread(() =>
            {
                using var module = new PluginModule(library);
                using Track track = module.Start(format);
                track.IsOffline = waits;
                heard += Sounds(track) && waits ? 1 : 0;
                track.SetActive(false);
            });
            thread.Start();
            thread.Join();
        }

        return new { heard };
    }

    /// <summary>As when a project opens: each is made, given a state, switched on and played.</summary>
    public object AddInstances(int count)
    {
        using var module = new PluginModule(library);
        Track first = module.Start(format);
        Sounds(first);
        SavedTrack saved = first.Save();
        long before = Environment.WorkingSet;
        var tracks = new List<Track> { first };
        for (int i = 0; i < count; i++)
        {
            tracks.Add(module.Create(format));
            tracks[^1].Load(saved);
            tracks[^1].SetActive(true);
            Sounds(tracks[^1]);
        }

        double megabytesEach = (Environment.WorkingSet - before) / 1e6 / count;
        tracks.ForEach(track => track.Dispose());
        return new { firstMegabytes = before / 1e6, megabytesEach };
    }

    /// <summary>On Windows: the cookie that the file holds, and the one that guards the loaded library's stacks.</summary>
    public object ReadStackCookie()
    {
        const int CookieField = 88;
        using var module = new PluginModule(library);
        using var file = new PEReader(File.OpenRead(library));
        int configuration = file.PEHeaders.PEHeader!.LoadConfigTableDirectory.RelativeVirtualAddress;
        ulong* cookie = *(ulong**)(module.Handle + configuration + CookieField);
        ulong stored = file.GetSectionData((int)((nint)cookie - module.Handle)).GetReader().ReadUInt64();
        return new { stored, loaded = *cookie };
    }

    private static bool Sounds(Track track)
    {
        track.Send(track.Frame, [0x90, 60, 100]);
        return track.Play(0.1).Max() > 0.01;
    }
}
