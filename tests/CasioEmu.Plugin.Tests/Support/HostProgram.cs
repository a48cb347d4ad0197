using System.Runtime.InteropServices;
using System.Text.Json;

namespace CasioEmu.Plugin.Tests.Support;

/// <summary>Our own host in a process of its own, which has no samples but those of the bundle that it loads.</summary>
internal sealed class HostProgram : IDisposable
{
    public HostProgram()
    {
        Bundles = Rig.Built();
        SharedCache.NeedConcert();
        Sandbox.Environment["CASIOEMU_CACHE"] = SharedCache.Folder;
        Sandbox.Environment["CASIOEMU_SAMPLES"] = "";
    }

    public Sandbox Sandbox { get; } = new();

    public string Bundles { get; set; }

    public static JsonElement Findings(RunningProgram host)
    {
        Assert.True(host.WaitForExit(5 * Patiently.Limit) == 0, host.Errors);
        return JsonElement.Parse(host.Output);
    }

    public static Recording ReadFloats(string path) =>
        Recording.FromInterleaved(MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(path)), Tracks.UsualRate);

    public string Save(Song song)
    {
        using FileStream file = File.Create(Sandbox.File("song.mid"));
        song.Save(file);
        return file.Name;
    }

    public JsonElement Run(PluginFormat format, params string[] command) =>
        Findings(Sandbox.Start(Path.Join(AppContext.BaseDirectory, "CasioEmu.PluginHost"), [Bundles, $"{format}", .. command]));

    /// <summary>Bounces the medley, which must sound as the library plays it on a bank.</summary>
    /// <returns>The status at the end.</returns>
    public string? Bounce(PluginFormat format, SoundBank bank)
    {
        (string song, string sound) = (Save(Sounds.Medley), Sandbox.File("sound.f32"));
        JsonElement findings = Run(format, "bounce", song, sound);
        Sounds.AreSame(new Instrument(bank).Hear(Song.Open(song), 2), ReadFloats(sound).Between(0, 2));
        return findings.GetProperty("Status").GetString();
    }

    public void Dispose() => Sandbox.Dispose();
}
