using CasioEmu.Banks.Builtin;
using CasioEmu.Banks.Copying;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Progress;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Concert;

/// <summary>The recipe: the Salamander grand piano, a few synthesized tones, and FluidR3's other programs and kits.</summary>
internal static class ConcertBank
{
    /// <summary>Names the cached file. Raise it with any change to the pins or the code that changes the bank.</summary>
    public const int Version = 3;

    private const double PianoShareOfWork = 0.75;

    // The fundamental of the recorded C3 booms, drifts by 10 cents and is gone in 0.6 s. Its neighbours stand in for it.
    private const int SkippedRoot = 48;

    // A vibraphone and a drawbar organ are a few sines, and FluidR3's have a motor built in that the DSP line could not turn off.
    private static readonly int[] SynthesizedPrograms = [11, 16, 17];

    public static void Build(ConcertSamples samples, Stream output, BankWork work)
    {
        var font = new FontBuilder("CasioEmu concert", output);
        int[] roots = [.. PianoKeys.Roots.Where(root => root != SkippedRoot)];
        PianoKeys.AddPresets(font, [.. work.Map(roots, PianoShareOfWork, root => new SampledKey(samples, root))
            .Select((key, index) => ZoneBuilder.Empty.Around(roots, index).Instrument(key.AddTo(font)))]);
        BuiltinBank.AddPrograms(
            font, [.. Programs.GeneralMidi.Where(program => SynthesizedPrograms.Contains(program.Number)), .. Programs.Variations]);

        SoundFontData fluid = SoundFontReader.Read(samples.GeneralMidiPath);
        int[] replaced = [.. font.Presets.Where(preset => preset.Bank == 0).Select(preset => preset.Program)];
        new FontCopier(fluid, FluidPrograms.Choose(fluid.Layout, replaced)).CopyTo(font, work, 1 - PianoShareOfWork);
        if (work.Warnings.Count > 0)
        {
            throw ConcertSamples.Damaged(samples.GeneralMidiPath);
        }

        font.Finish();
    }
}
