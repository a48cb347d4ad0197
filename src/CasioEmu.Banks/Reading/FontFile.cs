using System.Buffers;
using System.IO.MemoryMappedFiles;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CasioEmu.Banks.Reading;

/// <summary>A run of bytes in a <see cref="FontFile"/>.</summary>
internal sealed record Extent(long Offset, long Length)
{
    public long End => Offset + Length;
}

/// <summary>The bytes of a SoundFont, on disk or in memory. Any thread may read them.</summary>
internal abstract class FontFile
{
    public abstract long Length { get; }

    /// <summary>Fills the whole buffer.</summary>
    public abstract void Read(long offset, Span<byte> buffer);

    /// <summary>A view that copies nothing.</summary>
    public abstract ReadOnlyMemory<T> View<T>(Extent extent)
        where T : unmanaged;

    public byte[] Read(Extent extent)
    {
        byte[] bytes = new byte[extent.Length];
        Read(extent.Offset, bytes);
        return bytes;
    }
}

/// <summary>Holds its handle, so a file that is renamed or replaced later still reads as it did.</summary>
internal sealed class DiskFontFile(SafeFileHandle handle) : FontFile
{
    public override long Length { get; } = RandomAccess.GetLength(handle);

    public override void Read(long offset, Span<byte> buffer)
    {
        for (int done = 0; done < buffer.Length;)
        {
            int count = RandomAccess.Read(handle, buffer[done..], offset + done);
            done += count > 0 ? count : throw new IOException("The SoundFont became shorter while it was being read.");
        }
    }

    public override unsafe ReadOnlyMemory<T> View<T>(Extent extent)
    {
        if (extent.Length < sizeof(T))
        {
            return default;
        }

        using var map = MemoryMappedFile.CreateFromFile(
            handle, mapName: null, capacity: 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
        var view = map.CreateViewAccessor(extent.Offset, extent.Length, MemoryMappedFileAccess.Read);

        // The pointer is never released: a span cannot keep a mapping alive, and the system reclaims unused pages anyway.
        byte* address = null;
        view.SafeMemoryMappedViewHandle.AcquirePointer(ref address);
        return new FixedMemory<T>(address + view.PointerOffset, (int)(extent.Length / sizeof(T))).Memory;
    }

    private sealed unsafe class FixedMemory<T>(void* address, int length) : MemoryManager<T>
        where T : unmanaged
    {
        public override Span<T> GetSpan() => new(address, length);

        public override MemoryHandle Pin(int elementIndex = 0) => new((T*)address + elementIndex);

        public override void Unpin()
        {
        }

        protected override void Dispose(bool disposing)
        {
        }
    }
}

internal sealed class MemoryFontFile(byte[] bytes) : FontFile
{
    public override long Length => bytes.Length;

    public override void Read(long offset, Span<byte> buffer) => bytes.AsSpan((int)offset, buffer.Length).CopyTo(buffer);

    public override ReadOnlyMemory<T> View<T>(Extent extent) =>
        new CastMemory<T>(bytes.AsMemory((int)extent.Offset, (int)extent.Length)).Memory;

    private sealed class CastMemory<T>(Memory<byte> source) : MemoryManager<T>
        where T : unmanaged
    {
        public override Span<T> GetSpan() => MemoryMarshal.Cast<byte, T>(source.Span);

        public override unsafe MemoryHandle Pin(int elementIndex = 0) => source[(elementIndex * sizeof(T))..].Pin();

        // The handle from Pin belongs to the source and unpins it.
        public override void Unpin()
        {
        }

        protected override void Dispose(bool disposing)
        {
        }
    }
}
