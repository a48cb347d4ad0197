namespace CasioEmu.Codecs.Tests;

public sealed class NormalizerTests
{
    [Theory]
    [InlineData(0, 0.001f)]
    [InlineData(20_001, -0.5f)]
    [InlineData(40_005, 3f)]
    public void The_peak_lands_at_minus_1_dBFS_wherever_it_is_and_all_else_keeps_its_share(int at, float peak)
    {
        float[] audio = Signals.Noise(20_003, Math.Abs(peak) / 2);
        audio[at] = peak;

        float[] result = Normalized(audio);

        Assert.Equal(-1, Recording.FromInterleaved(result, 48_000).PeakDecibels(), 0.0001);
        float[] expected = [.. audio.Select(sample => sample * 0.891251f / Math.Abs(peak))];
        Assert.InRange(Signals.DecibelsOfLikeness(expected, result), 110, 400);
        Normalizer.Apply(audio);
        Assert.Equal(audio, result);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5000)]
    public void Silence_stays_silence(int samples) => Assert.Equal(new float[samples], Normalized(new float[samples]));

    [Fact]
    public void Cancelling_stops_the_second_pass()
    {
        using var normalizer = new Normalizer();
        using var cancellation = new CancellationTokenSource();
        normalizer.Add(Signals.Noise(100_000));
        int blocks = 0;

        Assert.Throws<OperationCanceledException>(() => normalizer.CopyTo(
            _ =>
            {
                blocks++;
                cancellation.Cancel();
            },
            cancellation.Token));
        Assert.Equal(1, blocks);
    }

    private static float[] Normalized(float[] audio)
    {
        using var normalizer = new Normalizer();
        foreach (float[] block in audio.Chunk(1006))
        {
            normalizer.Add(block);
        }

        List<float> result = [];
        normalizer.CopyTo(block => result.AddRange(block), TestContext.Current.CancellationToken);
        return [.. result];
    }
}
