using CasioEmu.Banks;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Storage;
using CasioEmu.Banks.Vorbis;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Fuzz.Targets;

/// <summary>An SF3 through the Ogg reader and the Vorbis decoder, and then like any other SoundFont.</summary>
internal sealed class CompressedFontTarget : SoundFontTarget
{
    private readonly string path = Path.Combine(Directory.CreateDirectory(Path.Combine("artifacts", "fuzz")).FullName, "input.sf3");
    private readonly BankCache noCache = new(folder: null);

    public override int MaxBytes => 16 * 1024;

    public override IEnumerable<byte[]> Seeds()
    {
        // Made by: sox -n -r 8000 -c 1 -C -1 sweep.ogg synth 0.15 sine 300-3000 gain -3
        using var ogg = new MemoryStream();
        typeof(CompressedFontTarget).Assembly.GetManifestResourceStream("sweep.ogg")!.CopyTo(ogg);
        var sample = new SampleHeader("sweep", 0, (int)ogg.Length, 100, 1000, 8000, 60, Type: SampleType.Mono | SampleType.Vorbis);
        ogg.SetLength(ogg.Length + (ogg.Length % sizeof(short)));
        var layout = new FontLayout(
            "seed",
            [new FontPreset("sweep", 0, 0, [ZoneBuilder.Empty.Instrument(0)])],
            [new FontInstrument("sweep", [ZoneBuilder.Instant.Looped().Sample(0)])],
            [sample]);
        (byte[] head, byte[] tail) = SoundFontWriter.Frame(layout, ogg.Length / sizeof(short));
        return [[.. head, .. ogg.ToArray(), .. tail]];
    }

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
