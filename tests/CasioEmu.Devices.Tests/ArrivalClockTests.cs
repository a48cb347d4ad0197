using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.Tests;

/// <summary>A simulated device calls back, and a message arrives at some moment between every two callbacks.</summary>
public sealed class ArrivalClockTests
{
    private const int Rate = 48000;
    private const long TicksPerSecond = 1_000_000_000;

    [Theory]
    [InlineData(64)]
    [InlineData(256)]
    [InlineData(4096)]
    public void The_delay_is_one_buffer_and_half_a_millisecond_whatever_the_buffer(int frames) =>
        Assert.All(Delays(frames, 5), heard => Assert.InRange(heard.DelayFrames, frames + 22, frames + 25));

    [Theory]
    [InlineData(-200)]
    [InlineData(200)]
    public void The_delay_holds_to_a_frame_on_a_device_whose_clock_drifts(double partsPerMillion)
    {
        // Unfollowed, ten minutes of this drift would come to 5,760 frames.
        var delays = Delays(256, 600, partsPerMillion);
        Assert.InRange(Spread(delays.Where(heard => heard.Seconds > 20)), 0, 1);
        Assert.InRange(Spread(delays), 0, 16);
    }

    [Fact]
    public void Callbacks_that_come_late_at_random_do_not_move_the_notes()
    {
        var random = new Random(1);
        var delays = Delays(256, 60, 50, _ => 0.004 * Math.Pow(random.NextDouble(), 3));
        Assert.InRange(Spread(delays.Where(heard => heard.Seconds > 20)), 0, 1);
    }

    [Fact]
    public void Callbacks_that_come_in_bursts_keep_the_rhythm()
    {
        // A sound server with a large buffer asks for four small ones at once.
        var delays = Delays(256, 20, lateSeconds: callback => (3 - (callback % 4)) * 256.0 / Rate);
        Assert.InRange(Spread(delays.Where(heard => heard.Seconds > 1)), 0, 1);
    }

    [Fact]
    public void After_a_dropout_the_delay_is_back_within_a_second()
    {
        var delays = Delays(256, 10, lateSeconds: callback => callback < 1000 ? 0 : 0.2, losesTime: true);
        Assert.All(
            delays.Where(heard => heard.Seconds > (1000 * 256.0 / Rate) + 0.2 + 1), heard => Assert.InRange(heard.DelayFrames, 278, 281));
    }

    private static double Spread(IEnumerable<(double Seconds, double DelayFrames)> delays) =>
        delays.Max(heard => heard.DelayFrames) - delays.Min(heard => heard.DelayFrames);

    /// <summary>From each arrival to the moment at which the device plays its frame.</summary>
    private static List<(double Seconds, double DelayFrames)> Delays(
        int frames, double seconds, double partsPerMillion = 0, Func<int, double>? lateSeconds = null, bool losesTime = false)
    {
        double deviceRate = Rate * (1 + (partsPerMillion / 1e6));
        var clock = new ArrivalClock(Rate, TicksPerSecond);
        var random = new Random(2);
        var waiting = new Queue<double>();
        var delays = new List<(double, double)>();
        double previous = 0;
        for (int callback = 0; callback < seconds * Rate / frames; callback++)
        {
            double late = lateSeconds?.Invoke(callback) ?? 0;
            double now = ((double)callback * frames / deviceRate) + late;
            if (callback > 0)
            {
                waiting.Enqueue(previous + (random.NextDouble() * (now - previous)));
            }

            clock.Advance((long)(now * TicksPerSecond), frames);
            while (waiting.TryPeek(out double arrival) && clock.FrameOf((long)(arrival * TicksPerSecond)) is var due && due < frames)
            {
                double sounds = ((((double)callback * frames) + Math.Max(due, 0)) / deviceRate) + (losesTime ? late : 0);
                delays.Add((arrival, (sounds - waiting.Dequeue()) * Rate));
            }

            previous = now;
        }

        return delays;
    }
}
