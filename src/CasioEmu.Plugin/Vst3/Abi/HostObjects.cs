namespace CasioEmu.Plugin.Vst3.Abi;

// The host's objects. Each is a pointer to a pointer to its table of methods, in which FUnknown has the first three places.

/// <summary>IEventList.</summary>
internal readonly unsafe struct EventList(void*** self)
{
    public int Count => self == null ? 0 : ((delegate* unmanaged<void*, int>)(*self)[3])(self);

    public bool TryGet(int index, BusEvent* result) =>
        ((delegate* unmanaged<void*, int, BusEvent*, int>)(*self)[4])(self, index, result) == TResult.Ok;

    public void Add(BusEvent added)
    {
        if (self != null)
        {
            ((delegate* unmanaged<void*, BusEvent*, int>)(*self)[5])(self, &added);
        }
    }
}

/// <summary>IParameterChanges.</summary>
internal readonly unsafe struct ParameterChanges(void*** self)
{
    public int Count => self == null ? 0 : ((delegate* unmanaged<void*, int>)(*self)[3])(self);

    public PointQueue this[int index] => new(((delegate* unmanaged<void*, int, void***>)(*self)[4])(self, index));

    public bool TryAdd(uint id, double value)
    {
        int index;
        return self != null
            && new PointQueue(((delegate* unmanaged<void*, uint*, int*, void***>)(*self)[5])(self, &id, &index)).TryAdd(value);
    }
}

/// <summary>IParamValueQueue: one parameter's values in a block.</summary>
internal readonly unsafe struct PointQueue(void*** self)
{
    public uint Id => ((delegate* unmanaged<void*, uint>)(*self)[3])(self);

    public int Count => self == null ? 0 : ((delegate* unmanaged<void*, int>)(*self)[4])(self);

    public bool TryGet(int index, int* frame, double* value) =>
        ((delegate* unmanaged<void*, int, int*, double*, int>)(*self)[5])(self, index, frame, value) == TResult.Ok;

    /// <summary>On the block's first frame.</summary>
    public bool TryAdd(double value)
    {
        int index;
        return self != null && ((delegate* unmanaged<void*, int, double, int*, int>)(*self)[6])(self, 0, value, &index) == TResult.Ok;
    }
}

/// <summary>IBStream.</summary>
internal readonly unsafe struct HostStream(void*** self)
{
    private const int ReadMethod = 3;
    private const int WriteMethod = 4;

    /// <summary>Stops soon after <paramref name="maxBytes"/>.</summary>
    public byte[] ReadToEnd(int maxBytes)
    {
        using var all = new MemoryStream();
        Span<byte> chunk = stackalloc byte[4096];
        while (all.Length <= maxBytes && Transfer(ReadMethod, chunk) is > 0 and int count)
        {
            all.Write(chunk[..count]);
        }

        return all.ToArray();
    }

    public bool TryWrite(Span<byte> bytes)
    {
        while (!bytes.IsEmpty && Transfer(WriteMethod, bytes) is > 0 and int count)
        {
            bytes = bytes[count..];
        }

        return bytes.IsEmpty;
    }

    /// <returns>The bytes moved. The result is passed over, since some hosts call a short read a failure.</returns>
    private int Transfer(int method, Span<byte> bytes)
    {
        ArgumentNullException.ThrowIfNull(self);
        int count = 0;
        fixed (byte* start = bytes)
        {
            ((delegate* unmanaged<void*, byte*, int, int*, int>)(*self)[method])(self, start, bytes.Length, &count);
        }

        return count;
    }
}
