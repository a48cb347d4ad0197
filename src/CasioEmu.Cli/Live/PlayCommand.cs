using System.CommandLine;
using CasioEmu.Cli.Advice;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;
using CasioEmu.Codecs;
using CasioEmu.Devices;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Cli.Live;

internal static class PlayCommand
{
    public static Command Create(Host host)
    {
        var file = new Argument<string>("FILE") { Description = "A MIDI file, - for one from stdin, or a WAV, FLAC, MP3 or Opus file" };
        var command = new Command("play", "Play a song or an audio file through the audio device") { file };
        var audio = new AudioArguments(command);
        audio.AddMute(command);
        command.SetAction(line => Run(host, audio.Read(line), line.GetRequiredValue(file)));
        return command.WithExamples(
            "casioemu play song.mid", "casioemu play song.mid --tone harpsichord --hall french-cathedral", "casioemu play take.flac");
    }

    private static void Run(Host host, LiveSetup setup, string path)
    {
        // The file is checked first, so that a mistake shows at once. Decoding has to wait for the device's rate.
        Terminal terminal = host.Terminal;
        Song? song = File.Exists(path) && AudioFiles.IsAudio(path) ? null : terminal.OpenSong(path);
        if (song is null)
        {
            AudioFiles.Check(path);
        }

        var occasion = new Occasion(song is null ? Route.AudioPlayer : Route.SongPlayer, song);
        terminal.WarnAbout(path, song?.Warnings ?? []);
        terminal.WarnAbout(null, UnheardOptions.OfCommand(setup.Instrument, occasion));

        using var run = new LiveRun(host, setup, InputRoute.Off);
        int sampleRate = run.Open().SampleRate;
        terminal.WarnAbout(
            path, UnheardOptions.OfSong(setup.Instrument, occasion with { HasFontSends = InstrumentSetup.HasOwnSends(run.Bank!) }));
        Playback playback = song is null
            ? LoadAudio(run.Session, path, sampleRate, terminal)
            : new Playback(run.Session, song, setup.Instrument.Choices.Mute);
        terminal.WarnAbout(path, playback.Warning is { } warning ? [warning] : []);

        var length = TimeSpan.FromSeconds(Math.Ceiling(playback.LengthSeconds));
        run.Play($"Playing {Path.GetFileName(path)} ({(int)length.TotalMinutes}:{length.Seconds:00}). Ctrl+C stops.", playback.Advance);
    }

    private static Playback LoadAudio(LiveSession session, string path, int sampleRate, Terminal terminal)
    {
        var audio = AudioFiles.Read(path, sampleRate);
        terminal.WarnAbout(null, audio.Warning is { } warning ? [warning] : []);
        return new Playback(session, audio.Samples, sampleRate);
    }
}
