using CasioEmu.Banks.Memory;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>The bank that needs no recordings.</summary>
internal static class BuiltinBank
{
    // A little more than the bank needs. Growing and trimming a buffer of this size would take longer than the synthesis.
    private const int ExpectedBytes = 46 << 20;

    /// <summary>An SF2, followed by unused zeros.</summary>
    public static byte[] Build()
    {
        using var output = new MemoryStream(ExpectedBytes);
        LargePages.SuggestFor(output.GetBuffer());
        var font = new FontBuilder("CasioEmu builtin", output);
        SyntheticPiano.AddTo(font);
        AddPrograms(font, [.. Programs.GeneralMidi, .. Programs.Variations]);
        SwingingTones.AddTo(font, [.. SwingingTones.InBothBanks, SwingingTones.Bass]);
        DrumKit.AddTo(font);
        RideBass.AddTo(font);
        font.Finish();
        return output.GetBuffer();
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
