namespace CasioEmu.FrontPanel;

/// <summary>The tag of an entry in the queue of what the recorder takes down.</summary>
internal enum TakeEntry
{
    /// <summary>Its one byte is the track, from 0.</summary>
    Started,

    /// <summary>A channel message whose channel is its zone.</summary>
    Message,
    Stopped,
}
