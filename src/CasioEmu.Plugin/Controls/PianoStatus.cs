namespace CasioEmu.Plugin.Controls;

/// <summary>What the read-only parameter tells the user, since the plug-in has no window to say it in.</summary>
internal enum PianoStatus
{
    Loading,
    Ready,
    SamplesMissing,
    SamplesDamaged,
    NotOnThisModel,
    Stopped,
}

internal static class StatusControl
{
    /// <summary>Its steps are the values of <see cref="PianoStatus"/>.</summary>
    public static HostControl Row { get; } = new(
        Id: 1000,
        "status",
        "Status",
        [
            "Loading the samples",
            "Ready",
            "Samples missing: builtin plays",
            "Samples damaged: builtin plays",
            "This model lacks a chosen setting",
            "Stopped by a fault: switch off and on",
        ],
        (int)PianoStatus.Loading);
}
