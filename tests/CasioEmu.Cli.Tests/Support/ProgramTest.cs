using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using CasioEmu.Cli.Shell;
using CasioEmu.Files.Text;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using NAudio.Wave;

namespace CasioEmu.Cli.Tests.Support;

/// <summary>A test that runs the program in a folder of its own, which holds a sine SoundFont.</summary>
public abstract class ProgramTest : IDisposable
{
    /// <summary>A4 for half a second.</summary>
    protected const string OneNote = "00 90 45 64 64 80 45 40";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly TemporaryFolder folder = new();

    protected ProgramTest() => Font = Write("sine.sf2", TestFonts.Sine);

    protected static string Launcher =>
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "casioemu.exe" : "casioemu");

    protected string Font { get; }

    protected string Folder => folder.Path;

    /// <summary>What the folder holds beside the font, hidden files too.</summary>
    protected string[] Files =>
        [.. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories)
            .Except([Font]).Select(file => Path.GetRelativePath(Folder, file)).Order()];

    public void Dispose()
    {
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [ModuleInitializer]
    internal static void KeepOutOfTheUsersCache() => SharedCache.Use();

    /// <summary>Runs a command inside this process, which is much quicker than starting the program.</summary>
    protected static Outcome Run(params string[] args) => Run(args, binaryOutput: null, isTerminal: false);

    protected static Outcome Run(string[] args, Stream? binaryOutput, bool isTerminal)
    {
        var output = new MemoryStream();
        var errors = new StringWriter();
        var terminal = new Terminal(new StreamWriter(output), errors)
        {
            OpenBinaryOutput = () => binaryOutput ?? output,
            IsErrorInteractive = isTerminal,
        };
        int exitCode = Application.Run(args, new Host(terminal, TestContext.Current.CancellationToken));
        return new Outcome(exitCode, output.ToArray(), errors.ToString());
    }

    protected static Recording ReadWav(byte[] file)
    {
        using var reader = new WaveFileReader(new MemoryStream(file));
        float[] samples = new float[reader.SampleCount * 2];
        Assert.Equal(samples.Length, reader.ToSampleProvider().Read(samples));
        return Recording.FromInterleaved(samples, reader.WaveFormat.SampleRate);
    }

    protected static void AssertKey(double key, Recording audio, double withinCents = 2) =>
        Assert.Equal(0, Pitch.Cents(audio.PitchHertz(), Pitch.OfKey(key)), withinCents);

    protected string At(string name) => folder.File(name);

    protected string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
        File.WriteAllBytes(At(name), bytes);
        return At(name);
    }

    protected string Song(string events = OneNote, string name = "song.mid") => Write(name, Smf.Song(events));

    protected Recording Wav(string name) => ReadWav(File.ReadAllBytes(At(name)));

    protected JsonNode Json(string name) => JsonNode.Parse(File.ReadAllText(At(name)))!;

    protected string[] Messages(string name)
    {
        MidiSong song = MidiFileReader.Read(At(name));
        return [.. Enumerable.Range(0, song.Count).Select(i => HexText.Format(song.BytesAt(i)))];
    }

    /// <summary>Runs <c>render</c> with the dry sines.</summary>
    protected Outcome Render(params string[] args) => Run(["render", "--soundfont", Font, "--dry", .. args]);

    protected Recording Hear(string song, params string[] options) =>
        ReadWav(Render([song, "-o", "-", .. options]).Succeeds().OutputBytes);

    /// <summary>Runs a bash script in the folder, with the real program on PATH. <c>render</c> there uses the dry sines.</summary>
    protected Outcome Bash(string script)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The script needs Linux.");
        string prelude = "set -o pipefail; render() { casioemu render --soundfont sine.sf2 --dry \"$@\"; }; ";
        using Process shell = Process.Start(new ProcessStartInfo(Needs.Program("bash"), ["-c", prelude + script])
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["PATH"] = $"{Path.GetDirectoryName(Launcher)}:{Environment.GetEnvironmentVariable("PATH")}" },
        })!;
        shell.StandardInput.Close();
        var output = new MemoryStream();
        Task reading = shell.StandardOutput.BaseStream.CopyToAsync(output);
        Task<string> errors = shell.StandardError.ReadToEndAsync();
        if (!shell.WaitForExit(Patience))
        {
            shell.Kill(entireProcessTree: true);
            Assert.Fail($"The script did not end: {script}");
        }

        reading.Wait();
        return new Outcome(shell.ExitCode, output.ToArray(), errors.Result);
    }
}
