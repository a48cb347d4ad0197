using CasioEmu.Banks;
using CasioEmu.Banks.Caching;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Vorbis;
using CasioEmu.TestKit;

namespace CasioEmu.Fuzz.Targets;

/// <summary>An SF3 through the Ogg reader and the Vorbis decoder, and then like any other SoundFont.</summary>
internal sealed class CompressedFontTarget : SoundFontTarget
{
    private readonly string path = Path.Combine(Directory.CreateDirectory(Path.Combine("artifacts", "fuzz")).FullName, "input.sf3");
    private readonly BankCache noCache = new(folder: null);

    public override int MaxBytes => 16 * 1024;

    public override IEnumerable<byte[]> Seeds() => [Sf3.Of(Sf3.Loud)];

    protected override SoundFontData Load(byte[] input)
    {
        // Otherwise nearly every change would stop at a page's checksum.
        byte[] resealed = [.. input];
        OggStream.Reseal(resealed);
        File.Delete(path);
        File.WriteAllBytes(path, resealed);
        return BankLoader.File(path, noCache, progress: null, CancellationToken.None);
    }
}
