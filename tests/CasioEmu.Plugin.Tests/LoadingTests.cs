using CasioEmu.Plugin.Loading;
using static CasioEmu.Plugin.Tests.Support.Sounds;

namespace CasioEmu.Plugin.Tests;

/// <summary>With a bank that loads only when the test lets it.</summary>
public sealed class LoadingTests : IDisposable
{
    private readonly ManualResetEventSlim mayLoad = new();
    private readonly Rig rig;
    private int loads;

    public LoadingTests() => rig = Rig.Managed(new SharedBank(_ =>
    {
        Interlocked.Increment(ref loads);
        mayLoad.Wait();
        return Rig.Builtin;
    }));

    public void Dispose()
    {
        mayLoad.Set();
        mayLoad.Dispose();
    }

    [Theory]
    [EachFormat]
    public void A_live_host_hears_silence_until_the_bank_is_there_and_then_what_it_had_set(PluginFormat format)
    {
        using Track track = rig.Start(format);
        track.IsOffline = false;
        track.Set("tuning", "430");

        Assert.Equal(-1, track.Hear(Play((0, "C013 B0407F 903C64")), 0.1).OnsetFrame());
        Assert.Equal("Loading the samples", track.Status);

        mayLoad.Set();
        track.PlayUntil(() => track.Status != "Loading the samples");

        // An organ, which the pedal holds at its level.
        Recording heard = track.Hear(Play((0, "904564"), (0.1, "804540")), 2);
        Assert.Equal(430, heard.From(0.5).PitchHertz(430), 1.0);
        Assert.Equal(heard.Between(0.5, 1).RmsDecibels(), heard.From(1.5).RmsDecibels(), 2.0);
    }

    [Theory]
    [EachFormat]
    public async Task A_bounce_waits_for_the_bank_and_misses_no_note(PluginFormat format)
    {
        using Track track = rig.Start(format);
        Task<Recording> bounce = Task.Run(() => track.Hear(Medley, 1));
        await Task.Delay(50, TestContext.Current.CancellationToken);
        Assert.Equal(0, track.Frame);

        mayLoad.Set();

        AreSame(rig.Library().Hear(Medley, 1), await bounce);
    }

    [Fact]
    public void The_bank_loads_once_for_all_and_not_before_one_is_switched_on()
    {
        using Track first = rig.Create(PluginFormat.Lv2), second = rig.Create(PluginFormat.Vst3);
        second.Load(second.Save());
        Assert.False(SharedBank.OfProcess.HasBegun);
        mayLoad.Set();

        foreach (Track track in (Track[])[first, second])
        {
            track.SetActive(true);
            track.PlayBlock(64);
        }

        Assert.Equal(1, loads);
    }

    [Theory]
    [EachFormat(false, "Samples damaged: builtin plays")]
    [EachFormat(true, "Stopped by a fault: switch off and on")]
    public void A_bank_that_fails_is_named_in_the_status(PluginFormat format, bool builtinFailsToo, string status)
    {
        Rig.Managed(new SharedBank(name => name is null || builtinFailsToo ? throw new InvalidDataException() : Rig.Builtin));
        using Track track = rig.Start(format);

        Recording heard = track.Hear(Medley, 0.1);

        Assert.Equal(status, track.Status);
        Assert.Equal(builtinFailsToo, heard.OnsetFrame() < 0);
    }

    [Theory]
    [EachFormat("tone", "Vienna Grand")]
    [EachFormat("hall", "Berlin Hall")]
    [EachFormat("lid", "Closed")]
    public void A_setting_that_the_model_lacks_is_named_in_the_status(PluginFormat format, string symbol, string text)
    {
        SoundBank concert = Rig.Concert;
        Rig.Managed(new SharedBank(_ => concert));
        using Track track = rig.Start(format);
        track.Set(symbol, text);
        track.PlayBlock(64);
        Assert.Equal("Ready", track.Status);

        track.Set("model", "CDP-S160");

        Assert.InRange(track.Hear(Medley, 0.1).PeakDecibels(), -40, 0);
        Assert.Equal("This model lacks a chosen setting", track.Status);
    }
}
