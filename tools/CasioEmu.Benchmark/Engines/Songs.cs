using CasioEmu.Benchmark.Frame;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Benchmark.Engines;

/// <summary>The songs that the engine sections play.</summary>
internal static class Songs
{
    public const int StringsProgram = 48;
    public const int StringNotes = 128;

    private const int StringChannels = 2;
    private const int LowestStringKey = 32;
    private const int StringVelocity = 100;
    private const double QuickSeconds = 20;

    /// <summary>128 held notes, which are 256 voices of FluidR3_GM's stereo strings.</summary>
    public static MidiSong Strings(double seconds)
    {
        var song = new MidiSongBuilder();
        byte[] bytes = new byte[ShortMessage.MaxLength];
        for (int channel = 0; channel < StringChannels; channel++)
        {
            song.Add(0, new ShortMessage(Status.ProgramChange, channel, StringsProgram).Write(bytes));
        }

        for (int note = 0; note < StringNotes; note++)
        {
            var on = new ShortMessage(Status.NoteOn, note % StringChannels, StringKey(note), StringVelocity);
            song.Add(0, on.Write(bytes));
            song.Add(seconds, (on with { Data2 = 0 }).Write(bytes));
        }

        return song.Build(seconds);
    }

    public static int StringKey(int note) => LowestStringKey + (note / StringChannels);

    public static IEnumerable<string> GeneralMidi(Bench bench) => Directory.GetFiles(bench.Corpus("gm-songs"), "*.mid").Order();

    /// <summary>The file itself, or its beginning in a quick run.</summary>
    public static string Trimmed(Bench bench, string path) =>
        bench.IsQuick ? Save(bench, Path.GetFileName(path), Repeat(MidiFileReader.Read(path), QuickSeconds, times: 1)) : path;

    /// <summary>A song's first seconds, several times in a row. Keys and the damper lift after each.</summary>
    public static MidiSong Repeat(MidiSong song, double seconds, int times)
    {
        var result = new MidiSongBuilder();
        byte[] bytes = new byte[ShortMessage.MaxLength];
        for (int pass = 0; pass < times; pass++)
        {
            for (int i = 0; i < song.Count && song.SecondsAt(i) < seconds; i++)
            {
                result.Add((pass * seconds) + song.SecondsAt(i), song.BytesAt(i));
            }

            for (int channel = 0; channel < MidiValue.ChannelCount; channel++)
            {
                result.Add((pass + 1) * seconds, ShortMessage.Control(channel, Controller.Damper, 0).Write(bytes));
                result.Add((pass + 1) * seconds, ShortMessage.Control(channel, Controller.AllNotesOff, 0).Write(bytes));
            }
        }

        return result.Build(times * seconds);
    }

    public static string Save(Bench bench, string name, MidiSong song)
    {
        string path = bench.Scratch(name);
        using FileStream file = File.Create(path);
        MidiFileWriter.Write(file, [song]);
        return path;
    }
}
