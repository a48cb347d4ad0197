using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;

namespace CasioEmu.Tests.Performance;

/// <summary>What the tests of the performance controller do beyond sending MIDI.</summary>
internal static class Operating
{
    /// <summary>A dry instrument on the sine font. The engine plays no part in what these tests check.</summary>
    public static Player Piano(string model = "gp-510bp") => new(TestFont.Sine.On(SoundEngine.Melty), new() { Model = model, Dry = true });

    public static Player Do(this Player player, params Command[] commands)
    {
        Array.ForEach(commands, command => player.Instrument.Apply(command));
        return player;
    }

    /// <summary>Forgets what was transmitted so far.</summary>
    public static Player Hush(this Player player)
    {
        player.TakeTransmitted();
        return player;
    }

    public static Snapshot Look(this Player player)
    {
        var snapshot = new Snapshot();
        player.Instrument.Capture(snapshot);
        return snapshot;
    }

    public static MidiSong Song(double lengthSeconds, params (double Seconds, string Hex)[] events)
    {
        var song = new MidiSongBuilder();
        Array.ForEach(events, item => song.Add(item.Seconds, HexText.Parse(item.Hex)));
        return song.Build(lengthSeconds);
    }

    public static string[] Messages(this MidiSong song) =>
        [.. Enumerable.Range(0, song.Count).Select(i => HexText.Format(song.BytesAt(i)))];

    public static bool Sounds(this Recording audio, int key) => audio.DecibelsAt(Pitch.OfKey(key)) > -50;

    public static bool IsQuiet(this Recording audio) => audio.PeakDecibels() < -80;
}
