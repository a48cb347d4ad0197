using System.Text.Json.Nodes;
using CasioEmu.Devices.Jack;
using CasioEmu.Devices.Systems;
using CasioEmu.Devices.Tests.Support;
using CasioEmu.Files.Text;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

/// <summary>The real program on a real JACK server. All in one class, as this process can use only one server at a time.</summary>
public sealed class JackTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Notes_start_on_the_frame_that_the_daw_gave_them_at_any_buffer_size()
    {
        var server = new JackServer(sandbox, sampleRate: 44100);
        RunningProgram serve = Casioemu.Serve(sandbox);
        Assert.Contains("Audio: JACK (system), 44100 Hz, 256 frames, latency about", serve.Errors);
        Assert.Equal(["system:playback_1"], server.ConnectionsOf("CasioEmu:out_l"));
        Assert.Equal(["system:playback_2"], server.ConnectionsOf("CasioEmu:out_r"));
        JackProbe daw = Daw(server);

        // A sine's first sample is zero, so what is heard begins a frame or two later in a file as well.
        Instrument offline = Sines.Instrument(44100);
        float[] rendered = new float[2048];
        offline.Send(On(69));
        offline.Render(rendered);
        int rise = Recording.FromInterleaved(rendered, 44100).OnsetFrame();

        int[] strikes = [1000, 6143, 12288, 17001, 22333];
        foreach (int bufferFrames in new[] { 256, 2048, 128 })
        {
            server.SetBufferFrames(bufferFrames);
            serve.WaitFor($"{bufferFrames} frames");
            Recording heard = daw.Play(0.7, [.. strikes.SelectMany(at => new[] { (at, On(69)), (at + 3000, AllSoundOff) })]).Audio;
            Assert.All(strikes, at => Assert.Equal(at + rise, at - 500 + heard.Slice((at - 500)..).OnsetFrame()));
            Hear.Key(69, heard.Slice(1000..4000));
        }
    }

    [Fact]
    public void A_reply_leaves_by_midi_out_on_the_frame_of_its_request_and_the_monitor_explains_both_messages()
    {
        var server = new JackServer(sandbox);
        RunningProgram serve = Casioemu.Serve(sandbox, "--audio", "jack", "--audio-device", "unconnected", "--monitor");
        Assert.Empty(server.ConnectionsOf("CasioEmu:out_l"));
        JackProbe daw = Daw(server);
        daw.RecordMidiFrom("CasioEmu:midi_out");

        (int frame, byte[] reply) = Assert.Single(daw.Play(0.2, (100, On(60)), (1234, Hex(AskTuning))).Replies);

        Assert.Equal((1234, TuningIs440), (frame, HexText.Format(reply)));
        serve.WaitUntil(() => serve.Output.Contains("Tuning", StringComparison.OrdinalIgnoreCase), "the monitor's lines");
        Assert.Matches("B01.*Note On.*C4", serve.Output);
    }

    [Fact]
    public void The_first_reply_and_the_first_sensing_timeout_compile_and_allocate_nothing_in_the_callback()
    {
        var server = new JackServer(sandbox);
        RunningProgram serve = Casioemu.Serve(sandbox, "--stats");
        JackProbe daw = Daw(server);
        daw.RecordMidiFrom("CasioEmu:midi_out");

        Assert.Single(daw.Play(0.7, (0, Hex("FE")), (100, On(60)), (1234, Hex(AskTuning))).Replies);

        serve.Signal("TERM");
        Assert.Equal(0, serve.WaitForExit());
        Assert.Contains("audio thread allocated 0 bytes and compiled 0 methods", serve.Errors);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_fades_the_sound_out_and_ends_the_program_cleanly(string signal)
    {
        var server = new JackServer(sandbox);
        RunningProgram serve = Casioemu.Serve(sandbox);
        JackProbe daw = Daw(server);
        daw.Play(0.2, (0, Organ), (0, On(57)));

        JackTake take = daw.Begin(Patiently.Limit.TotalSeconds);
        Patiently.Until(() => take.Position > 9600, "the recording to start");
        serve.Signal(signal);

        Assert.Equal(0, serve.WaitForExit());
        Recording heard = take.Audio.Slice(..take.Position);
        Hear.Key(57, heard.Between(0, 0.2));
        Hear.Silence(heard.Slice(^64..));
        Assert.Empty(heard.ClickSeconds());
        Assert.DoesNotContain("CasioEmu:out_l", server.Ports());
    }

    [Theory]
    [InlineData(false, 48000)]
    [InlineData(true, 44100)]
    public void When_the_server_dies_the_program_says_so_and_comes_back_with_its_state(bool crash, int rateAfter)
    {
        var server = new JackServer(sandbox);
        RunningProgram serve = Casioemu.Serve(sandbox);
        using (JackProbe before = Daw(server))
        {
            // Coarse Tuning, two semitones up.
            Hear.Key(62, before.Play(0.3, (0, [0xB0, 101, 0]), (0, [0xB0, 100, 2]), (0, [0xB0, 6, 66]), (0, Organ), (0, On(60))).Audio);
        }

        server.Stop(crash);
        serve.WaitFor("The JACK server has stopped");
        server.Start(rateAfter);
        serve.WaitFor("Audio: JACK", times: 2);

        Recording heard = Daw(server).Play(1.3, (rateAfter, On(67))).Audio;
        Hear.Silence(heard.Between(0.8, 1));
        Hear.Key(69, heard.From(1));
        Assert.Contains("system:playback_1", server.ConnectionsOf("CasioEmu:out_l"));
    }

    [Fact]
    public void A_keyboard_plugged_in_later_plays_and_its_notes_release_when_it_is_unplugged()
    {
        var server = new JackServer(sandbox);
        RunningProgram serve = Casioemu.Serve(sandbox);
        JackProbe probe = Tape(server);
        for (int plugging = 1; plugging <= 2; plugging++)
        {
            probe.PlugIn("keyboard", asHardware: true);
            serve.WaitFor("MIDI in: daw:keyboard", plugging);
            Hear.Key(64, probe.Play(0.3, (0, Organ), (0, Damper(127)), (0, On(64))).Audio);

            probe.Unplug();
            serve.WaitFor("'daw:keyboard' has gone", plugging);
            Hear.Silence(probe.Play(1).Audio.From(0.8));
        }

        // The same holds for a DAW that quits in the middle of a note.
        probe.PlugIn("out");
        probe.SendTo("CasioEmu:midi_in");
        Hear.Key(60, probe.Play(0.3, (0, On(60))).Audio);
        probe.Unplug();
        Patiently.Until(() => probe.Play(0.2).Audio.PeakDecibels() < -80, "the note to end");
    }

    [Fact]
    public void A_keyboard_that_the_user_patches_to_midi_in_plays_once_and_plays_on_when_the_patch_is_removed()
    {
        var server = new JackServer(sandbox);
        RunningProgram serve = Casioemu.Serve(sandbox);
        JackProbe probe = Tape(server);
        probe.RecordMidiFrom("CasioEmu:midi_out");
        probe.PlugIn("keyboard", asHardware: true);
        serve.WaitFor("MIDI in: daw:keyboard");
        int Replies() => probe.Play(0.3, (0, Hex(AskTuning))).Replies.Count;

        probe.SendTo("CasioEmu:midi_in");
        Patiently.Until(() => Replies() == 1, "one reply");
        Assert.Equal(1, Replies());

        sandbox.Run("jack_disconnect", "daw:keyboard", "CasioEmu:midi_in");
        Patiently.Until(() => Replies() == 1, "the keyboard's own connection to play");
    }

    [Fact]
    public void A_chosen_device_that_is_replaced_is_connected_again()
    {
        var server = new JackServer(sandbox);
        JackClient PlugInSpeakers()
        {
            JackClient speakers = sandbox.Own(new JackClient("usb-speakers", server.Name));
            speakers.Register("playback_1", LibJack.AudioType, JackPortFlags.Input | JackPortFlags.Physical);
            speakers.Activate(new Deaf());
            return speakers;
        }

        JackClient first = PlugInSpeakers();
        Casioemu.Serve(sandbox, "--audio-device", "usb");
        Assert.Equal(["usb-speakers:playback_1"], server.ConnectionsOf("CasioEmu:out_r"));

        first.Dispose();
        PlugInSpeakers();
        Patiently.Until(() => server.ConnectionsOf("CasioEmu:out_r") is ["usb-speakers:playback_1"], "the new connection");
    }

    [Fact]
    public void RtMidi_finds_a_new_keyboard_and_has_virtual_ports_that_pass_notes_sysex_and_active_sensing()
    {
        var server = new JackServer(sandbox);
        var pulse = new PulseServer(sandbox);
        sandbox.Environment[MidiSystems.VariableName] = "jack";
        RunningProgram serve = Casioemu.Serve(sandbox, "--audio", "miniaudio", "--buffer", "2048", "--monitor");
        PulseRecorder speakers = pulse.Record();
        JackProbe daw = sandbox.Own(new JackProbe(server));
        daw.PlugIn("out");
        daw.RecordMidiFrom("CasioEmu Out:CasioEmu");

        // On JACK RtMidi cannot tell programs from hardware, so it takes the new port for a keyboard.
        serve.WaitFor("MIDI in: daw:out");
        daw.Play(0.1, (0, Organ), (0, On(72)));
        Hear.Key(72, speakers.WaitForPitchHertz());

        // Now the reply comes twice: for the keyboard's request, and for the same one at the virtual port.
        daw.SendTo("CasioEmu:CasioEmu");
        JackTake take = daw.Begin(Patiently.Limit.TotalSeconds, (0, Hex(AskTuning)), (0, [0xFE]));
        serve.WaitUntil(() => take.Replies.Count == 2, "the replies");
        Assert.Equal(TuningIs440, HexText.Format(take.Replies[0].Bytes));
        serve.WaitFor("Active Sensing");
        Assert.DoesNotContain("MIDI in: CasioEmu Out", serve.Errors);
    }

    [Fact]
    public void Named_ports_are_connected_and_devices_lists_them()
    {
        var server = new JackServer(sandbox);
        JackProbe daw = sandbox.Own(new JackProbe(server));
        daw.PlugIn("track_1");
        RunningProgram list = Casioemu.Start(sandbox, "devices", "--json");
        Assert.Equal(0, list.WaitForExit());
        JsonNode devices = JsonNode.Parse(list.Output)!;
        Assert.Contains(devices["audio"]!.AsArray(), device => $"{device!["backend"]} {device["name"]}" == "jack system");
        Assert.Contains(devices["midiInputs"]!.AsArray(), port => $"{port!["name"]}" == "daw:track_1");
        Assert.Contains(devices["midiOutputs"]!.AsArray(), port => $"{port!["name"]}" == "tape:midi");

        Casioemu.Serve(sandbox, "--midi-in", "TRACK", "--midi-out", "tape");
        daw.RecordFrom("CasioEmu:out_l", "CasioEmu:out_r");
        JackTake take = daw.Play(0.3, (0, On(55)), (5, Hex(AskTuning)));
        Hear.Key(55, take.Audio);
        Assert.Equal(5, Assert.Single(take.Replies).Frame);
    }

    [Fact]
    public void Dump_reads_a_piano_whose_ports_are_on_jack()
    {
        _ = new JackServer(sandbox);
        Casioemu.Serve(sandbox, "--model", "ap-710", "--set", "tuning=442");
        string text = sandbox.Run(Casioemu.Path, "dump", "--midi-in", "CasioEmu", "--midi-out", "CasioEmu", "--timeout", "60");
        Assert.Matches(@"(?s)^Model: AP-710.*tuning +442\.0 Hz.*Every answer", text);
    }

    private JackProbe Tape(JackServer server)
    {
        JackProbe probe = sandbox.Own(new JackProbe(server));
        probe.RecordFrom("CasioEmu:out_l", "CasioEmu:out_r");
        return probe;
    }

    private JackProbe Daw(JackServer server)
    {
        JackProbe probe = Tape(server);
        probe.PlugIn("out");
        probe.SendTo("CasioEmu:midi_in");
        return probe;
    }

    private sealed class Deaf : IJackListener
    {
        public void Process(int frames)
        {
        }
    }
}
