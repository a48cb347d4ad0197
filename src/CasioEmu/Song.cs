using System.Buffers;
using CasioEmu.Files.Audio;
using CasioEmu.Files.SafeWriting;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Scores;
using CasioEmu.Rendering;
using CasioEmu.Wiring;

namespace CasioEmu;

/// <summary>MIDI messages in time. A song never changes, so any number of instruments and threads can share it.</summary>
/// <remarks>A render starts from the instrument as it stands, and gives the samples that <c>casioemu render</c> gives.</remarks>
public sealed class Song
{
    private const double MaxSeconds = StandardMidiFile.MaxHours * 3600;

    /// <summary>Builds a song from messages.</summary>
    /// <param name="messages">In any order. Those with the same time keep theirs. Bytes that form no message get a warning.</param>
    /// <param name="lengthSeconds">Where the song ends, if that is after its last message.</param>
    /// <exception cref="ArgumentException">A time is negative, or is over 6 hours.</exception>
    public Song(IEnumerable<TimedMessage> messages, double lengthSeconds = 0)
        : this(Collect(messages, lengthSeconds))
    {
    }

    internal Song(MidiSong midi) => Midi = LostNoteOffs.Restore(midi);

    /// <summary>The name that its file gives itself, safe to print, or null.</summary>
    public string? Title => Midi.Title;

    /// <summary>Where it ends: at its last message, or at a later End of Track.</summary>
    public double LengthSeconds => Midi.LengthSeconds;

    /// <summary>What was wrong with its file, one line for each kind of fault.</summary>
    public IReadOnlyList<string> Warnings => Midi.Warnings;

    /// <summary>Its messages in the order of their times, each one whole.</summary>
    public IEnumerable<TimedMessage> Messages =>
        Enumerable.Range(0, Midi.Count).Where(i => !Midi.IsAddedAt(i)).Select(i => new TimedMessage(Midi.SecondsAt(i), Midi.MemoryAt(i)));

    /// <summary>As it is played.</summary>
    internal MidiSong Midi { get; }

    /// <summary>Reads a Standard MIDI File or a <c>.syx</c> file. What a damaged file still holds is kept, with <see cref="Warnings"/>.</summary>
    /// <param name="path">The file.</param>
    /// <returns>The song.</returns>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="InvalidDataException">It is not MIDI, is over 64 MB or lasts over 6 hours.</exception>
    public static Song Open(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return new Song(MidiFileReader.Read(path));
    }

    /// <summary>As <see cref="Open(string)"/>, from the rest of a stream, which stays open.</summary>
    /// <param name="stream">It need not seek.</param>
    /// <returns>The song.</returns>
    public static Song Open(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new Song(MidiFileReader.Read(stream));
    }

