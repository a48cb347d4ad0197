using System.CommandLine;
using CasioEmu.Cli.Shell;
using CasioEmu.Devices;
using CasioEmu.Devices.RealTime;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using Command = System.CommandLine.Command;
using PanelCommand = CasioEmu.FrontPanel.Command;

namespace CasioEmu.Cli.Live;

internal static class PlayCommand
{
    public static Command Create(Host host)
    {
        var file = new Argument<string>("FILE") { Description = "A MIDI file or a WAV file" };
        var command = new Command("play", "Play a song or a WAV file through the audio device") { file };
        var audio = new AudioArguments(command);
        command.SetAction(line => Run(host, audio.Read(line), line.GetRequiredValue(file)));
        return command.WithExamples(
            "casioemu play song.mid", "casioemu play song.mid --set hall-simulator=french-cathedral", "casioemu play take.wav");
    }

    private static void Run(Host host, LiveSetup setup, string path)
    {
        // A song is read first, so that a mistake shows at once. A WAV has to wait for the device's rate.
        MidiSong? song = File.Exists(path) && AudioClip.IsWav(path) ? null : MidiFileReader.Read(path);
        host.Terminal.WarnAbout(path, song?.Warnings ?? []);

        using var run = new LiveRun(host, setup, InputRoute.Off);
        LiveSession session = run.Session;
        int sampleRate = run.Open().SampleRate;
        AudioClip? clip = song is null ? AudioClip.Load(path, sampleRate) : null;
        session.Post(PanelCommand.LoadSong(song, clip));

        bool isPlaying = false;
        var length = TimeSpan.FromSeconds(Math.Ceiling(song?.LengthSeconds ?? clip!.LengthSeconds));
        run.Play($"Playing {Path.GetFileName(path)} ({(int)length.TotalMinutes}:{length.Seconds:00}). Ctrl+C stops.", () =>
        {
            bool hasEnded = session.LatestSnapshot()?.Song.EndCount > 0;

            // The song waits while the device is away.
            if (!hasEnded && isPlaying != session.Audio.HasValue)
            {
                isPlaying = !isPlaying;
                session.Post(isPlaying ? PanelCommand.PlaySong : PanelCommand.PauseSong);
            }

            return hasEnded;
        });
    }
}
