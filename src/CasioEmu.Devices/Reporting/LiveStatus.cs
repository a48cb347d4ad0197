namespace CasioEmu.Devices.Reporting;

internal enum StatusKind
{
    /// <summary>Audio has started, or has changed its device or buffer.</summary>
    AudioStarted,

    /// <summary>The audio device has gone. The instrument runs on in silence until it is back.</summary>
    AudioLost,

    Note,
    Warning,
}

/// <summary>Something that happened to the devices, in one line fit to show.</summary>
internal readonly record struct LiveStatus(StatusKind Kind, string Text)
{
    public static LiveStatus Note(string text) => new(StatusKind.Note, text);

    public static LiveStatus Warning(string text) => new(StatusKind.Warning, text);
}
