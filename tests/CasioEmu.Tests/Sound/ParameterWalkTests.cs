using System.Runtime.InteropServices;
using System.Security.Cryptography;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.SystemExclusive;
using static CasioEmu.FrontPanel.ParameterId;

namespace CasioEmu.Tests.Sound;

/// <summary>A setting that is stored and changes no sound is a fault, and so are two values that sound the same.</summary>
public sealed class ParameterWalkTests
{
    private const int SampleRate = 16000;

    // A longer scale is walked at its ends and around its default. So is every scale of a model that repeats another's manual.
    private const int MostValues = 30;

    /// <summary>These concern MIDI OUT or the metronome's timing, and not the sound.</summary>
    private static readonly ParameterId[] NoSound = [ParameterId.Model, KeyboardChannel, HighResoVelocityEnable, Tempo, Beat];

    public static TheoryData<string> Models => [.. ModelTable.All.Select(model => model.Name)];

    [Theory]
    [MemberData(nameof(Models))]
    public void No_two_values_of_a_sound_parameter_render_the_same(string model)
    {
        Model found = ModelTable.Find(model);
        string[] twins = [.. found.Parameters.Where(row => !NoSound.Contains(row.Id))
            .SelectMany(row => Twins(model, row, Sample(row, found.IsAssumed ? 0 : MostValues)))];

        Assert.True(twins.Length == 0, string.Join(Environment.NewLine, twins));
    }

    private static IEnumerable<string> Twins(string model, Parameter row, IEnumerable<int> values) =>
        values.GroupBy(value => Fingerprint(Perform(model, row, value)))
            .Where(same => same.Count() > 1)
            .Select(same => $"{row.Name}: {string.Join(" = ", same.Select(row.Scale.Format))}");

    private static IEnumerable<int> Sample(Parameter row, int mostValues)
    {
        int[] all = [.. Enumerable.Range(row.Scale.Lowest, row.Scale.Highest - row.Scale.Lowest + 1).Where(row.Accepts)];
        return all.Length <= mostValues
            ? all
            : all.Where(value => value == all[0] || value == all[^1] || Math.Abs(value - row.Default) < 2);
    }

    private static string Fingerprint(Recording sound) =>
        Convert.ToHexString(
            [.. SHA256.HashData(MemoryMarshal.AsBytes(sound.Left)), .. SHA256.HashData(MemoryMarshal.AsBytes(sound.Right))]);

    /// <summary>
    /// A phrase that uses both pedal positions, the keyboard and two parts, so that every setting has something to act on.
    /// </summary>
    private static Recording Perform(string model, Parameter row, int value)
    {
        Player piano = Studio.Open(new() { Model = model, SampleRate = SampleRate, Headphones = true }, SettingsFor(row.Id));
        if (row.Category == Category.Panel)
        {
            piano.Set(row.Name, row.Scale.Format(value));
        }
        else
        {
            piano.Instrument.Send(ParameterMessage.Send(row, value, device: 0x7F).ToArray());
        }

        StartSong(piano, row.Id);
        foreach (byte key in Keys(row.Id))
        {
            piano.Instrument.PlayKeyboard([0x90, key, 70]);
        }

        // Upper1 is the curve of the keyboard's tone, so it differs from every fixed curve only once that tone has changed.
        if (row.Id == StretchTune)
        {
            piano.Set("tone", "electric-piano");
        }

        piano.Instrument.Send([0xC1, 4, 0x91, 90, 80, 0xB0, 93, 90]);
        return piano.Play(0.03, 0x90, 48, 90)
            .Then(piano.Play(0.03, 0xB0, 64, 127, 0x90, 72, 100))
            .Then(piano.Play(0.12, 0xB0, 64, 60, 0x80, 72, 64));
    }

    private static string[] SettingsFor(ParameterId id) => id switch
    {
        VolumeSyncEq => ["master-volume=64"],
        TemperamentBaseNote => ["temperament=werckmeister-iii"],
        PortamentoTime => ["portamento=on"],
        PortamentoOnOff => ["portamento-time=60"],
        LayerBalance or LayerDetune => ["layer=2"],
        SplitPoint or LowerVolume => ["split=25"],
        MetronomeVolume => ["metronome=on"],
        _ => [],
    };

    private static IEnumerable<int> Keys(ParameterId id) => id switch
    {
        SplitPoint => Enumerable.Range(21, 88),
        TemperamentType or TemperamentBaseNote => Enumerable.Range(60, 12),
        _ => [40, 64],
    };

    private static void StartSong(Player piano, ParameterId id)
    {
        if (id is SongVolume or AudioVolume or ConcertPlayVolume)
        {
            var song = new MidiSongBuilder();
            song.Add(0, [0x92, 55, 100]);
            var clip = new AudioClip(Enumerable.Range(0, SampleRate).Select(i => 0.1f * MathF.Sin(i / 9f)).ToArray(), SampleRate);
            piano.Instrument.Apply(
                Command.LoadSong(id == AudioVolume ? null : song.Build(lengthSeconds: 1), id == SongVolume ? null : clip));
            piano.Instrument.Apply(Command.PlaySong);
        }
    }
}
