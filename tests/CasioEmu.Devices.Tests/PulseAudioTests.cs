using CasioEmu.Devices.Tests.Support;
using NAudio.Wave;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

/// <summary>The real program on a real PulseAudio server, through miniaudio.</summary>
public sealed class PulseAudioTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Auto_finds_the_server_and_plays_in_tune_at_its_rate_and_at_unity_gain()
    {
        var pulse = new PulseServer(sandbox, sampleRate: 44100);
        RunningProgram serve = Casioemu.Serve(sandbox, "--midi-in", "-");
        Assert.Contains($"Audio: PulseAudio ({PulseServer.SinkDescription}), 44100 Hz, 256 frames, latency about", serve.Errors);
        PulseRecorder speakers = pulse.Record();
        byte[] note = [.. Organ, .. On(81)];
        serve.Write(note);

        Hear.Key(81, speakers.WaitForPitchHertz());
        Instrument offline = Sines.Instrument(44100);
        float[] rendered = new float[2 * 44100];
        offline.Send(note);
        offline.Render(rendered);
        Assert.Equal(Recording.FromInterleaved(rendered, 44100).PeakDecibels(), speakers.WaitForSound(1).PeakDecibels(), tolerance: 0.05);
    }

    [Fact]
    public void When_the_server_dies_the_program_says_so_and_plays_again_when_it_is_back()
    {
        var pulse = new PulseServer(sandbox);
        RunningProgram serve = Casioemu.Serve(sandbox, "--midi-in", "-", "--audio-device", "speakers", "--buffer", "2048");
        serve.Write([.. Organ, .. On(72)]);
        pulse.Record().WaitForSound(0.1);

        pulse.Stop();
        serve.WaitFor("Audio is lost");
        pulse.Start();
        serve.WaitFor("Audio: PulseAudio", times: 2);

        PulseRecorder speakers = pulse.Record();
        serve.Write([0x90, 77, 40]);
        Hear.Key(77, speakers.WaitForPitchHertz());
    }

    [Fact]
    public void An_alsa_device_is_chosen_by_part_of_its_name()
    {
        // ALSA's own plug-in for PulseAudio stands in for a sound card.
        File.WriteAllText(sandbox.Environment["ALSA_CONFIG_PATH"], "pcm.card { type pulse hint { show on description \"Test Card\" } }");
        PulseRecorder speakers = new PulseServer(sandbox).Record();
        RunningProgram serve = Casioemu.Serve(sandbox, "--midi-in", "-", "--audio-device", "test card", "--buffer", "4096");
        Assert.Contains("Audio: ALSA (Test Card)", serve.Errors);
        serve.Write([.. Organ, .. On(79)]);
        Hear.Key(79, speakers.WaitForPitchHertz());
    }

    [Fact]
    public void Play_plays_a_song_to_its_end()
    {
        string song = sandbox.File("a song.mid");
        File.WriteAllBytes(song, Songs.Of((0, Organ), (0, On(76)), (1.5, Off(76))));
        AssertPlays(song, key: 76, seconds: 1.5);
    }

    [Fact]
    public void Play_plays_a_wav_of_another_rate_in_tune()
    {
        string wav = sandbox.File("tone.wav");
        using (var writer = new WaveFileWriter(wav, new WaveFormat(22050, 16, 1)))
        {
            for (int i = 0; i < 1.5 * 22050; i++)
            {
                writer.WriteSample(0.25f * MathF.Sin(MathF.Tau * (880 * i % 22050) / 22050));
            }
        }

        AssertPlays(wav, key: 81, seconds: 1.5);
    }

    private void AssertPlays(string file, int key, double seconds)
    {
        PulseRecorder speakers = new PulseServer(sandbox).Record();
        RunningProgram play = Casioemu.Start(sandbox, ["play", file, "--buffer", "4096", .. Casioemu.DrySines(sandbox)]);
        Assert.True(play.WaitForExit() == 0, play.Errors);
        Hear.Key(key, speakers.WaitForPitchHertz(0.6 * seconds));
    }
}
