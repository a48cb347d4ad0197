namespace CasioEmu.Midi.Files;

internal enum MetaType
{
    Text = 0x01,
    TrackName = 0x03,
    DeviceName = 0x09,
    Port = 0x21,
    EndOfTrack = 0x2F,
    Tempo = 0x51,
    TimeSignature = 0x58,
}

internal enum TrackState
{
    Reading,
    Ended,
    NoEndOfTrack,
    Truncated,
    Damaged,
}

/// <summary>Steps through the events of one track, up to its end or to the first event that cannot be read.</summary>
internal ref struct TrackReader(ReadOnlySpan<byte> track)
{
    public const byte MetaStatus = 0xFF;

    private const int MaxQuantityBytes = 4;

    private readonly ReadOnlySpan<byte> track = track;
    private byte runningStatus;

    public TrackState State { get; private set; }

    /// <summary>How many of the track's bytes have been read.</summary>
    public int Position { get; private set; }

    public long Tick { get; private set; }

    /// <summary>A message's status byte; F0H or F7H for a packet of raw bytes; or <see cref="MetaStatus"/>.</summary>
    public byte Status { get; private set; }

    public MetaType Meta { get; private set; }

    /// <summary>The event without its status, type and length.</summary>
    public ReadOnlySpan<byte> Data { get; private set; }

    public bool MoveNext()
    {
        if (State != TrackState.Reading)
        {
            return false;
        }

        if (Position == track.Length)
        {
            return Stop(TrackState.NoEndOfTrack);
        }

        if (!TryReadQuantity(out int delta) || !TryReadStatus() || !TryReadData())
        {
            return false;
        }

        Tick += delta;
        return Status != MetaStatus || Meta != MetaType.EndOfTrack || Stop(TrackState.Ended);
    }

    private bool TryReadStatus()
    {
        if (Position == track.Length)
        {
            return Stop(TrackState.Truncated);
        }

        if (!Wire.IsStatus(track[Position]))
        {
            Status = runningStatus;
            return runningStatus != 0 || Stop(TrackState.Damaged);
        }

        // The standard has meta and SysEx events cancel running status, but real files rely on it across both.
        Status = track[Position++];
        runningStatus = Wire.IsChannelStatus(Status) ? Status : runningStatus;
        return true;
    }

    private bool TryReadData()
    {
        if (Status == MetaStatus)
        {
            if (!TryTake(1))
            {
                return false;
            }

            Meta = (MetaType)Data[0];
        }

        return Status is MetaStatus or Wire.SysExStart or Wire.SysExEnd
            ? TryReadQuantity(out int length) && TryTake(length)
            : TryTake(Wire.LengthOf(Status) - 1);
    }

    private bool TryReadQuantity(out int value)
    {
        value = 0;
        for (int i = 0; i < MaxQuantityBytes; i++)
        {
            if (Position == track.Length)
            {
                return Stop(TrackState.Truncated);
            }

            byte next = track[Position++];
            value = (value << 7) | (next & Wire.MaxData);
            if (next <= Wire.MaxData)
            {
                return true;
            }
        }

        return Stop(TrackState.Damaged);
    }

    private bool TryTake(int length)
    {
        if (length > track.Length - Position)
        {
            return Stop(TrackState.Truncated);
        }

        Data = track.Slice(Position, length);
        Position += length;
        return true;
    }

    private bool Stop(TrackState state)
    {
        State = state;
        return false;
    }
}
