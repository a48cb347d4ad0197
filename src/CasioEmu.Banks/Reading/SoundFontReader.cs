using System.Buffers.Binary;
using CasioEmu.Banks.Format;
using Microsoft.Win32.SafeHandles;

namespace CasioEmu.Banks.Reading;

/// <summary>Reads an SF2 or SF3 file, repairing what it can. What it cannot is an <see cref="InvalidDataException"/>.</summary>
/// <remarks>
/// NAudio's reader does not serve: it copies all sample data into one array where this maps it, and it gives up on the
/// whole file at one bad index.
/// </remarks>
internal static class SoundFontReader
{
    private static ReadOnlySpan<byte> OggMark => "OggS"u8;

    public static SoundFontData Read(string path)
    {
        if (Directory.Exists(path))
        {
            throw new IOException($"{path}: a folder, not a SoundFont.");
        }

        SafeFileHandle handle = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        SoundFontData? data = null;
        try
        {
            return data = Read(new DiskFontFile(handle));
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
        catch (NotSupportedException error)
        {
            throw new IOException($"{path}: a SoundFont must be a regular file, not a pipe.", error);
        }
        finally
        {
            if (data is null)
            {
                handle.Dispose();
            }
        }
    }

    /// <summary>The result reads from the array, which must not change.</summary>
    public static SoundFontData Read(byte[] file) => Read(new MemoryFontFile(file));

    private static SoundFontData Read(FontFile file)
    {
        var log = new RepairLog();
        var index = new RiffIndex(file);
        Extent samples = index.Require("sdta/smpl");
        FontLayout parsed = new LayoutParser(file, index, log).Parse();
        FontLayout layout = new LayoutRepair(parsed, samples.Length, log).Repair();
        if (layout.Presets.Count == 0)
        {
            throw new InvalidDataException($"the SoundFont {(index.IsCutShort ? "is truncated, and " : "")}has no preset that can play.");
        }

        // Played as points, an Ogg stream would be noise at full scale.
        byte[] firstBytes = file.Read(samples with { Length = Math.Min(samples.Length, OggMark.Length) });
        if (OggMark.SequenceEqual(firstBytes) && !layout.Samples.Any(SampleRepair.IsCompressed))
        {
            throw new InvalidDataException("the SoundFont is damaged: its samples are compressed, but none is marked so.");
        }

        // SoundFont 2.04, 6.2: low bytes count only when there is one for each point, give or take the padding.
        long points = samples.Length / sizeof(short);
        Extent lowBytes = index.Find("sdta/sm24") is { } chunk && chunk.Length - points is 0 or 1
            ? chunk with { Length = points }
            : new Extent(0, 0);
        return new SoundFontData(file, VersionOf(file, index), layout, samples, lowBytes, log.ToWarnings());
    }

    private static Version VersionOf(FontFile file, RiffIndex index)
    {
        if (index.Find("INFO/ifil") is not { Length: 2 * sizeof(ushort) } chunk)
        {
            return new Version(2, 1);
        }

        ReadOnlySpan<byte> words = file.Read(chunk);
        return new Version(
            BinaryPrimitives.ReadUInt16LittleEndian(words), BinaryPrimitives.ReadUInt16LittleEndian(words[sizeof(ushort)..]));
    }
}
