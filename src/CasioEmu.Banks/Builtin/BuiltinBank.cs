using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>The bank that needs no recordings.</summary>
internal static class BuiltinBank
{
    private const int DrumBank = 128;

    // A little more than the bank needs. Growing and trimming a buffer of this size would take longer than the synthesis.
    private const int ExpectedBytes = 23 << 20;

    /// <summary>An SF2, followed by unused zeros.</summary>
    public static byte[] Build()
    {
        using var output = new MemoryStream(ExpectedBytes);
        var font = new FontBuilder("CasioEmu builtin", output);
        int piano = SyntheticPiano.AddTo(font);
        font.AddPreset("Grand Piano", 0, 0, SyntheticPiano.Zones(piano, ZoneBuilder.Empty));
        font.AddPreset("Bright Piano", 0, 1, SyntheticPiano.Zones(piano, ZoneBuilder.Empty, brighterCents: 900));
        font.AddPreset("Honky-tonk Piano", 0, 3, [.. Detuned(-9), .. Detuned(9)]);
        AddPrograms(font, [.. Programs.GeneralMidi, .. Programs.Variations]);
        font.AddPreset("Standard Kit", DrumBank, 0, DrumKit.AddTo(font));
        font.Finish();
        return output.GetBuffer();

        IEnumerable<Zone> Detuned(int cents) =>
            SyntheticPiano.Zones(piano, ZoneBuilder.Empty.Set(Generator.FineTune, cents).Attenuate(3), brighterCents: 600);
    }

    public static void AddPrograms(FontBuilder font, IEnumerable<SynthesizedProgram> programs)
    {
        foreach (IGrouping<Timbre, SynthesizedProgram> family in programs.GroupBy(program => program.Patch.Timbre))
        {
            int instrument = family.Key.AddTo(font);
            foreach (SynthesizedProgram program in family)
            {
                font.AddPreset(program.Name, program.Bank, program.Number, program.Patch.Zones(instrument, program.QuieterDecibels));
            }
        }
    }
}
