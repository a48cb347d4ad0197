using System.Diagnostics;
using System.Text;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;

namespace CasioEmu.Cli.Render;

/// <summary>What all songs of one <c>render</c> command share.</summary>
internal sealed record RenderSettings(
    InstrumentSetup Instrument, SampleFormat Format, double? TailSeconds, bool Normalizes, bool IsOnKeyboard, bool MayReplace);

/// <summary>One song on an instrument of its own. No file takes its place until all of them are complete.</summary>
internal sealed class RenderJob : IDisposable
{
    private readonly RenderFiles files;
    private readonly RenderSettings settings;
    private readonly Host host;
    private readonly Song song;
    private readonly Dictionary<string, OutputFile> outputs = [];

    /// <summary>Reads the song and opens its outputs, so that most mistakes show before any work is done.</summary>
    public RenderJob(RenderFiles files, RenderSettings settings, Host host)
    {
        (this.files, this.settings, this.host) = (files, settings, host);
        song = files.Input is null ? DemoSong.Create() : Song.Open(files.Input);
        if (files.MayCreateFolder)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(files.Audio)!);
        }

        try
        {
            foreach (string path in files.Outputs)
            {
                outputs[path] = OutputFile.Open(path, settings.MayReplace, host.Terminal);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public void Run(SoundBank bank, IProgressBars bars)
    {
        var clock = Stopwatch.StartNew();
        host.Terminal.WarnAbout(files.Name, song.Warnings);
        RenderResult audio = Render(bank, bars.Add(Path.GetFileName(files.Name)));
        host.Stopping.ThrowIfCancellationRequested();
        foreach (OutputFile output in outputs.Values)
        {
            output.Commit();
        }

        host.Terminal.WarnAbout(files.Name, audio.Warnings);
        if (audio.ClippedSamples > 0)
        {
            host.Terminal.Warn($"{files.Name}: {audio.ClippedSamples} samples are clipped. Lower --gain, or use --format f32.");
        }

        if (!outputs.ContainsKey(OutputFile.StandardOutputName))
        {
            string title = (files.Input is null ? "Demo" : song.Title) is { } name ? $"\"{name}\", " : "";
            host.Terminal.PrintDone(
                FormattableString.Invariant(
                    $"{files.Audio}: {title}{audio.Seconds:F1} s, rendered in {clock.Elapsed.TotalSeconds:F1} s"));
        }
    }

    public void Dispose()
    {
        foreach (OutputFile output in outputs.Values)
        {
            output.Dispose();
        }
    }

    private RenderResult Render(SoundBank bank, IProgress<double>? progress)
    {
        List<TimedMessage> transmitted = [];
        var instrument = new Instrument(bank, settings.Instrument.Options);
        if (files.MidiOut is not null)
        {
            instrument.Transmitted += (frame, message) =>
                transmitted.Add(new TimedMessage((double)frame / instrument.WaveFormat.SampleRate, message.ToArray()));
        }

        settings.Instrument.ApplyTo(instrument);
        string? state = null;
        var options = new RenderOptions
        {
            OnKeyboard = settings.IsOnKeyboard,
            Normalize = settings.Normalizes,
            Format = settings.Format,
            TailSeconds = settings.TailSeconds,
            SongEnded = () => state = files.State is null ? null : InstrumentState.ToJson(instrument).ToIndentedText(),
        };
        RenderResult? audio = null;
        Write(files.Audio, stream => audio = song.RenderToStream(instrument, stream, options, progress, host.Stopping));
        Write(files.MidiOut, new Song(transmitted, song.LengthSeconds).Save);
        Write(files.State, stream => stream.Write(Encoding.UTF8.GetBytes($"{state}\n")));
        host.Terminal.ReportNotices(instrument, files.Name);
        return audio!;
    }

    private void Write(string? path, Action<Stream> write)
    {
        if (path is not null)
        {
            outputs[path].Write(write);
        }
    }
}
