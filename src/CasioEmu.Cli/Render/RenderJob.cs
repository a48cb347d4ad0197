using System.Diagnostics;
using System.Text;
using CasioEmu.Cli.Advice;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;
using CasioEmu.Codecs;
using CasioEmu.Files.Audio;

namespace CasioEmu.Cli.Render;

/// <summary>What all songs of one <c>render</c> command share.</summary>
internal sealed record RenderSettings(InstrumentSetup Instrument, RenderOptions Options, bool MayReplace)
{
    public Occasion OccasionOf(RenderFiles files) =>
        new(Options.OnKeyboard ? Route.Keyboard : Route.MidiIn) { HasMidiOut = files.MidiOut is not null };
}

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
        song = files.Input is null ? DemoSong.Create() : host.Terminal.OpenSong(files.Input);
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
        Occasion occasion = settings.OccasionOf(files) with { Song = song, HasFontSends = InstrumentSetup.HasOwnSends(bank) };
        host.Terminal.WarnAbout(files.Name, UnheardOptions.OfSong(settings.Instrument, occasion));
        Rendered audio = Render(bank, bars.Add(Path.GetFileName(files.Name)));
        host.Stopping.ThrowIfCancellationRequested();
        foreach (OutputFile output in outputs.Values)
        {
            output.Commit();
        }

        host.Terminal.WarnAbout(files.Name, audio.Warnings);
        if (audio.ClippedSamples > 0)
        {
            host.Terminal.Warn($"{files.Name}: {audio.ClippedSamples} samples are clipped. Lower --gain, or use --normalize.");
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

    private Rendered Render(SoundBank bank, IProgress<double>? progress)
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
        RenderOptions options = settings.Options with
        {
            SongEnded = () => state = files.State is null ? null : InstrumentState.ToJson(instrument).ToIndentedText(),
        };
        Rendered audio = default;
        Write(files.Audio, stream => audio = WriteAudio(instrument, stream, options, progress));
        Write(files.MidiOut, new Song(transmitted, song.LengthSeconds).Save);
        Write(files.State, stream => stream.Write(Encoding.UTF8.GetBytes($"{state}\n")));
        host.Terminal.ReportNotices(instrument, files.Name);
        return audio;
    }

    /// <summary>The library writes the lossless kinds itself, and feeds an encoder for the others.</summary>
    private Rendered WriteAudio(Instrument instrument, Stream stream, RenderOptions options, IProgress<double>? progress)
    {
        if (files.Type.IsLossless())
        {
            options = options with { FileType = files.Type == AudioFormat.Flac ? AudioFileType.Flac : AudioFileType.Wav };
            RenderResult whole = song.RenderToStream(instrument, stream, options, progress, host.Stopping);
            return new(whole.Seconds, whole.ClippedSamples, whole.Warnings);
        }

        using IAudioWriter encoder = AudioWriters.Create(files.Type, stream, instrument.Options.SampleRate, PcmFormat.F32);
        RenderResult result = song.RenderInBlocks(instrument, encoder.Write, options, progress, host.Stopping);
        encoder.Finish();
        return new(result.Seconds, encoder.ClippedCount, result.Warnings);
    }

    private void Write(string? path, Action<Stream> write)
    {
        if (path is not null)
        {
            outputs[path].Write(write);
        }
    }

    private readonly record struct Rendered(double Seconds, long ClippedSamples, IReadOnlyList<string> Warnings);
}
