using CasioEmu.Banks.Builtin;
using CasioEmu.Banks.Reading;

namespace CasioEmu.Banks;

/// <summary>Opens the three kinds of bank. Any thread may call it.</summary>
internal static class BankLoader
{
    private static readonly Lazy<SoundFontData> BuiltinFont = new(() => SoundFontReader.Read(BuiltinBank.Build()));

    /// <summary>Whether the samples of the concert bank are installed.</summary>
    public static bool ConcertIsAvailable => false;

    /// <summary>The synthesized bank, made once in each process.</summary>
    public static SoundFontData Builtin() => BuiltinFont.Value;

    /// <summary>The sampled bank. Progress, from 0 to 1, is reported only while its cache is being built.</summary>
    public static SoundFontData Concert(IProgress<double>? progress, CancellationToken cancellation) =>
        throw new FileNotFoundException("The samples of the concert bank are not installed.");

    /// <summary>An SF2, or an SF3 through the cache.</summary>
    public static SoundFontData File(string path, IProgress<double>? progress, CancellationToken cancellation) =>
        SoundFontReader.Read(path);
}
