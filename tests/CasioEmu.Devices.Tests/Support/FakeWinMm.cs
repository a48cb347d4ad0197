using System.Buffers.Binary;
using CasioEmu.Devices.WinMm;
using CasioEmu.Files.Text;

namespace CasioEmu.Devices.Tests.Support;

/// <summary>
/// WinMM as Microsoft documents it: a port takes one client, SysEx needs a queued buffer, and an input with queued buffers
/// will not close. As its bug reports tell, a handle answers MMSYSERR_NODRIVER for good once its device has been away.
/// </summary>
internal sealed unsafe class FakeWinMm(params string[] names) : IWinMm
{
    private readonly Lock gate = new();
    private readonly List<Handle> handles = [];
    private readonly List<string> sent = [];
    private long ticksAsleep;

    public TimeSpan TimeAsleep => new(Volatile.Read(ref ticksAsleep));

    public bool RefusesToStart { get; set; }

    /// <summary>What the outputs were sent, a message in hex each.</summary>
    public string[] Sent => Locked(() => sent.ToArray());

    public int OpenHandleCount => Locked(() => handles.Count(handle => !handle.IsClosed));

    public bool IsListenedTo(string name) => Locked(() => Listener(name) is not null);

    /// <summary>Out and in again between two looks at the list.</summary>
    public void Replug() => Locked(() => handles.TrueForAll(handle => handle.IsGone = true));

    /// <summary>The worst case: the handles carry nothing afterwards, yet report no error.</summary>
    public void Sleep() => Locked(() =>
    {
        handles.ForEach(handle => handle.IsDeaf = true);
        return Interlocked.Add(ref ticksAsleep, TimeSpan.TicksPerHour);
    });

    public void Play(string name, byte[] message) => Locked(() =>
    {
        byte[] packed = [.. message, 0, 0, 0];
        return Listener(name)?.Call(WinMmMessage.Data, BinaryPrimitives.ReadInt32LittleEndian(packed));
    });

    /// <summary>It is lost if no buffer is queued.</summary>
    public void PlaySysEx(string name, byte[] message, WinMmMessage kind = WinMmMessage.LongData) => Locked(() =>
    {
        for (int at = 0; at < message.Length && Listener(name) is { } input && input.Buffers.TryDequeue(out nint next);)
        {
            var buffer = (WinMmHeader*)next;
            buffer->Count = Math.Min(buffer->Capacity, message.Length - at);
            message.AsSpan(at, buffer->Count).CopyTo(new Span<byte>(buffer->Bytes, buffer->Capacity));
            at += buffer->Count;
            input.Call(kind, next);
        }

        return 0;
    });

    public int CountDevices(bool inputs) => names.Length;

    public ReadOnlySpan<char> NameOf(bool isInput, int index) => names[index];

    public WinMmResult InOpen(
        out nint handle, int index, delegate* unmanaged<nint, WinMmMessage, nint, nint, nint, void> callback, nint state) =>
        Open(new Handle(names[index], (nint)callback, state), out handle);

    public WinMmResult InPrepareHeader(nint handle, WinMmHeader* header) => With(handle, _ => WinMmResult.Success);

    public WinMmResult InAddBuffer(nint handle, WinMmHeader* header) => With(handle, input =>
    {
        input.Buffers.Enqueue((nint)header);
        return WinMmResult.Success;
    });

    public WinMmResult InStart(nint handle) =>
        With(handle, input => (input.IsStarted = !RefusesToStart) ? WinMmResult.Success : WinMmResult.NoDevice);

    public WinMmResult InReset(nint handle) => With(handle, input =>
    {
        while (input.Buffers.TryDequeue(out nint buffer))
        {
            ((WinMmHeader*)buffer)->Count = 0;
            input.Call(WinMmMessage.LongData, buffer);
        }

        return WinMmResult.Success;
    });

    public WinMmResult InUnprepareHeader(nint handle, WinMmHeader* header) =>
        With(handle, input => input.Buffers.Contains((nint)header) ? WinMmResult.StillPlaying : WinMmResult.Success);

    public WinMmResult InClose(nint handle) => Locked(() =>
    {
        Handle port = handles[(int)handle - 1];
        return (port.IsClosed = port.Buffers.Count == 0) ? WinMmResult.Success : WinMmResult.StillPlaying;
    });

    public WinMmResult OutOpen(out nint handle, int index) => Open(new Handle(names[index], 0, 0), out handle);

    public WinMmResult OutShortMsg(nint handle, int packed) => Take(handle, BitConverter.GetBytes(packed)[..3]);

    public WinMmResult OutPrepareHeader(nint handle, WinMmHeader* header) => With(handle, _ => WinMmResult.Success);

    public WinMmResult OutLongMsg(nint handle, WinMmHeader* header) =>
        Take(handle, new Span<byte>(header->Bytes, header->Capacity).ToArray());

    public WinMmResult OutUnprepareHeader(nint handle, WinMmHeader* header) => With(handle, _ => WinMmResult.Success);

    public WinMmResult OutClose(nint handle) => InClose(handle);

    private WinMmResult Take(nint handle, byte[] message) => With(handle, output =>
    {
        sent.AddRange(output.IsDeaf ? [] : [HexText.Format(message)]);
        return WinMmResult.Success;
    });

    private WinMmResult Open(Handle port, out nint handle)
    {
        lock (gate)
        {
            bool isTaken = handles.Exists(
                other => other is { IsClosed: false, IsGone: false } && (other.Name, other.IsInput) == (port.Name, port.IsInput));
            handles.AddRange(isTaken ? [] : [port]);
            handle = isTaken ? 0 : handles.Count;
            return isTaken ? WinMmResult.Allocated : WinMmResult.Success;
        }
    }

    private Handle? Listener(string name) =>
        handles.Find(handle => handle is { IsStarted: true, IsClosed: false, IsGone: false, IsDeaf: false } && handle.Name == name);

    private WinMmResult With(nint handle, Func<Handle, WinMmResult> call) => Locked(() => handles[(int)handle - 1] switch
    {
        { IsClosed: true } => WinMmResult.InvalidHandle,
        { IsGone: true } => WinMmResult.NoDriver,
        var port => call(port),
    });

    private T Locked<T>(Func<T> work)
    {
        lock (gate)
        {
            return work();
        }
    }

    private sealed class Handle(string name, nint callback, nint state)
    {
        public string Name => name;

        public bool IsInput => callback != 0;

        public Queue<nint> Buffers { get; } = new();

        public bool IsStarted { get; set; }

        public bool IsClosed { get; set; }

        public bool IsGone { get; set; }

        public bool IsDeaf { get; set; }

        public bool Call(WinMmMessage message, nint data)
        {
            ((delegate* unmanaged<nint, WinMmMessage, nint, nint, nint, void>)callback)(1, message, state, data, 0);
            return true;
        }
    }
}
