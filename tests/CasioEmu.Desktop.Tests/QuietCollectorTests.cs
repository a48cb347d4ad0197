namespace CasioEmu.Desktop.Tests;

public sealed class QuietCollectorTests
{
    [Fact]
    public void Garbage_is_collected_only_once_the_piano_has_been_silent_for_a_while()
    {
        var collector = new QuietCollector();
        collector.Renew();
        int before = GC.CollectionCount(0);
        for (int refresh = 0; refresh < 6000; refresh++)
        {
            GC.KeepAlive(new byte[10_000]);
            collector.Tick(isQuiet: refresh % 100 >= 90);
        }

        Assert.Equal(before, GC.CollectionCount(0));
        for (int refresh = 0; refresh < 100; refresh++)
        {
            collector.Tick(isQuiet: true);
        }

        Assert.Equal(before + 1, GC.CollectionCount(0));
        GC.EndNoGCRegion();
    }
}
