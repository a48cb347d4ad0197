namespace CasioEmu.Codecs.Tests.Support;

/// <summary>A stream that cannot seek, and that fails once it has taken so many bytes.</summary>
internal sealed class Pipe(long capacity = long.MaxValue, bool canSeek = false) : MemoryStream
{
    public const string Failure = "No room is left.";

    public override bool CanSeek => canSeek;

    public override long Position
    {
        get => canSeek ? base.Position : throw new NotSupportedException();
        set => base.Position = canSeek ? value : throw new NotSupportedException();
    }

    /// <summary>MemoryStream sends a subclass's spans here too.</summary>
    public override void Write(byte[] buffer, int offset, int count)
    {
        if (base.Position + count > capacity)
        {
            throw new IOException(Failure);
        }

        base.Write(buffer, offset, count);
    }
}
