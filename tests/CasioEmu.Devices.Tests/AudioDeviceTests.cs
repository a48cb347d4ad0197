using System.Collections.Concurrent;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;
using CasioEmu.Devices.Tests.Support;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

public sealed class AudioDeviceTests
{
    [Theory]
    [InlineData(48000)]
    [InlineData(44100)]
    public void An_unplugged_audio_device_releases_the_notes_and_comes_back_with_the_settings_kept(int rateAfter)
    {
        using var rig = new Rig();
        rig.Session.Post(Sines.Set("transpose", "5"));
        rig.Session.PostKeyboard([.. Damper(127), .. On(60)]);
        Hear.Key(65, rig.Play(0.3).From(0.1));

        rig.Card.IsPluggedIn = false;
        rig.WaitFor("Audio is lost. Card is unplugged.");
        Assert.Null(rig.Session.Audio);
        Patiently.Until(() => rig.Session.IsSilent, "the note to end");

        (rig.Card.SampleRate, rig.Card.IsPluggedIn) = (rateAfter, true);
        rig.WaitFor("Audio: Card", times: 2);
        Assert.Equal(rateAfter, rig.Session.Audio?.SampleRate);
        Hear.Silence(rig.Play(0.1));
        rig.Session.PostKeyboard(On(62));
        Hear.Key(67, rig.Play(0.3).From(0.1));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_default_device_plays_while_the_chosen_one_is_away(bool isThereAtFirst)
    {
        using var usb = new FakeCard("USB", "Headphones") { IsPluggedIn = isThereAtFirst };
        using var builtIn = new FakeCard();
        var statuses = new ConcurrentQueue<LiveStatus>();
        using var session =
            new LiveSession(new LiveOptions { AudioDrivers = [new TwoCards(builtIn, usb)], WarmsUp = false, Report = statuses.Enqueue });
        await session.LoadAsync(Sines.Instrument);
        await session.OpenAudioAsync(new AudioRequest(Device: "Headphones") { FallsBackToDefault = true });
        Assert.Equal(isThereAtFirst ? "Headphones" : "Speakers", session.Audio?.Device.Name);

        usb.IsPluggedIn = false;
        Patiently.Until(() => session.Audio?.Device.Name == "Speakers", "the default device");
        session.PostKeyboard(On(69));
        Patiently.Until(() => builtIn.Pull(4800).Max() > 0.01, "sound from the default device");

        usb.IsPluggedIn = true;
        Patiently.Until(() => session.Audio?.Device.Name == "Headphones", "the chosen device");
        session.PostKeyboard(On(72));
        Patiently.Until(() => usb.Pull(4800).Max() > 0.01, "sound from the chosen device");
        Assert.Single(statuses, status => status.Text.Contains("the default one plays until it is back", StringComparison.Ordinal));
    }

    [Fact]
    public void A_device_that_changes_its_rate_counts_as_lost_so_that_nothing_is_resampled()
    {
        using var card = new FakeCard();
        int rate = 48000;
        using var output = new RateWatch(card.Open(new AudioRequest()), () => rate);
        Assert.Null(output.Poll());
        rate = 0;
        Assert.Null(output.Poll());
        rate = 44100;
        Assert.Contains("changed its sample rate", output.Poll());
    }

    [Theory]
    [InlineData("2.31", "it needs glibc 2.34, and finds 2.31")]
    [InlineData(null, "it needs glibc 2.34, and finds none")]
    [InlineData("2.36", "does not load on this system.")]
    public void An_old_c_library_is_named_as_the_reason_why_miniaudio_does_not_load(string? glibc, string words) =>
        Assert.Contains(words, MiniAudioDriver.WhyNotLoaded(glibc is null ? null : Version.Parse(glibc)));

    [Fact]
    public async Task A_missing_midi_system_is_told_to_whoever_asks_later()
    {
        using var session = new LiveSession(
            new LiveOptions { OpenMidiSystem = () => throw new IOException("Install it."), WarmsUp = false });
        await session.StartMidiAsync();
        Assert.Equal("Install it.", session.MidiProblem);
    }

    [Fact]
    public void Auto_takes_the_best_system_that_is_running()
    {
        using var rig = new Rig(betterCards: [new FakeCard("Best") { IsPluggedIn = false }, new FakeCard("Second")]);
        Assert.Equal("Second", rig.Session.Audio?.Device.System);
        Assert.Contains("Audio: Second (Speakers), 48000 Hz, 256 frames, latency about 5.3 ms", rig.Statuses);
    }

    [Fact]
    public async Task With_no_audio_device_the_instrument_runs_in_silence_until_there_is_one()
    {
        using var card = new FakeCard { IsPluggedIn = false };
        using var session = new LiveSession(new LiveOptions { AudioDrivers = [card], WarmsUp = false });
        await session.LoadAsync(Sines.Instrument);
        IOException error = await Assert.ThrowsAsync<IOException>(() => session.OpenAudioAsync(new AudioRequest()));
        Assert.Equal("No audio device. Card is unplugged.", error.Message);

        session.PostKeyboard(On(60));
        Patiently.Until(() => session.LatestSnapshot()?.SoundingNotes == 1, "the note");
        card.IsPluggedIn = true;
        Patiently.Until(() => session.Audio is not null, "the card");
    }

    [Fact]
    public async Task Between_two_instruments_the_old_fades_out_and_no_message_is_received_or_sent()
    {
        using var rig = new Rig();
        rig.Session.PostMidiIn([.. Organ, .. On(60)]);
        rig.Play(0.2);
        Assert.NotNull(await rig.PlayThrough(rig.Session.UnloadAsync()));
        Assert.Empty(rig.Heard.From(0.1).ClickSeconds());

        rig.Session.Monitor.IsEnabled = true;
        rig.Session.PostMidiIn([.. Hex(AskTuning), .. On(64)]);
        rig.Session.Post(Sines.Set("transpose", "1"));
        Hear.Silence(rig.Play(0.1));
        await rig.Session.LoadAsync(Sines.Instrument);
        Hear.Silence(rig.Play(0.1));

        rig.Session.PostKeyboard(On(70));
        Hear.Key(71, rig.Play(0.3).From(0.1));
        var sources = new List<MonitorSource>();
        rig.Session.Monitor.Drain((_, source, _) => sources.Add(source));
        Assert.DoesNotContain(MonitorSource.MidiIn, sources);
        Assert.Contains(MonitorSource.Keyboard, sources);
    }

    [Fact]
    public async Task An_instrument_that_throws_is_reported_and_replaced()
    {
        using var rig = new Rig();
        await rig.PlayThrough(rig.Session.UnloadAsync());
        await rig.Session.LoadAsync(rate =>
        {
            Instrument instrument = Sines.Instrument(rate);
            instrument.Transmitted += (_, _) => throw new InvalidOperationException("Broken.");
            return instrument;
        });
        rig.Session.PostMidiIn(Hex(AskTuning));
        rig.Play(0.1);
        rig.WaitFor("starts afresh: InvalidOperationException: Broken.");
        rig.WaitUntilIdle();

        rig.Session.PostMidiIn(On(60));
        Hear.Key(60, rig.Play(0.3).From(0.1));
    }

    /// <summary>One sound system with two devices, of which the first is the default.</summary>
    private sealed class TwoCards(params FakeCard[] cards) : IAudioDriver
    {
        public AudioBackend Backend => AudioBackend.MiniAudio;

        public IReadOnlyList<AudioDevice> ListDevices() => AudioDrivers.ListDevices(cards);

        public IAudioOutput Open(AudioRequest request)
        {
            IReadOnlyList<AudioDevice> devices = ListDevices();
            return cards[AudioDrivers.Choose(devices, request.Device, "Fake")].Open(request);
        }
    }
}
