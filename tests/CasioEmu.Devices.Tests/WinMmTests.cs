using CasioEmu.Devices.Tests.Support;
using CasioEmu.Devices.WinMm;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

/// <summary>Our side of Windows' MIDI ports, against a stand-in for Windows.</summary>
public sealed class WinMmTests
{
    private const string Keys = "CASIO USB-MIDI";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task After_sleep_or_a_quick_replug_the_held_key_releases_and_both_ports_work_again(bool sleeps)
    {
        var windows = new FakeWinMm(Keys);
        using var rig = new Rig(new WinMmSystem(windows));
        await rig.Session.SendToAsync(Keys);
        windows.Play(Keys, Organ);
        windows.Play(Keys, On(60));
        Hear.Key(60, rig.Play(0.3).From(0.1));

        (sleeps ? windows.Sleep : (Action)windows.Replug)();
        rig.WaitFor($"MIDI in: {Keys}", times: 2);
        rig.WaitFor($"MIDI out: {Keys}", times: 2);
        Hear.Silence(rig.Play(1).From(0.8));

        windows.Play(Keys, On(64));
        windows.PlaySysEx(Keys, Hex(AskTuning));
        Hear.Key(64, rig.Play(0.3).From(0.1));
        Patiently.Until(() => windows.Sent.Contains(TuningIs440), "the reply");
    }

    [Fact]
    public void An_input_that_will_not_start_is_closed_and_so_can_be_opened_later()
    {
        var windows = new FakeWinMm(Keys) { RefusesToStart = true };
        using (var rig = new Rig(new WinMmSystem(windows)))
        {
            rig.WaitFor("Cannot open MIDI in");
            windows.RefusesToStart = false;
            Patiently.Until(() => windows.IsListenedTo(Keys), "the port to open", () => rig.Statuses);
        }

        Assert.Equal(0, windows.OpenHandleCount);
    }

    [Fact]
    public void Sysex_still_arrives_after_more_broken_ones_than_there_are_buffers_and_a_long_one_is_joined()
    {
        var windows = new FakeWinMm(Keys);
        using var rig = new Rig(new WinMmSystem(windows));
        rig.Session.Monitor.IsEnabled = true;
        for (int i = 0; i < 10; i++)
        {
            windows.PlaySysEx(Keys, [0xF0, 0x44, 0x17], WinMmMessage.LongError);
        }

        byte[] dump = [0xF0, 0x7D, .. Enumerable.Range(0, 20_000).Select(i => (byte)(i % 128)), 0xF7];
        windows.PlaySysEx(Keys, dump);
        rig.Play(0.1);

        var heard = new List<byte[]>();
        rig.Session.Monitor.Drain((_, _, message) => heard.Add(message.ToArray()));
        Assert.Equal(dump, Assert.Single(heard));
    }

    [Fact]
    public async Task Of_a_windows_11_loopback_pair_the_other_side_is_the_feedback_loop()
    {
        var windows = new FakeWinMm("Default App Loopback (A)", "Default App Loopback (B)");
        using var rig = new Rig(new WinMmSystem(windows));
        Assert.Equal(0, windows.OpenHandleCount);

        await rig.Session.SendToAsync("(A)");
        await rig.Session.ListenToAsync("(A)");
        IOException error = await Assert.ThrowsAsync<IOException>(() => rig.Session.ListenToAsync("(B)"));

        Assert.Contains("feedback loop", error.Message);
        Assert.True(windows.IsListenedTo("Default App Loopback (A)"));
    }

    [Fact]
    public void A_port_that_another_program_holds_is_said_to_be_so()
    {
        var windows = new FakeWinMm(Keys);
        using var other = new Rig(new WinMmSystem(windows));
        using var rig = new Rig(new WinMmSystem(windows));
        rig.WaitFor("Another program is using it.");
    }
}
