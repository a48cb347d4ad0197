namespace CasioEmu.Sound.Notes;

/// <summary>A source with no sound for any note.</summary>
internal sealed class SilentSource : INoteSource
{
    public NoteShape Start(int slot, in NoteRequest request) => default;

    public void Release(int slot, bool keepLevel)
    {
    }

    public void Render(Span<NoteJob> jobs, NoteBuffers buffers)
    {
    }
}
