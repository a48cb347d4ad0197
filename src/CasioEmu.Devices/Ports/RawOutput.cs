using System.Diagnostics;
using CasioEmu.Devices.Reporting;
using CasioEmu.Midi;

namespace CasioEmu.Devices.Ports;

/// <summary>Writes MIDI bytes to a device file or a pipe, or to the end of a plain file. One that fails is opened again.</summary>
internal sealed class RawOutput(string path, Action<LiveStatus> report) : IMidiSink, IDisposable
{
    private Task<Stream>? opening = RawFile.BeginOpen(() => Open(path, FileMode.OpenOrCreate));
    private Stream? stream;
    private long? failedAt;

    public void Receive(ReadOnlySpan<byte> message)
    {
        if (failedAt is long time && Stopwatch.GetElapsedTime(time) < RawFile.RetryInterval)
        {
            return;
        }

        try
        {
            // Only the first opening may create the file: an unplugged device must not come back as a plain one.
            stream ??= Interlocked.Exchange(ref opening, null)?.GetAwaiter().GetResult() ?? Open(path, FileMode.Open);
            stream.Write(message);
            failedAt = null;
        }
        catch (Exception error) when (RawFile.IsFault(error))
        {
            if (failedAt is null)
            {
                report(LiveStatus.Warning($"Cannot write MIDI to '{path}': {error.Message}"));
            }

            failedAt = Stopwatch.GetTimestamp();
            stream?.Dispose();
            stream = null;
        }
    }

    public void Dispose()
    {
        stream?.Dispose();
        opening?.ContinueWith(late => late.Result.Dispose(), default, TaskContinuationOptions.OnlyOnRanToCompletion, TaskScheduler.Default);
    }

    private static Stream Open(string path, FileMode mode)
    {
        Stream opened = RawFile.Open(path, mode, FileAccess.Write);
        if (opened.CanSeek)
        {
            opened.Seek(0, SeekOrigin.End);
        }

        return opened;
    }
}
