using CasioEmu.Banks.Caching;
using CasioEmu.Banks.Progress;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Writing;
using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Banks.Tests.Storage;

public sealed class BankCacheTests : IDisposable
{
    private const int Samples = 8;

    private readonly TemporaryFolder folder = new();
    private int builds;

    private string BankPath => folder.File("bank.sf2");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Only_the_first_start_builds_and_shows_progress()
    {
        (ProgressLog first, ProgressLog second) = (new(), new());

        AssertWhole(Open(first));
        AssertWhole(Open(second));

        Assert.Equal(1, builds);
        Assert.Equal(first.Values.Order(), first.Values);
        Assert.Equal((0, 1), (first.Values[0], first.Values[^1]));
        Assert.Empty(second.Values);
    }

    [Theory]
    [InlineData("one bit")]
    [InlineData("cut short")]
    [InlineData("emptied")]
    [InlineData("deleted")]
    [InlineData("seal garbled")]
    [InlineData("seal deleted")]
    public void A_damaged_cache_is_built_again(string damage)
    {
        Open();
        byte[] bank = File.ReadAllBytes(BankPath);
        bank[bank.Length / 2] ^= 1;
        string seal = Directory.GetFiles(folder.Path, "*seal").Single();
        Action harm = damage switch
        {
            "one bit" => () => AtomicFile.WriteAllBytes(BankPath, bank),
            "cut short" => () => AtomicFile.WriteAllBytes(BankPath, bank[..1000]),
            "emptied" => () => AtomicFile.WriteAllBytes(BankPath, []),
            "deleted" => () => File.Delete(BankPath),
            "seal garbled" => () => File.WriteAllBytes(seal, bank),
            _ => () => File.Delete(seal),
        };
        harm();

        AssertWhole(Open());
        Open();

        Assert.Equal(2, builds);
    }

    [Fact]
    public void A_cancelled_build_leaves_no_bank_and_the_next_start_works()
    {
        using var stop = new CancellationTokenSource();
        var progress = new ProgressLog(() => (builds > 0 ? stop : null)?.Cancel());

        Assert.ThrowsAny<OperationCanceledException>(() => new BankCache(folder.Path).Open("bank", Build, progress, stop.Token));

        Assert.All(Directory.GetFiles(folder.Path), path => Assert.Equal(0, new FileInfo(path).Length));
        AssertWhole(Open());
    }

    [Fact]
    public void What_a_killed_build_left_is_cleared_and_the_users_own_files_are_not()
    {
        File.WriteAllText(folder.File(".casioemu-abc.part"), "half");
        File.WriteAllText(folder.File("mine.sf2"), "mine");
        File.SetLastWriteTimeUtc(folder.File("mine.sf2"), DateTime.UtcNow.AddYears(-1));

        AssertWhole(Open());

        Assert.Empty(Directory.GetFiles(folder.Path, "*.part"));
        Assert.True(File.Exists(folder.File("mine.sf2")));
    }

    [Fact]
    public void A_build_deletes_banks_unused_for_a_year_and_keeps_those_in_use()
    {
        Open(name: "old");
        Open(name: "used");
        Array.ForEach(Directory.GetFiles(folder.Path), path => File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddYears(-1)));
        Open(name: "used");

        Open();

        Assert.Equal(["bank.sf2", "used.sf2"], Directory.GetFiles(folder.Path, "*.sf2").Select(Path.GetFileName).Order());
    }

    [Fact]
    public async Task Programs_that_start_together_build_once_and_all_get_the_bank()
    {
        // Each reports progress once it has found the cache empty, and none goes on until all have.
        const int programs = 3;
        using var arrived = new CountdownEvent(programs);
        SoundFontData Start()
        {
            var meeting = new Lazy<bool>(() => arrived.Signal() | arrived.Wait(TimeSpan.FromMinutes(1)));
            return Open(new ProgressLog(() => Assert.True(meeting.Value)));
        }

        SoundFontData[] fonts = await Task.WhenAll(Enumerable.Range(0, programs).Select(_ =>
            Task.Factory.StartNew(Start, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

        Assert.All(fonts, AssertWhole);
        Assert.Equal(1, builds);
    }

    [Fact]
    public void Waiting_for_another_programs_build_can_be_cancelled()
    {
        using IDisposable? other = CacheLock.Take(folder.Path, TestContext.Current.CancellationToken);
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(250));

        Assert.ThrowsAny<OperationCanceledException>(() => new BankCache(folder.Path).Open("bank", Build, null, stop.Token));

        Assert.Equal(0, builds);
    }

    [Fact]
    public void A_cache_folder_that_cannot_be_made_costs_one_warning()
    {
        File.WriteAllText(folder.File("file"), "");

        SoundFontData font = new BankCache(folder.File("file/cache"))
            .Open("bank", Build, null, TestContext.Current.CancellationToken);

        AssertWhole(font);
        Assert.Contains(folder.File("file/cache"), Assert.Single(font.Warnings));
    }

    [Fact]
    public void A_full_disk_costs_one_warning()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has a device that is always full.");
        File.CreateSymbolicLink(BankPath, "/dev/full");

        SoundFontData font = Open();

        AssertWhole(font);
        Assert.Contains("the disk is full", Assert.Single(font.Warnings));
    }

    private static short[] PointsOf(int sample) => [.. Enumerable.Range(0, 40_000).Select(i => (short)(i * (sample + 1)))];

    private static void AssertWhole(SoundFontData font) => Assert.Equal(
        Enumerable.Range(0, Samples).Select(sample => PointsOf(sample).Sum(point => point)),
        font.Layout.Samples.Select(sample => font.Samples[sample.Start..sample.End].ToArray().Sum(point => point)));

    private SoundFontData Open(IProgress<double>? progress = null, string name = "bank") =>
        new BankCache(folder.Path).Open(name, Build, progress, TestContext.Current.CancellationToken);

    private void Build(Stream output, BankWork work)
    {
        Interlocked.Increment(ref builds);
        var font = new FontBuilder("Test", output);
        IEnumerable<short[]> samples = work.Map([.. Enumerable.Range(0, Samples)], share: 1, PointsOf);
        int instrument = font.AddInstrument("All",
            samples.Select(points => ZoneBuilder.Empty.Sample(font.AddSample("One", points, 48_000, 60))));
        font.AddPreset("All", 0, 0, instrument);
        font.Finish();
    }
}
