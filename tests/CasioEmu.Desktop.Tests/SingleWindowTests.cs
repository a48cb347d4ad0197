using System.Collections.Concurrent;
using CasioEmu.Desktop.Storage;

namespace CasioEmu.Desktop.Tests;

public sealed class SingleWindowTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    private UserFolder Folder => RealWindow.FolderIn(sandbox);

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Each_later_start_hands_its_files_over_and_the_folder_is_free_again_after_the_first()
    {
        var handed = new ConcurrentQueue<IReadOnlyList<string>>();
        using (SingleWindow first = SingleWindow.Claim(Folder, [], Patiently.Limit)!)
        {
            first.Listen(handed.Enqueue);
            Assert.Null(SingleWindow.Claim(Folder, ["Für Elise\n1.mid", "b.wav"], Patiently.Limit));
            Assert.Null(SingleWindow.Claim(Folder, [], Patiently.Limit));
            using var other = SingleWindow.Claim(new UserFolder(sandbox.File("other")), [], Patiently.Limit);
            Assert.NotNull(other);
        }

        Assert.Equal([[Path.GetFullPath("Für Elise\n1.mid"), Path.GetFullPath("b.wav")], []], handed);
        using var next = SingleWindow.Claim(Folder, [], Patiently.Limit);
        Assert.NotNull(next);
    }

    [Fact]
    public void A_window_that_does_not_answer_gives_a_clear_error()
    {
        using var first = SingleWindow.Claim(Folder, [], Patiently.Limit);
        Assert.Contains(
            "open already", Assert.Throws<IOException>(() => SingleWindow.Claim(Folder, [], TimeSpan.FromSeconds(0.3))).Message);
    }

    [Fact]
    public void A_second_program_ends_at_once_and_the_first_window_plays_its_song()
    {
        var pulse = new PulseServer(sandbox);
        var window = new RealWindow(sandbox);
        PulseRecorder speakers = pulse.Record();
        File.WriteAllBytes(sandbox.File("a.mid"), Smf.Song($"00 90 45 64 {Smf.Quantity(4000)} 80 45 40"));
        RunningProgram second = RealWindow.Start(sandbox, sandbox.File("a.mid"));
        Assert.Equal((0, ""), (second.WaitForExit(), second.Errors));
        Assert.InRange(Pitch.Cents(speakers.WaitForPitchHertz(), 440), -10, 10);
        Assert.Equal(window.Id, window.Do("search", "--onlyvisible", "--name", "^CasioEmu").Trim());
    }
}
