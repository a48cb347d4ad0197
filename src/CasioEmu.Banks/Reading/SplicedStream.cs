using CasioEmu.Banks.Memory;

namespace CasioEmu.Banks.Reading;

/// <summary>A read-only stream of a head, a run of a file, and a tail. A read is short only at the stream's end.</summary>
internal sealed class SplicedStream(byte[] head, FontFile file, Extent middle, byte[] tail) : Stream
{
    private readonly (FontFile File, Extent Extent)[] pieces =
        [(new MemoryFontFile(head), new Extent(0, head.Length)), (file, middle), (new MemoryFontFile(tail), new Extent(0, tail.Length))];

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => head.Length + middle.Length + tail.Length;

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        // MeltySynth reads all its samples in one call, and page faults are most of what that costs.
        LargePages.SuggestFor(buffer);
        int done = 0;
        long pieceStart = 0;
        foreach ((FontFile source, Extent extent) in pieces)
        {
            long skipped = Position - pieceStart;
            int count = (int)Math.Clamp(extent.Length - skipped, 0, buffer.Length - done);
            if (count > 0)
            {
                source.Read(extent.Offset + skipped, buffer.Slice(done, count));
                done += count;
                Position += count;
            }

            pieceStart += extent.Length;
        }

        return done;
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + origin switch { SeekOrigin.Current => Position, SeekOrigin.End => Length, _ => 0 };

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
