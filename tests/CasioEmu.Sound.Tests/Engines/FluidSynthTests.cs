using System.Diagnostics;
using System.Runtime.InteropServices;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Writing;
using CasioEmu.Sound.VectorEngine;

namespace CasioEmu.Sound.Tests.Engines;

/// <summary>The vector engine beside FluidSynth, for which most SoundFonts in use were made.</summary>
public sealed class FluidSynthTests(ITestOutputHelper output)
{
    private const string MuseScoreGeneral = "/usr/share/sounds/sf2/MuseScore_General_Full.sf2";

    [Theory]
    [InlineData(36)]
    [InlineData(60)]
    [InlineData(84)]
    public void The_MuseScore_General_piano_follows_velocity_in_level_and_brightness(int key)
    {
        Needs.That(File.Exists(MuseScoreGeneral), "musescore-general-soundfont-lossless is not installed.");
        var bank = new VectorBank(SoundFontReader.Read(MuseScoreGeneral));
        TestNote[] notes = [.. new[] { 16, 40, 64, 90, 127 }.Select(velocity => new TestNote(key, velocity, Seconds: 1))];

        Recording[] theirs = FluidSynth(MuseScoreGeneral, notes);
        Recording[] ours = [.. notes.Select(note => note.On(bank))];

        static double Level(Recording[] all, int i) => all[i].RmsDecibels() - all[^1].RmsDecibels();
        static double Treble(Recording audio) => 10 * Math.Log10(audio.BandShare(1500, 24000));
        Assert.All(Enumerable.Range(0, notes.Length), i =>
        {
            output.WriteLine(
                $"Velocity {notes[i].Velocity}: level {Level(ours, i) - Level(theirs, i):F2} dB, treble {Treble(ours[i]) - Treble(theirs[i]):F2} dB");
            Assert.Equal(Level(theirs, i), Level(ours, i), 1.5);
            Assert.Equal(Treble(theirs[i]), Treble(ours[i]), 3.0);
        });
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(5000)]
    [InlineData(10000)]
    public void Interpolation_adds_less_error_than_FluidSynths_four_point_mode(double hertz)
    {
        const int FontRate = 44_100;
        using var folder = new TemporaryFolder();
        var builder = new FontBuilder();
        int sample = builder.AddSample("Sine", Fonts.SinePoints(hertz, 2 * FontRate, FontRate), FontRate, rootKey: 69);
        byte[] font = builder.WithPreset(ZoneBuilder.Instant.Sample(sample));
        File.WriteAllBytes(folder.File("sine.sf2"), font);
        TestNote[] notes = [.. new[] { 50, 62, 63, 69, 72 }.Select(key => new TestNote(key, Seconds: 1))];

        Recording[] theirs = FluidSynth(folder.File("sine.sf2"), notes);

        static double Error(Recording audio) => audio.From(0.1).DistortionDecibels(audio.PitchHertz());
        Assert.All(Enumerable.Range(0, notes.Length), i =>
        {
            double ours = Error(notes[i].On(font));
            output.WriteLine($"Key {notes[i].Key}: {ours:F1} dB against {Error(theirs[i]):F1} dB");
            Assert.InRange(ours, -200, Error(theirs[i]));
        });
    }

    /// <summary>The first second of each note, without effects.</summary>
    private static Recording[] FluidSynth(string font, TestNote[] notes)
    {
        // At 200 ticks a second, each note lasts 1.25 s, and All Sound Off clears the way for the next at 2 s.
        const int SecondsApart = 2;
        string events = string.Concat(notes.Select(note =>
            $"00 90 {note.Key:X2} {note.Velocity:X2} {Smf.Quantity(250)} B0 78 00 {Smf.Quantity(150)} 80 {note.Key:X2} 00 "));
        using var folder = new TemporaryFolder();
        File.WriteAllBytes(folder.File("notes.mid"), Smf.Song(events));
        string[] arguments =
        [
            "-niq", "-R", "0", "-C", "0", "-r", $"{TestNote.SampleRate}", "-T", "raw", "-O", "float", "-F", folder.File("notes.raw"),
            "-o", "synth.dynamic-sample-loading=1", "-o", "synth.lock-memory=0", font, folder.File("notes.mid"),
        ];
        using Process process = Process.Start(
            new ProcessStartInfo(Needs.Program("fluidsynth"), arguments) { RedirectStandardError = true })!;
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, errors);

        var audio = Recording.FromInterleaved(
            MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(folder.File("notes.raw"))), TestNote.SampleRate);
        return [.. notes.Select((_, i) => audio.Between(i * SecondsApart, (i * SecondsApart) + 1))];
    }
}
