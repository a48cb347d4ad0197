using System.Text;
using CasioEmu.Plugin.Controls;
using static CasioEmu.Plugin.Tests.Support.Sounds;

namespace CasioEmu.Plugin.Tests;

public abstract class StateTests
{
    private static readonly Song Chord = Play((0.2, "903C64 914064 E10050"), (0.4, "803C40 814040"));

    private readonly Rig rig;

    private protected StateTests(Rig rig) => this.rig = rig;

    [Theory]
    [EachFormat(true)]
    [EachFormat(false)]
    public void A_project_opens_with_the_sound_it_was_saved_with(PluginFormat format, bool loadsWhileActive)
    {
        using Track saved = Changed(format), opened = loadsWhileActive ? rig.Start(format) : rig.Create(format);

        Assert.True(opened.Load(saved.Save()));
        Restart(saved);
        if (!loadsWhileActive)
        {
            opened.SetActive(true);
        }

        AreSame(saved.Hear(Chord, 0.8), opened.Hear(Chord, 0.8));
        Assert.Equal(["5", "430.0", "9", "+2"], ((string[])["model", "tuning", "reverb-time", "brilliance"]).Select(opened.Ask));
        Assert.Equal(saved.Save().State, opened.Save().State);
    }

    [Theory]
    [EachFormat]
    public void A_project_that_is_opened_and_saved_without_playing_loses_nothing(PluginFormat format)
    {
        using Track saved = Changed(format), opened = rig.Create(format, 96_000);

        opened.Load(saved.Save());

        Assert.Equal(saved.Save().State, opened.Save().State);
    }

    [Fact]
    public void A_VST3_host_shows_the_loaded_values_and_may_change_the_rate_afterwards()
    {
        using Track saved = Changed(PluginFormat.Vst3);
        using var opened = (Vst3Track)rig.Create(PluginFormat.Vst3, 44_100);

        opened.Load(saved.Save());
        Assert.True(opened.Plugin.TrySetUp(new() { MaxFrames = 512, SampleRate = 96_000 }));
        opened.SetActive(true);

        Assert.Equal(["AP-710", "Vienna Grand", "430.0"], ((uint[])[0, 1, 4]).Select(opened.Plugin.Shown));
        Assert.Equal("9", opened.Ask("reverb-time"));
    }

    [Theory]
    [EachFormat("", "")]
    [EachFormat("{\"version\"", "RIFF")]
    [EachFormat("\"version\":1", "\"version\":2")]
    [EachFormat("\"version\":1", "\"version\":\"one\"")]
    [EachFormat("\"controls\"", "\"knobs\"")]
    [EachFormat("Vienna Grand", "Kazoo")]
    [EachFormat("\"430.0\"", "430")]
    [EachFormat("\"model\":\"AP-710\",\"state\"", "\"model\":\"GP-300\",\"state\"")]
    [EachFormat("bendRange", "bend")]
    public void A_damaged_state_is_refused_and_the_sound_stays(PluginFormat format, string part, string damage)
    {
        using Track source = Changed(format), track = rig.Start(format), untouched = rig.Start(format);
        SavedTrack saved = source.Save();
        string text = Encoding.UTF8.GetString(saved.State);
        text = part == "" ? text[..(text.Length / 2)] : text.Replace(part, damage, StringComparison.Ordinal);
        Assert.True(track.Hear(Chord, 0.3).IsIdenticalTo(untouched.Hear(Chord, 0.3)));

        Assert.False(track.Load(saved with { State = Encoding.UTF8.GetBytes(text) }));

        Assert.True(track.Hear(Chord, 0.5).IsIdenticalTo(untouched.Hear(Chord, 0.5)));
    }

    [Theory]
    [EachFormat(0)]
    [EachFormat(3_000_000)]
    public void Random_bytes_are_no_state(PluginFormat format, int length)
    {
        using Track track = rig.Start(format);
        byte[] bytes = new byte[length];
        new Random(1).NextBytes(bytes);

        Assert.False(track.Load(new SavedTrack(bytes)));
    }

    [Theory]
    [EachFormat]
    public void A_state_of_version_1_opens_for_good(PluginFormat format)
    {
        using Track track = rig.Start(format);
        byte[] state = File.ReadAllBytes(Path.Join(Needs.RepositoryRoot, "tests/CasioEmu.Plugin.Tests/Released/state-1.json"));

        Assert.True(track.Load(new SavedTrack(state, new PluginState(ControlTable.DefaultSteps()).ToUtf8())));

        Assert.Equal(["5", "430.0", "9", "+2"], ((string[])["model", "tuning", "reverb-time", "brilliance"]).Select(track.Ask));
    }

    [Fact]
    public void A_preset_replaces_all_that_was_set_and_lets_the_notes_ring_on()
    {
        using Track track = Changed(PluginFormat.Vst3);
        double before = track.Hear(Play((0, "903064")), 0.4).From(0.3).RmsDecibels();

        track.Load(new SavedTrack(new PluginState(FactoryPreset.All.Single(preset => preset.Key == "baroque").Steps()).ToUtf8()));

        Assert.Equal(before, track.Hear(0.1).RmsDecibels(), 4.0);
        Assert.Equal(["7", "415.5", "64", "0"], ((string[])["model", "tuning", "reverb-time", "brilliance"]).Select(track.Ask));
    }

    private static void Restart(Track track)
    {
        track.SetActive(false);
        track.SetActive(true);
    }

    /// <summary>By parameters, by SysEx that a parameter follows, by SysEx that none does, and by channel messages.</summary>
    private Track Changed(PluginFormat format)
    {
        Track track = rig.Start(format);
        track.Set("model", "AP-710");
        track.Set("tone", "Vienna Grand");
        track.Set("brilliance", "+2");
        track.Hear(Play((0.01, $"{Ips("tuning", "430")} {Ips("reverb-time", "9")} C106 B10A20 B16500 B16400 B10607")), 0.02);
        return track;
    }
}
