namespace CasioEmu.Devices.Jack;

/// <summary>What a <see cref="JackClient"/> calls back. No method may throw.</summary>
internal interface IJackListener
{
    /// <summary>On JACK's real-time thread.</summary>
    void Process(int frames);

    /// <summary>Before the first <see cref="Process"/> of that size. It may allocate.</summary>
    void BufferSizeChanged(int frames)
    {
    }

    /// <summary>A port or a connection has come or gone.</summary>
    void GraphChanged()
    {
    }

    void PortAdded(string name)
    {
    }

    /// <summary>An input port, ours or not, has lost one of its sources.</summary>
    void Disconnected(nint inputPort)
    {
    }
}
