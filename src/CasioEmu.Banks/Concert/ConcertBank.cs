using CasioEmu.Banks.Builtin;
using CasioEmu.Banks.Copying;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Concert;

/// <summary>The recipe: the Salamander grand piano, FluidR3's other programs and kits, and the synthesized tones that it lacks.</summary>
internal static class ConcertBank
{
    /// <summary>Names the cached file. Raise it with any change to the pins or the code that changes the bank.</summary>
    public const int Version = 1;

    private const double PianoShareOfWork = 0.8;

    public static void Build(ConcertSamples samples, Stream output, BankWork work)
    {
        var font = new FontBuilder("CasioEmu concert", output);
        Zone[] piano = [.. work.Map([.. PianoKeys.Roots], PianoShareOfWork, key => new SampledKey(samples, key)).Select(key => key.AddTo(font))];
        font.AddPreset("Grand Piano", 0, 0, piano);

        SoundFontData fluid = SoundFontReader.Read(samples.GeneralMidiPath);
        new FontCopier(fluid, fluid.Layout with { Presets = [.. fluid.Layout.Presets.Where(p => p.Bank is 0 or 128 && (p.Bank, p.Program) != (0, 0))] }).CopyTo(font, work, 1 - PianoShareOfWork);
        BuiltinBank.AddPrograms(font, Programs.Variations);
        font.Finish();
    }
}
