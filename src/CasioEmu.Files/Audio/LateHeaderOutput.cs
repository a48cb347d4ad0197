using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Files.Audio;

/// <summary>
/// Takes a file whose header is known only at its end. The first bytes written keep the header's place. A pipe cannot
/// go back to them, so its bytes wait in a temporary file, and it gets just what a file would.
/// </summary>
internal sealed class LateHeaderOutput(Stream destination) : IDisposable
{
    private readonly ScratchFile? scratch = destination.CanSeek ? null : new ScratchFile();
    private readonly long start = destination.CanSeek ? destination.Position : 0;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        if (scratch is null)
        {
            destination.Write(bytes);
        }
        else
        {
            scratch.Write(bytes);
        }
    }

    public void Finish(ReadOnlySpan<byte> header)
    {
        if (scratch is null)
        {
            long end = destination.Position;
            destination.Position = start;
            destination.Write(header);
            destination.Position = end;
            return;
        }

        destination.Write(header);
        scratch.Stream.Position = header.Length;
        scratch.Stream.CopyTo(destination);
    }

    public void Dispose() => scratch?.Dispose();
}
