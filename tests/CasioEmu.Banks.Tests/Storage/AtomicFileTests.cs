using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Banks.Tests.Storage;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("old")]
    [InlineData("")]
    public void The_old_file_stays_until_the_new_one_is_whole(string old)
    {
        string path = folder.File("größe 1.txt");
        File.WriteAllText(path, old);
        using var file = new AtomicFile(path);

        file.Write("new"u8);
        file.Flush();
        Assert.Equal(old, File.ReadAllText(path));

        file.Commit();
        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_cancelled_write_leaves_nothing()
    {
        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(folder.File("out.wav"), stream =>
        {
            stream.Write(new byte[1_000_000]);
            throw new OperationCanceledException();
        }));

        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Theory]
    [InlineData("missing/out.wav", "the folder does not exist")]
    [InlineData("", "it is a folder")]
    public void A_bad_place_gets_one_line_with_the_name_and_the_cause(string name, string cause)
    {
        var error = Assert.Throws<IOException>(() => AtomicFile.WriteAllBytes(folder.File(name), [1]));

        Assert.Equal($"Cannot write {folder.File(name)}: {cause}.", error.Message);
    }

    [Fact]
    public void A_full_disk_is_named_as_the_cause()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has a device that is always full.");

        var error = Assert.Throws<IOException>(() => AtomicFile.WriteAllBytes("/dev/full", [1]));

        Assert.Equal("Cannot write /dev/full: the disk is full.", error.Message);
    }

    [Fact]
    public void Writing_through_a_link_keeps_the_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link takes a privilege on Windows.");
        File.WriteAllText(folder.File("real"), "old");
        File.CreateSymbolicLink(folder.File("link"), "real");

        AtomicFile.WriteAllBytes(folder.File("link"), "new"u8.ToArray());

        Assert.Equal("new", File.ReadAllText(folder.File("real")));
        Assert.Equal("real", new FileInfo(folder.File("link")).LinkTarget);
    }

    [Fact]
    public void Clearing_up_spares_a_file_that_is_still_being_written()
    {
        using var file = new AtomicFile(folder.File("out.wav"));
        file.Write("new"u8);

        AtomicFile.DeleteAbandoned(new DirectoryInfo(folder.Path));
        file.Commit();

        Assert.Equal("new", File.ReadAllText(folder.File("out.wav")));
    }
}
