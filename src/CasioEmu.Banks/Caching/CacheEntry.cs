using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using CasioEmu.Banks.Reading;
using CasioEmu.Files.SafeWriting;
using Microsoft.Win32.SafeHandles;

namespace CasioEmu.Banks.Caching;

/// <summary>A cached SF2, and beside it a seal: a line with the file's checksum, then the warnings from its build.</summary>
internal sealed class CacheEntry(string folder, string name)
{
    private const string SealSuffix = ".casioemu-seal";
    private const int ChunkBytes = 1 << 18;

    private static readonly TimeSpan KeptUnused = TimeSpan.FromDays(60);

    public string BankPath { get; } = Path.Join(folder, name + ".sf2");

    private string SealPath => Path.Join(folder, name + SealSuffix);

    /// <summary>Deletes the banks that nothing has opened for a long time, such as those of older versions.</summary>
    public static void DeleteUnused(string folder)
    {
        FileInfo[] seals = new DirectoryInfo(folder).GetFiles("*" + SealSuffix);
        foreach (FileInfo seal in seals.Where(file => DateTime.UtcNow - file.LastWriteTimeUtc > KeptUnused))
        {
            FileFailure.Ignore(() =>
            {
                File.Delete(new CacheEntry(folder, seal.Name[..^SealSuffix.Length]).BankPath);
                seal.Delete();
            });
        }
    }

    /// <summary>Null unless the bank is there, with every byte as it was written.</summary>
    public SoundFontData? TryOpen()
    {
        try
        {
            string[] seal = File.Exists(SealPath) ? File.ReadAllLines(SealPath) : [];
            if (seal is not [string checksum, .. string[] warnings] || checksum != Checksum())
            {
                return null;
            }

            FileFailure.Ignore(() => File.SetLastWriteTimeUtc(SealPath, DateTime.UtcNow));
            return SoundFontReader.Read(BankPath).WithWarnings(warnings);
        }
        catch (Exception error) when (FileFailure.Is(error) || error is InvalidDataException)
        {
            return null;
        }
    }

    /// <summary>Marks the bank as complete.</summary>
    public void Seal(IEnumerable<string> warnings)
    {
        IEnumerable<string> lines = warnings.Select(warning => warning.ReplaceLineEndings(" ")).Prepend(Checksum());
        AtomicFile.WriteAllBytes(SealPath, Encoding.UTF8.GetBytes(string.Join('\n', lines)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint Crc(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            crc = BitOperations.Crc32C(crc, word);
        }

        foreach (byte rest in bytes[^(bytes.Length % sizeof(ulong))..])
        {
            crc = BitOperations.Crc32C(crc, rest);
        }

        return crc;
    }

    /// <summary>The processor's own CRC, on all cores, is fast enough to check hundreds of megabytes at every start.</summary>
    private string Checksum()
    {
        using SafeFileHandle file = File.OpenHandle(BankPath, share: FileShare.Read | FileShare.Delete);
        long length = RandomAccess.GetLength(file);
        uint[] chunks = new uint[(length + ChunkBytes - 1) / ChunkBytes];
        Parallel.For(0, chunks.Length, i => FileFailure.Ignore(() =>
        {
            byte[] buffer = ArrayPool<byte>.Shared.Rent(ChunkBytes);
            chunks[i] = Crc(buffer.AsSpan(0, RandomAccess.Read(file, buffer.AsSpan(0, ChunkBytes), (long)i * ChunkBytes)));
            ArrayPool<byte>.Shared.Return(buffer);
        }));
        return string.Create(CultureInfo.InvariantCulture, $"{length} {Crc(MemoryMarshal.AsBytes(chunks.AsSpan())):x8}");
    }
}
