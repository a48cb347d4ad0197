namespace CasioEmu.FrontPanel;

internal enum RecorderState
{
    Idle,

    /// <summary>The first key or pedal starts the recording.</summary>
    Armed,
    Recording,
    Playing,
}
