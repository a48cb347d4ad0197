using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Vst3.Abi;
using static CasioEmu.Plugin.Tests.Support.Sounds;

namespace CasioEmu.Plugin.Tests;

public abstract class ParameterTests
{
    /// <summary>Something for each resonance and noise: a held key, an open pedal, a high key, and releases.</summary>
    private static readonly Song Phrase = Play(
        (0.05, "903001 904364"), (0.15, "804360 905E64"), (0.25, "B0407F 903D70"), (0.4, "803040 803D60 805E40 B04000"));

    private readonly Rig rig;

    private protected ParameterTests(Rig rig) => this.rig = rig;

    [Theory]
    [EachFormat]
    public void Every_parameter_changes_the_sound(PluginFormat format)
    {
        Recording With(HostControl? control)
        {
            using Track track = rig.Start(format);

            // The base note counts only in an unequal temperament.
            track.Set("temperament", "Werckmeister III");
            if (control is not null)
            {
                // The last halls are another model's, and the volume starts at its top.
                track.Automate(0, control, control.Symbol is "hall" or "volume" ? 3 : control.LastStep);
            }

            return track.Hear(Phrase, 0.6);
        }

        Recording plain = With(null);

        Assert.All(ControlTable.All, control =>
            Assert.True(With(control).Minus(plain).PeakDecibels() > -80, $"{control.Title} is not heard."));
    }

    [Theory]
    [EachFormat]
    public void Tone_and_hall_outlast_what_the_track_sends(PluginFormat format)
    {
        Song song = Play((0, "F07E7F0901F7 C001 B05B00"), (0.1, "903C64"), (0.3, "803C40"));
        Instrument library = rig.Library();
        library.Choices = new() { Tone = "harpsichord", Hall = "french-cathedral" };
        using Track track = rig.Start(format);
        track.Set("tone", "Harpsichord");
        track.Set("hall", "French Cathedral");

        AreSame(library.Hear(song, 0.8), track.Hear(song, 0.8));
    }

    [Theory]
    [EachFormat]
    public void Jumping_any_parameter_between_its_ends_makes_no_click(PluginFormat format) => Assert.All(ControlTable.All, control =>
    {
        using Track track = rig.Start(format);
        track.Hear(Play((0, "902420 902B20")), 0.3);
        int[] steps = [control.LastStep, 0, control.LastStep / 2, 1];
        foreach ((int index, int step) in steps.Index())
        {
            track.Automate(track.Frame + (3001 * (index + 1)), control, step);
        }

        Assert.True(track.Hear(0.32).ClickSeconds(floorDecibels: -80) is [], $"{control.Title} clicks.");
    });

    [Fact]
    public void VST3_automation_acts_on_its_frame()
    {
        using Track steady = rig.StartVst3(), faded = rig.StartVst3();
        faded.Automate(5003, Track.ControlOf("volume"), 0);
        Song note = Play((0, "90457F"));

        int from = faded.Hear(note, 0.2, 4096).Minus(steady.Hear(note, 0.2, 4096)).OnsetFrame();

        Assert.InRange(from, 5003, 5003 + faded.LatencyFrames + 1);
    }

    [Theory]
    [EachFormat]
    public void A_moved_parameter_sends_nothing_to_MIDI_out(PluginFormat format)
    {
        using Track track = rig.Start(format);
        Array.ForEach(ControlTable.All[1..], control => track.Automate(0, control, 1));

        track.Hear(0.02);

        Assert.Empty(track.Replies);
    }

    [Theory]
    [EachFormat]
    public void What_SysEx_sets_stays_until_the_parameter_moves(PluginFormat format)
    {
        using Track track = rig.Start(format);
        track.Hear(Play((0, Ips("tuning", "430"))), 0.02);
        Assert.Equal("430.0", track.Ask("tuning"));
        Assert.Equal("430.0", (track as Vst3Track)?.Plugin.Shown(4) ?? "430.0");

        track.Set("tuning", "442");

        Assert.Equal("442.0", track.Ask("tuning"));
    }

