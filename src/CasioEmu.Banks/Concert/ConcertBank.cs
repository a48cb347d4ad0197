using CasioEmu.Banks.Builtin;
using CasioEmu.Banks.Copying;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Progress;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Concert;

/// <summary>The recipe: two grand pianos, the panel's other tones, and FluidR3's remaining programs and kits.</summary>
internal static class ConcertBank
{
    /// <summary>Names the cached file. Raise it with any change to the pins or the code that changes the bank.</summary>
    public const int Version = 4;

    // Shares of the work.
    private const double SalamanderShare = 0.68, SteinwayShare = 0.12, SmallShare = 0.01, FluidShare = 0.15;

    // A drawbar organ is a few sines, and FluidR3's have a motor built in that the DSP line could not turn off.
    private static readonly int[] SynthesizedPrograms = [16, 17];

    public static void Build(ConcertSamples samples, Stream output, BankWork work)
    {
        var font = new FontBuilder("CasioEmu concert", output);
        KeyReleases.AddTo(font, samples, work, SmallShare);
        PianoKeys.AddPresets(font, AddGrand(font, new Salamander(samples), work, SalamanderShare));
        font.AddPreset("Steinway Grand", PianoKeys.SecondGrandBank, 0, AddGrand(font, new Steinway(samples), work, SteinwayShare));
        StringEnsemble.AddTo(font, samples, work, SmallShare);
        SwingingTones.AddTo(font, SwingingTones.InBothBanks);
        BuiltinBank.AddPrograms(
            font, [.. Programs.GeneralMidi.Where(program => SynthesizedPrograms.Contains(program.Number)), .. Programs.Variations]);

        SoundFontData fluid = SoundFontReader.Read(samples.GeneralMidiPath);
        foreach (RefinedProgram program in RefinedProgram.All)
        {
            program.AddTo(font, fluid, samples.GeneralMidiPath, work, SmallShare);
        }

        int[] replaced = [.. font.Presets.Where(preset => preset.Bank == 0).Select(preset => preset.Program)];
        new FontCopier(fluid, FluidPrograms.Choose(fluid.Layout, replaced)).CopyTo(font, work, FluidShare);
        if (work.Warnings.Count > 0)
        {
            throw ConcertSamples.Damaged(samples.GeneralMidiPath);
        }

        RideBass.AddTo(font);
        font.Finish();
    }

    /// <summary>Returns the zones for its presets.</summary>
    private static Zone[] AddGrand(FontBuilder font, IRecordedGrand grand, BankWork work, double share) =>
        [.. work.Map(grand.Roots, share, root => new SampledKey(grand, root))
            .Select((key, index) => ZoneBuilder.Empty.Around(grand.Roots, index).Instrument(key.AddTo(font)))];
}
