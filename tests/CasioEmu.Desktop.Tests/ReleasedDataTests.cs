using CasioEmu.Desktop.Recordings;
using CasioEmu.Desktop.Storage;
using CasioEmu.Devices.Audio;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Tests;

/// <summary>What the first release stored, as its window left it after <c>kill -9</c>. The corpus says what was set and played.</summary>
public sealed class ReleasedDataTests
{
    private static readonly (string Name, string Value)[] Gp310 =
    [
        ("tone", "Vienna Grand"), ("layer", "Strings 2"), ("layer-balance", "75"), ("layer-detune", "+3"),
        ("split", "Acoustic Bass"), ("split-point", "Ab3"), ("lower-volume", "96"), ("touch", "Heavy"),
        ("transpose", "+2"), ("hammer-response", "Type2"), ("tuning", "442.0"), ("stretch-tune", "Off"),
        ("temperament-type", "Kirnberger III"), ("temperament-base-note", "D"), ("lid-simulator", "Semi Open"),
        ("damper-resonance", "Type7"), ("damper-noise", "Type9"), ("string-resonance", "Type3"),
        ("half-pedal-position", "+1"), ("hall-simulator", "L.A.Hall"), ("reverb-time", "68"), ("chorus", "Chorus"),
        ("brilliance", "+1"), ("volume", "87"), ("metronome", "Off"), ("tempo", "96"), ("beat", "3"),
        ("metronome-volume", "90"), ("keyboard-channel", "3"),
    ];

    [AvaloniaFact]
    public void Every_setting_is_found_and_is_still_there_after_this_version_has_saved_them()
    {
        using Desk desk = Released();
        for (int start = 0; start < 2; start++)
        {
            Preferences read = desk.Piano.Store.Current;
            Assert.Equal(("gp-310", true), (desk.Instrument.Model.Name, desk.Instrument.Options.Headphones));
            Assert.Equal(new AudioRequest(AudioBackend.MiniAudio, "Speakers", 512), read.Audio);
            Assert.Equal((2, 104, null, null), (read.KeyOctave, read.KeyVelocity, read.SoundFont, read.MidiOutput));
            Assert.Equal((1200, 700, new Preferences().KeyLabels), (read.WindowWidth, read.WindowHeight, read.KeyLabels));
            Assert.Equal(Gp310, Gp310.Select(setting => (setting.Name, Shown(desk, setting.Name))));
            desk.Choose("Model", "GP-510BP");
            Assert.Equal(("Vienna Grand Mellow", "439.5"), (Shown(desk, "tone"), Shown(desk, "tuning")));
            desk.Choose("Model", "GP-310");
            desk.Restart();
        }

        Assert.Equal("", desk.Notice);
    }

    [AvaloniaFact]
    public void Every_note_is_found_and_the_take_that_was_cut_short_is_recovered()
    {
        using Desk desk = Released();
        Assert.Equal("Track 2 was recovered from a recording that was cut short.", Assert.Single(desk.Piano.Notices.Shown).Text);
        Assert.All(desk.Piano.Recorder.Tracks, track => Assert.True(track.HasTake));
        Assert.Contains("0:03", desk.Texts);
        Assert.Equal(18, MidiFileReader.Read(desk.Export("both.mid")).KeysStruck().Length);
        MidiSong earlier = TakesTests.Show(desk, takes: 1).Piano.Takes.Song!;
        Assert.Equal([[62, 64], [62, 64], []], KeysByZone(earlier));

        using var keeper = new TakeKeeper(desk.UserFolder.Recordings, Assert.Fail);
        (MidiSong first, MidiSong second) = (keeper.Tracks[0]!.Song, keeper.Tracks[1]!.Song);
        Assert.Equal([[62, 64, 66, 62, 66, 69], [62, 64, 66, 62, 66, 69], [38]], KeysByZone(first));
        Assert.Equal([[50, 52, 54, 55, 57], [], []], KeysByZone(second));
        Assert.Equal(3.119, first.LengthSeconds, 0.001);
        Assert.Equal(1.740, second.Messages().Last(at => at.Message.IsNoteOn).Seconds, 0.001);
        foreach (MidiSong take in new[] { first, second })
        {
            ShortMessage[] all = [.. take.Messages().Select(at => at.Message)];
            Assert.Equal([127, 0], all.Where(message => message is { IsPedal: true, Channel: 0 }).Select(message => message.Data2));
            Assert.All(
                all.Zip(all.Skip(1)).Where(pair => pair.Second.IsNoteOn),
                pair => Assert.Equal((88, 92, 94), (pair.First.Data1, pair.First.Data2, pair.Second.Data2)));
        }
    }

    private static IEnumerable<int[]> KeysByZone(MidiSong take) => Enumerable.Range(0, 3).Select(zone =>
        take.Messages().Where(at => at.Message.IsNoteOn && at.Message.Channel == zone).Select(at => at.Message.Data1).ToArray());

    private static string Shown(Desk desk, string name) =>
        desk.Instrument.Model.GetParameter(name) is var row ? row.Label(desk.Instrument.Get(row)) : "";

    private static Desk Released()
    {
        string stored = Needs.Corpus("released/7e64560");
        var desk = new Desk(banks: (_, _, _, _) => Devices.Tests.Support.Sines.Bank);
        desk.Restart(meanwhile: () =>
        {
            foreach (string file in Directory.GetFiles(stored, "*", SearchOption.AllDirectories))
            {
                string copy = Path.Combine(desk.UserFolder.Path, Path.GetRelativePath(stored, file));
                Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
                File.WriteAllBytes(copy, File.ReadAllBytes(file));
            }
        });
        return desk;
    }
}
