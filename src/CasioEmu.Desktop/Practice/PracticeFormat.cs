using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json.Nodes;
using CasioEmu.Desktop.Storage;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.Practice;

/// <summary>The entries of the file that holds the recent songs. Songs, tracks and channels count from 1.</summary>
internal static class PracticeFormat
{
    public const string FileName = "practice.json";

    private static readonly string[] OwnEntries =
        ["version", "count-in", "my-sound", "look-ahead", "lowest-key", "highest-key", "songs"];

    private static readonly string[] SongEntries =
        ["file", "audio", "position", "loop-start", "loop-end", "tempo", "hands", "wait", "tracks"];

    public static JsonFormat<PracticeMemory> Format { get; } =
        new("recent songs", Version: 1, new PracticeMemory(), Read, Write);

    private static PracticeMemory Read(Entries file)
    {
        var standard = new PracticeMemory();
        Entries songs = file.Group("songs");
        IgnoreUnknown(file, OwnEntries);
        return new PracticeMemory
        {
            CountsIn = file.Switch("count-in"),
            FollowsPanel = file.Switch("my-sound", standard.FollowsPanel),
            AheadSeconds = file.Number(
                "look-ahead", standard.AheadSeconds, PracticeMemory.LeastAheadSeconds, PracticeMemory.MostAheadSeconds),
            Reach = ReadReach(file),
            Songs =
            [
                .. songs.Keys.Select(number => ReadSong(songs, number)).OfType<RecentSong>()
                    .DistinctBy(song => song.Path).Take(PracticeMemory.MaxSongs),
            ],
        };
    }

    private static KeyRange? ReadReach(Entries file)
    {
        int lowest = file.Number("lowest-key", 0, KeySet.LowestKey, KeySet.HighestKey);
        int highest = file.Number("highest-key", 0, Math.Max(lowest, KeySet.LowestKey), KeySet.HighestKey);
        return (lowest, highest) == (0, 0) ? null
            : new KeyRange(Math.Max(lowest, KeySet.LowestKey), highest == 0 ? KeySet.HighestKey : highest);
    }

    private static RecentSong? ReadSong(Entries songs, string number)
    {
        Entries song = songs.Group(number);
        IgnoreUnknown(song, SongEntries);
        if (song.Text("file") is not { } path)
        {
            songs.Ignore(number, "It names no file.");
            return null;
        }

        return new RecentSong(path)
        {
            AudioPath = song.Text("audio"),
            Seconds = Time(song, "position") ?? 0,
            Loop = (Time(song, "loop-start"), Time(song, "loop-end")) is (double start, double end)
                ? (start, end)
                : null,
            TempoPercent = song.Number(
                "tempo", RecentSong.NormalPercent, RecentSong.SlowestPercent, RecentSong.FastestPercent),
            Hands = song.Choice("hands", Hands.None),
            Waits = song.Switch("wait"),
            Corrections = ReadCorrections(song.Group("tracks")),
        };
    }

    private static ImmutableDictionary<(int Track, int Channel), Hands> ReadCorrections(Entries tracks)
    {
        ImmutableDictionary<(int Track, int Channel), Hands> corrections = [];
        foreach (string name in tracks.Keys)
        {
            if (name.Split('/') is [var first, var second] && int.TryParse(first, out int track)
                && int.TryParse(second, out int channel))
            {
                corrections = corrections.SetItem((track - 1, channel - 1), tracks.Choice(name, Hands.Both));
            }
            else
            {
                tracks.Ignore(name, "It should be a track and a channel, as in 2/1.");
            }
        }

        return corrections;
    }

    private static double? Time(Entries song, string name) => song.Read<double?>(name, null, text =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
        && seconds is >= 0 and <= int.MaxValue
            ? seconds
            : throw new ArgumentException("It takes a number of seconds."));

    private static void IgnoreUnknown(Entries entries, string[] known)
    {
        foreach (string name in entries.Keys.Except(known, StringComparer.OrdinalIgnoreCase))
        {
            entries.Ignore(name, "There is no such entry.");
        }
    }

    private static void Write(PracticeMemory memory, JsonObject file)
    {
        file["count-in"] = memory.CountsIn;
        file["my-sound"] = memory.FollowsPanel;
        file["look-ahead"] = memory.AheadSeconds;
        file["lowest-key"] = memory.Reach?.Lowest;
        file["highest-key"] = memory.Reach?.Highest;
        file["songs"] = new JsonObject(memory.Songs.Select((song, index) => Entry($"{index + 1}", Write(song))));
    }

    private static JsonObject Write(RecentSong song) => new()
    {
        ["file"] = song.Path,
        ["audio"] = song.AudioPath,
        ["position"] = song.Seconds,
        ["loop-start"] = song.Loop?.Start,
        ["loop-end"] = song.Loop?.End,
        ["tempo"] = song.TempoPercent,
        ["hands"] = Entries.Spell(song.Hands),
        ["wait"] = song.Waits,
        ["tracks"] = new JsonObject(song.Corrections.OrderBy(part => part.Key)
            .Select(part => Entry($"{part.Key.Track + 1}/{part.Key.Channel + 1}", Entries.Spell(part.Value)))),
    };

    private static KeyValuePair<string, JsonNode?> Entry(string name, JsonNode? value) => new(name, value);
}
