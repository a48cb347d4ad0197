using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Writing;
using CasioEmu.Sound.Melty;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.VectorEngine;

namespace CasioEmu.Fuzz.Targets;

/// <summary>The SoundFont reader: a file is refused, or both engines play its presets to finite samples.</summary>
internal class SoundFontTarget : FuzzTarget
{
    private const int SampleRate = 48_000;
    private const int BlocksEachWay = 4;

    private static readonly (int Key, int Velocity, float Cents)[] Notes = [(0, 1, -4800), (60, 100, 0), (127, 127, 4800)];

    private readonly NoteBuffers buffers = new(Notes.Length);
    private readonly ModulatorInputs controls = new();

    /// <summary>A stereo pair, a loop, global zones, every generator and a modulator, in about a kilobyte.</summary>
    public static byte[] SmallFont()
    {
        float[] wave = [.. Enumerable.Range(0, 48).Select(i => MathF.Sin(MathF.Tau * i / 16))];
        var font = new FontBuilder();
        int looped = font.AddSample("looped", wave, SampleRate, rootKey: 60, loop: 16..32);
        int left =
            font.AddSample(new SampleHeader("left", 0, 0, 0, 0, SampleRate, 60, 0, looped, SampleType.Left), Pcm.ToShorts(wave));
        ZoneBuilder everything = Enum.GetValues<Generator>()
            .Except([Generator.KeyRange, Generator.VelocityRange, Generator.Instrument, Generator.SampleId])
            .Aggregate(ZoneBuilder.Empty, (zone, generator) => zone.Set(generator, 0));
        int instrument = font.AddInstrument(
            "one",
            ZoneBuilder.Instant.Global() with { Modulators = [new Modulator(0x0502, (ushort)Generator.FilterCutoff, -2400, 0, 0)] },
            ZoneBuilder.Empty.Keys(0, 127).Velocities(0, 127).Hertz(Generator.FilterCutoff, 2000).Looped().Sample(looped),
            everything.Seconds(Generator.VolEnvDelay, 0).Seconds(Generator.VolEnvAttack, 0).Sample(left));
        font.AddPreset(
            "melody", 0, 0, ZoneBuilder.Empty.Set(Generator.Pan, 100).Global(), ZoneBuilder.Empty.Instrument(instrument));
        font.AddPreset("kit", PresetId.DrumBank, 0, instrument);
        return font.ToArray();
    }

    public override IEnumerable<byte[]> Seeds() => [SmallFont()];

    public override void Run(byte[] input)
    {
        SoundFontData font;
        try
        {
            font = Load(input);
        }
        catch (InvalidDataException)
        {
            return;
        }

        if (!font.IsCompressed)
        {
            Play(new MeltySource(new MeltyBank(font), SampleRate, Notes.Length), font, "melty");
            Play(new VectorSource(new VectorBank(font), SampleRate, Notes.Length), font, "vector");
        }
    }

    protected virtual SoundFontData Load(byte[] input) => SoundFontReader.Read(input);

    private void Play(INoteSource source, SoundFontData font, string engine)
    {
        foreach (FontPreset preset in font.Layout.Presets.Take(2))
        {
            List<NoteJob> jobs = [];
            for (int slot = 0; slot < Notes.Length; slot++)
            {
                (int key, int velocity, float cents) = Notes[slot];
                NoteShape shape = source.Start(slot, new NoteRequest(new(preset.Bank, preset.Program), key, velocity, controls));
                bool isSound = float.IsFinite(shape.Gain + shape.AttackSeconds) && shape.ReleaseDecibelsPerSecond >= 0;
                Require(isSound, $"{engine} gives a sound shape");
                if (shape.Sounds)
                {
                    jobs.Add(new NoteJob { Slot = slot, Cents = cents });
                }
            }

            Render(source, jobs, engine);
            jobs.ForEach(job => source.Release(job.Slot, keepLevel: false));
            Render(source, jobs, engine);
        }
    }

    private void Render(INoteSource source, List<NoteJob> jobs, string engine)
    {
        for (int block = 0; block < BlocksEachWay; block++)
        {
            source.Render(CollectionsMarshal.AsSpan(jobs), buffers);
            bool isFinite = jobs.TrueForAll(job => IsSane(buffers.Left(job.Slot)) && IsSane(buffers.Right(job.Slot)));
            Require(isFinite, $"{engine} gives finite samples");
            jobs.RemoveAll(job => job.Ended);
        }
    }

    // Far above any resonance, and far below what would overflow in the effects.
    private static bool IsSane(ReadOnlySpan<float> samples) => TensorPrimitives.SumOfMagnitudes(samples) < 1e9f;
}
