using System.Collections.Concurrent;
using System.Diagnostics;

namespace CasioEmu.Devices;

/// <summary>
/// The one thread that opens, watches and closes devices. Callers never block on a driver, COM objects stay out of the
/// window's apartment, and CoreMIDI finds the run loop that it tells of new devices.
/// </summary>
internal sealed class ControlThread : IDisposable
{
    public const int TicksPerSecond = 10;

    private static readonly TimeSpan TickInterval = TimeSpan.FromSeconds(1.0 / TicksPerSecond);

    private readonly ConcurrentQueue<Task> jobs = new();
    private readonly AutoResetEvent wake = new(false);
    private readonly Lock posting = new();
    private readonly Thread thread;
    private volatile bool isStopping;

    public ControlThread(Action tick)
    {
        thread = new Thread(() => Run(tick)) { IsBackground = true, Name = "Devices" };
        thread.Start();
    }

    /// <summary>Runs the job after those posted before it. Once the thread is stopping, the task is cancelled instead.</summary>
    public Task<T> Post<T>(Func<T> job)
    {
        lock (posting)
        {
            if (isStopping)
            {
                return Task.FromCanceled<T>(new CancellationToken(canceled: true));
            }

            var task = new Task<T>(job, TaskCreationOptions.RunContinuationsAsynchronously);
            jobs.Enqueue(task);
            wake.Set();
            return task;
        }
    }

    public Task Post(Action job) => Post(() =>
    {
        job();
        return true;
    });

    /// <summary>Waits for the jobs that have been posted.</summary>
    public void Dispose()
    {
        lock (posting)
        {
            if (isStopping)
            {
                return;
            }

            isStopping = true;
            wake.Set();
        }

        thread.Join();
        wake.Dispose();
    }

    private void Run(Action tick)
    {
        long lastTick = Stopwatch.GetTimestamp();
        for (bool isLast = false; !isLast;)
        {
            wake.WaitOne(TickInterval);
            isLast = isStopping;
            while (jobs.TryDequeue(out Task? job))
            {
                job.RunSynchronously(TaskScheduler.Default);
            }

            if (!isStopping && Stopwatch.GetElapsedTime(lastTick) >= 0.9 * TickInterval)
            {
                lastTick = Stopwatch.GetTimestamp();
                tick();
            }
        }
    }
}