    [Theory]
    [EachFormat(true)]
    [EachFormat(false)]
    public void Another_model_keeps_the_parameters_and_the_channels(PluginFormat format, bool isOffline)
    {
        using Track track = rig.Start(format);
        track.Set("tuning", "430");
        track.Hear(Play((0, "B10001 C105 B10750 B16500 B16400 B1060C")), 0.02);
        track.IsOffline = isOffline;

        track.Set("model", "AP-710");
        track.PlayUntil(() => track.Ask("model") == "5");

        Assert.Equal("430.0", track.Ask("tuning"));
        Instrument library = rig.Library(new() { Model = "ap-710" });
        library.Set("tuning", "430");
        library.Send(Smf.Bytes("B10001 C105 B10750 B16500 B16400 B1060C"));
        Song bent = Play((0.1, "E10060 914564"));
        Recording expected = library.Hear(bent, 0.5).From(0.1), heard = track.Hear(bent, 0.5).From(0.1);
        Assert.Equal(0, Pitch.Cents(heard.PitchHertz(608), 430 * Math.Sqrt(2)), 12.0);
        Assert.Equal(expected.RmsDecibels(), heard.RmsDecibels(), 0.2);
        Assert.Equal(1, heard.CentroidHertz() / expected.CentroidHertz(), 0.02);
    }

    [Theory]
    [EachFormat]
    public void Across_a_change_of_model_notes_ring_on_and_the_pedal_stays_down(PluginFormat format)
    {
        using Track track = rig.Start(format);
        track.Set("hall", "Off");
        double before = track.Hear(Play((0, "B0407F 903064")), 0.5).From(0.3).DecibelsAt(Pitch.OfKey(48));

        track.Set("model", "GP-300");
        Recording held = track.Hear(Play((0, "803040 904564"), (0.05, "804540")), 0.8).From(0.6);
        Recording lifted = track.Hear(Play((0, "B04000")), 1.5).From(1.3);

        Assert.InRange(held.DecibelsAt(Pitch.OfKey(48)) - before, -15, 3);
        Assert.InRange(held.DecibelsAt(440), -60, 0);
        Assert.InRange(lifted.PeakDecibels(), Loudness.SilenceDecibels, -70);
    }

    [Fact]
    public void A_VST3_host_is_shown_the_piano_and_not_the_controller_mappings()
    {
        using Vst3Track track = rig.StartVst3();
        Vst3Plugin plugin = track.Plugin;
        ParameterInfo[] shown = [.. plugin.Parameters.Where(info => !info.Flags.HasFlag(ParameterTraits.IsHidden))];

        Assert.Equal("CasioEmu", plugin.Name);
        Assert.Equal(30 * Tracks.UsualRate, plugin.TailFrames);
        Assert.Equal(19, shown.Length);
        Assert.Equal(
            shown[..^1].Select(info => info.Id),
            plugin.Parameters.Where(info => info.Flags.HasFlag(ParameterTraits.CanAutomate)).Select(info => info.Id));
        Assert.Equal(plugin.Parameters.Length, plugin.Parameters.DistinctBy(info => info.Id).Count());
        Assert.Equal(("Tuning", "Hz", "440.0"), (Vst3Plugin.Text(shown[4].Title), Vst3Plugin.Text(shown[4].Units), plugin.Shown(4)));
        Assert.Equal("007 Harpsichord", plugin.TextOf(plugin.ParameterOfProgram(0), 6 / 127.0));
    }

    [Theory]
    [InlineData(4, "442", "442.0")]
    [InlineData(4, " 441,5 Hz", "441.5")]
    [InlineData(4, "500", null)]
    [InlineData(4, "NaN", null)]
    [InlineData(8, "-2", "-2")]
    [InlineData(1, "vienna grand", "Vienna Grand")]
    [InlineData(1, "Kazoo", null)]
    public void A_typed_value_is_read_or_refused(uint id, string typed, string? shown)
    {
        using Vst3Track track = rig.StartVst3();

        Assert.Equal(shown, track.Plugin.Parse(id, typed) is { } value ? track.Plugin.TextOf(id, value) : null);
    }
}
