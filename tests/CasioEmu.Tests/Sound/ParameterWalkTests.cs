using System.Runtime.InteropServices;
using System.Security.Cryptography;
using CasioEmu.Midi;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Performance;
using CasioEmu.SystemExclusive;
using static CasioEmu.Parameters.ParameterId;

namespace CasioEmu.Tests.Sound;

/// <summary>A setting that is stored and changes no sound is a fault, and so are two values that sound the same.</summary>
public sealed class ParameterWalkTests
{
    private const int SampleRate = 16000;

    // Longer scales are walked at both ends, around their default and at even steps between.
    private const int MostValues = 30;
    private const int StepsOfLongScale = 6;

    /// <summary>These concern MIDI OUT or the metronome's timing, and not the sound.</summary>
    private static readonly ParameterId[] NoSound = [ParameterId.Model, KeyboardChannel, HighResoVelocityEnable, Tempo, Beat];

    public static TheoryData<string> Models => [.. ModelTable.All.Select(model => model.Name)];

    [Theory]
    [MemberData(nameof(Models))]
    public void No_two_values_of_a_sound_parameter_render_the_same(string model)
    {
        IEnumerable<string> twins = ModelTable.Find(model).Parameters.Where(row => !NoSound.Contains(row.Id))
            .SelectMany(row => Twins(model, row, Sample(row)));

        Assert.Equal("", string.Join(Environment.NewLine, twins));
    }

    [Theory]
    [InlineData("reverb-time")]
    [InlineData("reverb-early-reflection")]
    [InlineData("reverb-high-damp")]
    [InlineData("reverb-tone")]
    [InlineData("chorus-rate")]
    [InlineData("chorus-depth")]
    [InlineData("chorus-feedback")]
    [InlineData("chorus-tone")]
    [InlineData("chorus-send-to-reverb")]
    public void Every_one_of_the_128_steps_of_an_effect_control_counts(string name)
    {
        Assert.Empty(Twins("gp-510bp", ModelTable.Find("gp-510bp").Parameters.Named(name), Enumerable.Range(0, 128)));
    }

    private static IEnumerable<string> Twins(string model, Parameter row, IEnumerable<int> values) =>
        values.GroupBy(value => Fingerprint(Perform(model, row, value)))
            .Where(same => same.Count() > 1)
            .Select(same => $"{row.Name}: {string.Join(" = ", same.Select(row.Scale.Format))}");

    private static IEnumerable<int> Sample(Parameter row)
    {
        int[] all = [.. Enumerable.Range(row.Scale.Lowest, row.Scale.Highest - row.Scale.Lowest + 1).Where(row.Accepts)];
        return all.Length <= MostValues
            ? all
            : all.Where((value, i) => i % (all.Length / StepsOfLongScale) == 0 || i < 2 || i >= all.Length - 2 || Math.Abs(value - row.Default) < 2);
    }

    private static string Fingerprint(Recording sound) =>
        Convert.ToHexString([.. SHA256.HashData(MemoryMarshal.AsBytes(sound.Left)), .. SHA256.HashData(MemoryMarshal.AsBytes(sound.Right))]);

    /// <summary>A phrase that uses both pedal positions, the keyboard and two parts, so that every setting has something to act on.</summary>
    private static Recording Perform(string model, Parameter row, int value)
    {
        Instrument piano = Studio.Open(new() { Model = model, SampleRate = SampleRate, Headphones = true }, Needs(row.Id));
        if (row.Category == Category.Panel)
        {
            piano.Set(row.Name, row.Scale.Format(value));
        }
        else
        {
            piano.Send(ParameterMessage.Send(row, value, device: 0x7F).ToArray());
        }

        StartSong(piano, row.Id);
        foreach (byte key in Keys(row.Id))
        {
            piano.PlayKeyboard([0x90, key, 70]);
        }

        piano.Send([0xC1, 4, 0x91, 90, 80, 0xB0, 93, 90]);
        return piano.Play(0.03, 0x90, 48, 90)
            .Then(piano.Play(0.03, 0xB0, 64, 127, 0x90, 72, 100))
            .Then(piano.Play(0.12, 0xB0, 64, 60, 0x80, 72, 64));
    }

    private static string[] Needs(ParameterId id) => id switch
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

    private static void StartSong(Instrument piano, ParameterId id)
    {
        if (id is SongVolume or AudioVolume or ConcertPlayVolume)
        {
            var song = new MidiSongBuilder();
            song.Add(0, [0x92, 55, 100]);
            var clip = new AudioClip(Enumerable.Range(0, SampleRate).Select(i => 0.1f * MathF.Sin(i / 9f)).ToArray(), SampleRate);
            piano.Apply(Command.LoadSong(id == AudioVolume ? null : song.Build(lengthSeconds: 1), id == SongVolume ? null : clip));
            piano.Apply(Command.PlaySong);
        }
    }
}
