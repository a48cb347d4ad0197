using CasioEmu.Timing;
using CasioEmu.WorkArea;

namespace CasioEmu.Players;

/// <summary>A song borrows the tuning, volume and hall, which the keyboard shares. This gives them back.</summary>
internal sealed class BorrowedSettings(Clock clock, Settings settings) : ITimed
{
    /// <summary>A song that has faded out by Master Volume must not come back as its last notes die away.</summary>
    private const double TailSeconds = 2;

    private bool isChanged;

    public long DueFrame { get; private set; } = Clock.Never;

    /// <summary>The song has sent something that may have changed a setting.</summary>
    public void Touch() => isChanged = true;

    /// <param name="followsPanel">The panel's tone and hall count as chosen, until the song has stopped.</param>
    public void Begin(bool followsPanel)
    {
        DueFrame = Clock.Never;
        settings.ChoosePanel(followsPanel);
    }

    /// <summary>Undoes what the song has changed. Until it has changed anything, what MIDI IN has set stays.</summary>
    public void GiveBack()
    {
        if (isChanged)
        {
            isChanged = false;
            settings.ReturnToPanel();
        }
    }

    public void EndAfterTail() => DueFrame = clock.Now + clock.FramesIn(TailSeconds);

    /// <summary>The player cannot wait for the tail.</summary>
    public void KeyStruck()
    {
        if (DueFrame != Clock.Never)
        {
            Run();
        }
    }

    /// <summary>The other instrument's settings have come along, with what its song had changed.</summary>
    public void CopyFrom(BorrowedSettings other) => isChanged = other.isChanged;

    public void Run()
    {
        Begin(followsPanel: false);
        GiveBack();
    }
}
