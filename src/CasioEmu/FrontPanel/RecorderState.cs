namespace CasioEmu.FrontPanel;

internal enum RecorderState
{
    Idle,

    /// <summary>The first key or pedal starts the recording.</summary>
    Armed,
    Recording,
    Playing,

    /// <summary>A take that is in no track plays.</summary>
    Auditioning,
}
