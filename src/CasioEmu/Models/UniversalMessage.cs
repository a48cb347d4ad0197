namespace CasioEmu.Models;

/// <summary>The universal messages that any of the manuals lists (Celviano 10.1 and 10.2, CDP 13).</summary>
internal enum UniversalMessage
{
    MasterVolume,
    MasterFineTuning,
    MasterCoarseTuning,
    ReverbType,
    ReverbTime,
    ChorusType,
    ModulationRate,
    ModulationDepth,
    SendToReverb,
    GmSystemOn,
    GmSystemOff,
    Gm2SystemOn,
}
