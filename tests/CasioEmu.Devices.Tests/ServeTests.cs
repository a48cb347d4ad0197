using System.Runtime.Versioning;
using CasioEmu.Devices.Tests.Support;
using CasioEmu.Files.Text;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

/// <summary>The real program with no sound server.</summary>
public sealed class ServeTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    [UnsupportedOSPlatform("windows")]
    public void With_no_audio_device_the_error_points_to_render_and_no_jack_server_is_started()
    {
        // This is the command that libjack runs when a client lets it start a server.
        string starter = sandbox.File("start-jack");
        File.WriteAllText(starter, $"#!/bin/sh\ntouch '{sandbox.File("started")}'\n");
        File.SetUnixFileMode(starter, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        File.WriteAllText(sandbox.File(".jackdrc"), starter + "\n");

        RunningProgram serve = Casioemu.Start(sandbox, ["serve", .. Casioemu.DrySines(sandbox)]);

        Assert.Equal(1, serve.WaitForExit());
        Assert.Matches(@"^error: No audio device\. .*casioemu render.*\n$", serve.Errors);
        Assert.False(File.Exists(sandbox.File("started")));
    }

    [Theory]
    [InlineData("--midi-in", "Steinway", 1, "No MIDI input is named 'Steinway'")]
    [InlineData("--midi-in", "./absent", 1, "no such device, pipe or file")]
    [InlineData("--midi-out", "./absent/out.raw", 1, "Cannot open MIDI out")]
    [InlineData("--buffer", "3", 2, "--buffer takes a number from 16")]
    public void A_wrong_option_gets_one_clear_line(string option, string value, int exitCode, string words)
    {
        RunningProgram serve = Casioemu.Start(sandbox, ["serve", "--audio", "null", option, value, .. Casioemu.DrySines(sandbox)]);
        Assert.Equal(exitCode, serve.WaitForExit());
        Assert.Contains(words, Assert.Single(serve.Errors.Split('\n'), line => line.StartsWith("error: ", StringComparison.Ordinal)));
        Assert.DoesNotContain("   at ", serve.Errors);
    }

    [Fact]
    public void A_midi_file_given_as_an_input_is_refused()
    {
        File.WriteAllBytes(sandbox.File("song"), "MThd\0\0\0\x06"u8);
        RunningProgram serve = Casioemu.Start(
            sandbox, ["serve", "--audio", "null", "--midi-in", sandbox.File("song"), .. Casioemu.DrySines(sandbox)]);
        Assert.Equal(1, serve.WaitForExit());
        Assert.Contains("'casioemu play' plays it", serve.Errors);
    }

    [Fact]
    public void A_missing_native_library_gets_a_line_that_says_what_to_install()
    {
        // The loader gives up at the first file of the right name.
        Array.ForEach(["libjack.so.0", "librtmidi.so.6", "librtmidi.so.7"], name => File.WriteAllText(sandbox.File(name), ""));
        sandbox.Environment["LD_LIBRARY_PATH"] = sandbox.File("");
        sandbox.Environment[Systems.MidiSystems.VariableName] = "jack";

        RunningProgram devices = Casioemu.Start(sandbox, "devices");

        Assert.Equal(0, devices.WaitForExit());
        Assert.Contains("libjack is missing: install jackd2", devices.Errors);
        Assert.Contains("librtmidi is missing: install librtmidi6", devices.Errors);
        Assert.Contains("--audio null", devices.Output);
    }

    [Fact]
    public void A_flood_on_standard_input_loses_nothing_and_the_program_ends_with_it()
    {
        string replies = sandbox.File("replies.syx");
        RunningProgram serve = Casioemu.Serve(sandbox, "--audio", "null", "--buffer", "4096", "--midi-in", "-", "--midi-out", replies);
        byte[] burst = [0xB0, .. new byte[2 * 1000], .. Hex(AskTuning)];
        serve.Write([.. Organ, .. On(60), .. Enumerable.Repeat(burst, 50).SelectMany(bytes => bytes)]);
        serve.CloseInput();

        Assert.Equal(0, serve.WaitForExit());
        Assert.Equal(string.Join(' ', Enumerable.Repeat(TuningIs440, 50)), HexText.Format(File.ReadAllBytes(replies)));
    }

    [Fact]
    public void A_named_pipe_takes_one_writer_after_another_and_releases_the_notes_of_each()
    {
        string pipe = sandbox.File("midi pipe");
        sandbox.Run("mkfifo", pipe);
        RunningProgram serve = Casioemu.Serve(sandbox, "--audio", "null", "--midi-in", pipe, "--monitor");
        for (int writer = 1; writer <= 2; writer++)
        {
            sandbox.Run("sh", "-c", @"printf '\220\074\144' > ""$0""", pipe);
            serve.WaitFor("Note Off", writer);
        }

        Assert.Equal(2, serve.Output.AsSpan().Count("Note On"));
    }

    [Fact]
    public void The_audio_thread_compiles_nothing_and_no_thread_makes_garbage_from_the_first_note_on()
    {
        RunningProgram serve = Casioemu.Start(sandbox, "serve", "--audio", "null", "--soundfont", "builtin", "--midi-in", "-", "--stats");
        serve.WaitFor(Casioemu.Ready);
        MidiSong song = MidiFileReader.Read(Needs.Corpus("piano/chopin-ballade-1.mid"));
        for (int i = 0; i < 3000; i++)
        {
            serve.Write(song.BytesAt(i));
            Thread.Sleep(i % 2);
        }

        serve.Signal("TERM");
        Assert.Equal(0, serve.WaitForExit());
        Assert.Matches("collections 0, .* audio thread allocated 0 bytes and compiled 0 methods", serve.Errors);
    }
}