    /// <summary>Writes its messages as a Standard MIDI File, to about a tenth of a millisecond.</summary>
    /// <param name="stream">It stays open.</param>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        MidiFileWriter.Write(stream, [Collect(Messages, LengthSeconds, Title)]);
    }

    /// <summary>Says what a model does with each message. <see cref="Explainer"/> can also start from settings of your own.</summary>
    /// <param name="options">The model, the device ID and whether it is strict. Null for a GP-510BP.</param>
    /// <returns>One line for each message.</returns>
    public IEnumerable<Explanation> Explain(InstrumentOptions? options = null)
    {
        // Each reading of the lines needs an instrument that has heard nothing yet.
        foreach (Explanation line in new Explainer(options).Explain(this))
        {
            yield return line;
        }
    }

    /// <summary>Renders to memory.</summary>
    /// <param name="instrument">What plays it.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Told how far it is, from 0 to 1.</param>
    /// <param name="cancellation">Stops it, with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>Left and right samples in turn.</returns>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    /// <exception cref="InvalidOperationException">The song is too long for an array.</exception>
    public float[] Render(
        Instrument instrument, RenderOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        SongRenderer renderer = RendererFor(instrument, options);
        if (renderer.Length.MaxFrames * Mainboard.Channels > Array.MaxLength)
        {
            throw new InvalidOperationException(
                $"The song is too long for an array at {instrument.Options.SampleRate} Hz. Use {nameof(RenderToFile)} or {nameof(RenderToStream)}.");
        }

        var sound = new ArrayBufferWriter<float>();
        renderer.Render(samples => sound.Write(samples), progress is null ? null : progress.Report, cancellation);
        float[] whole = sound.WrittenSpan.ToArray();
        if (options?.Normalize == true)
        {
            Normalizer.Apply(whole);
        }

        progress?.Report(1);
        return whole;
    }

    /// <summary>Renders in constant memory, a block at a time, for an encoder or a meter of your own.</summary>
    /// <param name="instrument">What plays it.</param>
    /// <param name="write">Takes left and right samples in turn, which are valid only during the call.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Told how far it is, from 0 to 1.</param>
    /// <param name="cancellation">Stops it, with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>Its length and warnings.</returns>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public RenderResult RenderInBlocks(
        Instrument instrument,
        Action<ReadOnlySpan<float>> write,
        RenderOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(write);
        SongRenderer renderer = RendererFor(instrument, options);
        Run(renderer, write, options, progress, cancellation);
        return new RenderResult(renderer.Seconds, 0, renderer.Warnings);
    }

    /// <summary>Renders WAV or FLAC to a stream, in constant memory.</summary>
    /// <param name="instrument">What plays it.</param>
    /// <param name="stream">It need not seek, and stays open.</param>
    /// <param name="options">Null for 24-bit WAV.</param>
    /// <param name="progress">Told how far it is, from 0 to 1.</param>
    /// <param name="cancellation">Stops it, with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>Its length and warnings.</returns>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public RenderResult RenderToStream(
        Instrument instrument, Stream stream, RenderOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Write(instrument, stream, options?.FileType ?? AudioFileType.Wav, options, progress, cancellation);
    }

    /// <summary>Renders a WAV or FLAC file, in constant memory. It appears whole or not at all, and replaces what was there.</summary>
    /// <param name="instrument">What plays it.</param>
    /// <param name="path">Its extension chooses the type.</param>
    /// <param name="options">Null for 24 bits.</param>
    /// <param name="progress">Told how far it is, from 0 to 1.</param>
    /// <param name="cancellation">Stops it, with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>Its length and warnings.</returns>
    /// <exception cref="ArgumentException">An option is out of range, or the extension is that of another kind of audio.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public RenderResult RenderToFile(
        Instrument instrument, string path, RenderOptions? options = null,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        AudioFileType type = options?.FileType ?? AudioExtensions.Of(path) switch
        {
            null or "wav" => AudioFileType.Wav,
            "flac" => AudioFileType.Flac,
            var other => throw new ArgumentException(
                $"The library writes .wav and .flac, not .{other}. {nameof(RenderInBlocks)} can feed an encoder of your own."),
        };
        using var file = new AtomicFile(path);
        RenderResult result = Write(instrument, file, type, options, progress, cancellation);
        file.Commit();
        return result;
    }

    private static MidiSong Collect(IEnumerable<TimedMessage> messages, double lengthSeconds, string? title = null)
    {
        ArgumentNullException.ThrowIfNull(messages);
        var song = new MidiSongBuilder { Title = title };
        var collector = new MessageCollector(song);
        foreach (TimedMessage message in messages)
        {
            collector.AddBytes(Checked(message.Seconds, "A message's time"), message.Bytes.Span);
        }

        collector.EndTrack();
        return song.Build(Checked(lengthSeconds, "A song's length"));
    }

    private static double Checked(double seconds, string what) =>
        seconds is >= 0 and <= MaxSeconds ? seconds : throw new ArgumentException($"{what} must be 0 to {MaxSeconds} seconds.");

    private static void Run(
        SongRenderer renderer, Action<ReadOnlySpan<float>> write, RenderOptions? options, IProgress<double>? progress, CancellationToken cancellation)
    {
        using Normalizer? normalizer = options?.Normalize == true ? new Normalizer() : null;
        renderer.Render(normalizer is null ? write : normalizer.Add, progress is null ? null : progress.Report, cancellation);
        normalizer?.CopyTo(write, cancellation);
        progress?.Report(1);
    }

    private RenderResult Write(
        Instrument instrument, Stream stream, AudioFileType type, RenderOptions? options, IProgress<double>? progress, CancellationToken cancellation)
    {
        SongRenderer renderer = RendererFor(instrument, options);
        PcmFormat format = (options?.Format ?? SampleFormat.S24, type) switch
        {
            (SampleFormat.S24, _) => PcmFormat.S24,
            (SampleFormat.S16, _) => PcmFormat.S16,
            (SampleFormat.F32, AudioFileType.Wav) => PcmFormat.F32,
            _ => throw new ArgumentException("WAV holds S16, S24 or F32 samples, and FLAC holds S16 or S24."),
        };
        using IAudioWriter writer = type switch
        {
            AudioFileType.Wav => new WavWriter(stream, instrument.Options.SampleRate, format, renderer.Length),
            AudioFileType.Flac => new FlacWriter(stream, instrument.Options.SampleRate, format),
            _ => throw new ArgumentException($"There is no audio file type {type}."),
        };
        Run(renderer, writer.Write, options, progress, cancellation);
        writer.Finish();
        return new RenderResult(renderer.Seconds, writer.ClippedCount, renderer.Warnings);
    }

    private SongRenderer RendererFor(Instrument instrument, RenderOptions? options)
    {
        ArgumentNullException.ThrowIfNull(instrument);
        Hands mute = instrument.Board.Settings.Choices.Mute;
        Score? score = mute == Hands.None ? null : Score.Of(Midi);
        double? tailSeconds = options?.TailSeconds is double tail ? Checked(tail, "The tail") : null;
        return new SongRenderer(instrument.Board, score?.Without(mute) ?? Midi, tailSeconds)
        {
            IsOnKeyboard = options?.OnKeyboard == true,
            SongEnded = options?.SongEnded,
            Warnings = score?.WarningOnMuting(mute) is { } warning ? [warning] : [],
        };
    }
}
