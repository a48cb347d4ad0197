using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;

namespace CasioEmu.Devices.Ports;

/// <summary>
/// Reads MIDI bytes on a thread of its own. A device that goes, or a pipe whose writer leaves, counts as unplugged and is
/// opened again. Standard input and a plain file end for good.
/// </summary>
internal sealed class RawInput : IDisposable
{
    private const int ReadBytes = 1024;

    private readonly string path;
    private readonly InputLine line;
    private readonly Action<LiveStatus> report;

    // A blocked read cannot be cancelled, so the thread may outlive this object. It must not feed the line then.
    private readonly Lock feeding = new();
    private readonly byte[] buffer = new byte[ReadBytes];
    private volatile bool isClosed;
    private volatile bool hasEnded;
    private bool isLost;

    public RawInput(string path, InputLine line, Action<LiveStatus> report)
    {
        (this.path, this.line, this.report) = (path, line, report);
        Task<Stream> first = RawFile.BeginOpen(Open);
        new Thread(() => Run(first)) { IsBackground = true, Name = "Raw MIDI in", Priority = ThreadPriority.AboveNormal }.Start();
    }

    /// <summary>Nothing more can come, and all that came has been played.</summary>
    public bool HasEnded => hasEnded && line.IsDrained;

    public void Dispose()
    {
        isClosed = true;
        feeding.EnterScope().Dispose();
    }

    private Stream Open() =>
        path == RawSystem.StandardInput ? Console.OpenStandardInput() : RawFile.Open(path, FileMode.Open, FileAccess.Read);

    private void Run(Task<Stream> first)
    {
        for (Func<Stream> open = first.GetAwaiter().GetResult; !isClosed; open = Open)
        {
            bool isLast = path == RawSystem.StandardInput;
            long total = 0;
            try
            {
                using Stream stream = open();
                isLast |= stream.CanSeek;
                ReportLoss(null);
                for (int count; !isClosed && (count = stream.Read(buffer)) > 0; total += count)
                {
                    Feed(buffer.AsSpan(0, count));
                }
            }
            catch (Exception error) when (RawFile.IsFault(error))
            {
                ReportLoss(error);
            }

            Feed([]);
            if (isLast)
            {
                hasEnded = true;
                return;
            }

            // A pipe's next writer may be waiting already.
            Thread.Sleep(total > 0 ? TimeSpan.Zero : RawFile.RetryInterval);
        }
    }

    /// <summary>No bytes mean that the source has gone.</summary>
    private void Feed(ReadOnlySpan<byte> bytes)
    {
        lock (feeding)
        {
            // Unlike a port, a pipe can be kept waiting, so a flood loses nothing.
            while (!isClosed && !line.HasRoomFor(bytes.Length))
            {
                Thread.Sleep(1);
            }

            if (!isClosed && bytes.IsEmpty)
            {
                line.Unplug();
            }
            else if (!isClosed)
            {
                line.Feed(bytes);
            }
        }
    }

    private void ReportLoss(Exception? error)
    {
        if (isLost != (error is not null) && !isClosed)
        {
            isLost = !isLost;
            report(isLost
                ? LiveStatus.Warning($"MIDI input '{path}' has gone; its notes are released.")
                : LiveStatus.Note($"MIDI in: {path}"));
        }
    }
}
