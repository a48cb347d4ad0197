using System.Xml.Linq;

namespace CasioEmu.Plugin.Tests.Ardour;

/// <param name="Format">Of its plug-in.</param>
/// <param name="Notes">The events of a MIDI file's track. A tick is 5 ms.</param>
/// <param name="Tone">Set as a user would, by the parameter.</param>
/// <param name="Exclusive">Sent before the project is saved, and not again.</param>
internal sealed record ArdourTrack(PluginFormat Format, string Notes, string Tone = "Follow MIDI", string? Exclusive = null);

/// <summary>
/// Debian's Ardour with no screen or sound card, and the plug-ins installed as a user installs them. One process makes and
/// saves the project, and another opens and bounces it.
/// </summary>
internal sealed class ArdourProject
{
    public const string Libraries = "/usr/lib/ardour7";

    /// <summary>Ardour 7 now and then hangs or aborts without its window, also with its own synthesizer.</summary>
    private const int Tries = 3;

    private const int TicksPerSecond = 3840;

    private readonly Sandbox sandbox;
    private readonly string folder;

    public ArdourProject(HostProgram host, int seconds, params ArdourTrack[] tracks)
    {
        // Ardour hangs on a project whose folder has another name than the project.
        (sandbox, folder) = (host.Sandbox, host.Sandbox.File("s"));
        sandbox.Environment["XDG_CACHE_HOME"] = sandbox.File("caches");
        sandbox.Environment["LV2_PATH"] = sandbox.File(".lv2");
        sandbox.Environment["LD_LIBRARY_PATH"] = Libraries;
        sandbox.Run(Path.Join(host.Bundles, "install-plugins"));

        // Without its window Ardour reads only its cache of scans, and only an entry that is newer than the library.
        File.SetLastWriteTimeUtc(PluginModule.LibraryIn(sandbox.File(".vst3"), PluginFormat.Vst3), DateTime.UtcNow.AddMinutes(-1));
        sandbox.Run(Scanner, "--force", sandbox.File(".vst3/CasioEmu.vst3"));

        string scripts = Directory.CreateDirectory(sandbox.File("config/ardour7/scripts")).FullName;
        foreach (string hex in tracks.Select(track => track.Exclusive).OfType<string>())
        {
            File.WriteAllText(Path.Join(scripts, $"{hex}.lua"), File.ReadAllText(Script("sender")).Replace("HEX", hex));
        }

        string[] arguments = [Script("create"), folder, .. tracks.SelectMany(Arguments)];
        Insist("ardour7-lua", arguments, made: folder, printed: "saved");
        Import(tracks, seconds);
    }

    public static string Scanner
    {
        get
        {
            Needs.Program("ardour7-lua");
            return Path.Join(Libraries, "ardour-vst3-scanner");
        }
    }

    public static byte[] MidiFile(string notes) => [.. Smf.Header(format: 0, tracks: 1), .. Smf.Track(notes)];

    public Recording Bounce()
    {
        string output = Directory.CreateDirectory(sandbox.File("out")).FullName;
        string wav = Path.Join(output, "bounce.wav");
        Insist("ardour7-export", ["-b", "float", "-s", "48000", "-o", wav, folder, "s"], made: wav, printed: "Done");

        using var reader = new NAudio.Wave.WaveFileReader(wav);
        using FileStream floats = File.Create(Path.Join(output, "bounce.f32"));
        reader.CopyTo(floats);
        floats.Close();
        return HostProgram.ReadFloats(floats.Name);
    }

    private static string Script(string name) => Path.Join(AppContext.BaseDirectory, "Ardour", $"{name}.lua");

    private static string[] Arguments(ArdourTrack track) =>
        [track.Format.ToString().ToUpperInvariant(), $"{Track.ControlOf("tone").StepOfText(track.Tone)}", track.Exclusive ?? "-"];

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    /// <summary>Runs one of Ardour's programs until it ends well. Before another try, what it has made is removed.</summary>
    private void Insist(string program, string[] arguments, string made, string printed)
    {
        for (int tried = 1; ; tried++)
        {
            using RunningProgram running = new(Needs.Program("timeout"), ["-k", "5", "90", program, .. arguments], sandbox.Environment);
            if (running.WaitForExit(2 * Patiently.Limit) == 0 && running.Output.Contains(printed, StringComparison.Ordinal))
            {
                return;
            }

            Assert.True(tried < Tries, running.Output + running.Errors);
            TestContext.Current.SendDiagnosticMessage($"Trying {program} again after: {running.Errors}");
            sandbox.Run("rm", "-rf", made);
        }
    }

    /// <summary>Ardour imports only through its window, so this puts a region on each track in the project's XML.</summary>
    private void Import(ArdourTrack[] tracks, int seconds)
    {
        string path = Path.Join(folder, "s.ardour");
        string files = Directory.CreateDirectory(Path.Join(folder, "interchange/s/midifiles")).FullName;
        var project = XElement.Load(path);
        long id = (long)project.Attribute("id-counter")!;
        foreach ((ArdourTrack track, XElement playlist) in tracks.Zip(project.Element("Playlists")!.Elements()))
        {
            (long source, string name) = (id++, $"{playlist.Attribute("name")!.Value}.mid");
            File.WriteAllBytes(Path.Join(files, name), MidiFile(track.Notes));
            project.Element("Sources")!.Add(
                Element("Source", ("name", name), ("type", "midi"), ("flags", ""), ("id", source), ("origin", "")));
            playlist.Add(Element(
                "Region", ("name", name), ("id", id++), ("type", "midi"), ("start", "b0"), ("length", $"b{seconds * TicksPerSecond}@b0"),
                ("source-0", source), ("master-source-0", source), ("opaque", 1)));
        }

        long end = seconds * (long)project.Element("TempoMap")!.Attribute("superclocks-per-second")!;
        project.Element("Locations")!.Add(Element(
            "Location", ("id", id++), ("name", "session"), ("start", "a0"), ("end", $"a{end}"), ("flags", "IsSessionRange"), ("locked", 0)));
        project.SetAttributeValue("id-counter", id);
        project.Save(path);
    }
}
