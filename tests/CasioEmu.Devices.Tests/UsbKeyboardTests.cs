using CasioEmu.Devices.Tests.Support;
using CasioEmu.Files.Text;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

/// <summary>The real program on a real kernel, with its USB-MIDI driver and the ALSA sequencer.</summary>
[Trait("Category", "Slow")]
public sealed class UsbKeyboardTests : IClassFixture<Guest>
{
    private const string Keyboard = "CASIO USB-MIDI:CASIO USB-MIDI MIDI 1";

    private readonly Guest guest;

    public UsbKeyboardTests(Guest guest)
    {
        this.guest = guest;
        guest.Begin();
    }

    [Fact]
    public void A_keyboard_plays_with_its_fine_velocity_and_its_long_sysex_arrives_whole()
    {
        Plug(0);
        guest.Run("keys 0 'B0 58 25 90 3C 64 80 3C 40'");
        guest.Run($"keys 0 '{HexText.Format([0xF0, 0x7D, .. Enumerable.Range(0, 597).Select(i => (byte)(i % 128)), 0xF7])}'");

        guest.WaitFor("600 bytes in all");
        Assert.Matches(@"(?s)B0 58 25.*90 3C 64.*80 3C 40.*\[F0 7D 00 01 02 ", guest.Log);
    }

    [Fact]
    public void A_key_and_a_pedal_that_are_down_at_unplugging_release_and_the_keyboard_plays_when_it_is_back()
    {
        Plug(0);
        guest.Run("keys 0 'B0 40 7F 90 3E 64'");
        guest.WaitFor("90 3E 64");

        guest.Run("unplug 0; plug 0");
        guest.WaitFor("80 3E 40");
        guest.WaitFor("B0 40 00");
        guest.WaitFor($"MIDI in: {Keyboard}", times: 2);
        guest.Run("keys 0 '90 40 64'");
        guest.WaitFor("90 40 64");
    }

    [Fact]
    public void Two_keyboards_of_one_name_are_told_apart_and_one_plays_on_when_the_other_goes()
    {
        Plug(0);
        guest.Run("plug 1");
        guest.WaitFor($"MIDI in: {Keyboard} #2");
        string devices = guest.Run("/app/casioemu devices");
        Assert.Matches($"MIDI in +ALSA +{Keyboard} +hardware, at usb-dummy_hcd.0-1", devices);
        Assert.Matches($"MIDI in +ALSA +{Keyboard} #2 +hardware, at usb-dummy_hcd.1-1", devices);
        Assert.DoesNotMatch("null.*default|Discard.*default", devices);
        guest.Run("keys 0 '90 30 64'; keys 1 '90 48 64'");
        guest.WaitFor("90 48 64");

        guest.Run("unplug 0");
        guest.WaitFor($"'{Keyboard}' has gone");
        guest.Run("keys 1 '90 4A 64'");
        guest.WaitFor("90 4A 64");
        Assert.Equal((1, 0, 0), (guest.Count("80 30 40"), guest.Count("80 48 40"), guest.Count("#2' has gone")));
    }

    [Fact]
    public void A_daw_sees_one_port_each_way_and_gets_its_reply()
    {
        Plug(0);
        Assert.Equal(["CasioEmu"], OurClients("aplaymidi --list"));
        Assert.Equal(["CasioEmu Out"], OurClients("arecordmidi --list"));

        // The DAW quits with its note down.
        File.WriteAllBytes(guest.Sandbox.File("ask.mid"), Songs.Of((0, On(65)), (0, Hex(AskTuning))));
        guest.Run(
            "stdbuf -oL aseqdump --port 'CasioEmu Out' >/share/replies & listener=$!; until [ -s /share/replies ]; do sleep 0.1; done");
        guest.Run("aplaymidi --delay 0 --port CasioEmu /share/ask.mid");

        const string TuningIs442 = "F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 14 04 F7";
        string Replies() => File.ReadAllText(guest.Sandbox.File("replies"));
        Patiently.Until(() => Replies().Contains(TuningIs442, StringComparison.Ordinal), "the reply", Replies);
        guest.WaitFor("80 41 40");
        guest.Run("kill $listener");
    }

    [Fact]
    public void A_keyboard_that_the_user_connects_to_our_port_plays_once()
    {
        Plug(0);
        guest.Run("aconnect 'CASIO USB-MIDI' CasioEmu; keys 0 '90 43 64 80 43 11'; keys 0 'B0 07 64'");
        guest.WaitFor("B0 07 64");
        Assert.Equal(1, guest.Count("90 43 64"));
    }

    [Fact]
    public void A_busy_keyboard_gets_one_line_and_plays_once_it_is_free()
    {
        // The raw device is opened while serve is stopped, as by a program that was quicker.
        guest.Run("kill -STOP $serve; plug 0; exec 5</dev/snd/midiC$(card 0)D0; kill -CONT $serve");
        guest.WaitFor("Another program is using it.");
        guest.Run("sleep 2; exec 5<&-");
        guest.WaitFor($"MIDI in: {Keyboard}");

        Assert.Single(guest.Log.Split('\n'), line => line.Length > 0 && !line.Contains("MIDI in: ", StringComparison.Ordinal));
    }

    [Fact]
    public void Dump_reads_serve_over_the_sequencer()
    {
        string text = guest.Run("/app/casioemu dump --midi-in CasioEmu --midi-out CasioEmu --timeout 60");
        Assert.Matches(@"(?s)Model: GP-510BP.*tuning +442\.0 Hz.*Every answer", text);
    }

    [Theory]
    [MemberData(nameof(Panels.Celvianos), MemberType = typeof(Panels))]
    public void Dump_reads_each_celviano_on_usb(string model)
    {
        // The piano is a serve on this machine, wired to the keyboard's own end of the USB cable.
        byte[] settings = Panels.Scrambled(PianoModel.Find(model), seed: 3);
        using var outside = new Sandbox();
        File.WriteAllBytes(outside.File("owner.syx"), settings);
        Casioemu.Serve(
            outside, "--audio", "null", "--model", model, "--load", outside.File("owner.syx"),
            "--midi-in", guest.Vm.FromSerialPort, "--midi-out", guest.Vm.ToSerialPort);

        // The guest's serve is kept from taking the replies for its own settings.
        guest.Run("kill -STOP $serve; plug 0");
        guest.Run("cat $(inside 0) >/dev/ttyS1 & wires=$!; cat /dev/ttyS1 >$(inside 0) & wires=\"$wires $!\"");
        try
        {
            string text = guest.Run($"/app/casioemu dump --midi-in casio --midi-out casio --timeout 60 -o /share/{model}.syx");
            Assert.Matches($"(?si)Model: {model}.*Every answer", text);
        }
        finally
        {
            guest.Run("kill $wires; wait $wires; unplug 0; kill -CONT $serve");
        }

        Assert.Equal(Panels.After(model, settings), Panels.After(model, File.ReadAllBytes(guest.Sandbox.File($"{model}.syx"))));
    }

    private void Plug(int keyboard)
    {
        guest.Run($"plug {keyboard}");
        guest.WaitFor($"MIDI in: {Keyboard}");
    }

    private string[] OurClients(string command) =>
        [.. guest.Run(command).Split('\n').Where(line => line.Contains("CasioEmu", StringComparison.Ordinal)).Select(line => line[9..41].Trim())];
}
