namespace CasioEmu.FrontPanel;

internal enum TransportState
{
    Stopped,
    Playing,
    Paused,
}
