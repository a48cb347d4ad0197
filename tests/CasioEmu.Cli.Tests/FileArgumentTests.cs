using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

public sealed class FileArgumentTests : ProgramTest
{
    [Fact]
    public void A_missing_file_or_a_folder_opens_no_window()
    {
        Run(Song(), At("gone.mid")).FailsWith(1, "gone.mid", "No such file");
        Run(Folder).FailsWith(1, "folder");
    }

    [Fact]
    public void A_file_with_options_is_pointed_to_render() =>
        Run(Song(), "-o", "a.wav").FailsWith(2, $"casioemu render {Song()} -o a.wav");

    [Fact]
    public void A_mistyped_command_is_not_taken_for_a_file() => Run("rendr", Song()).FailsWith(2, "Unknown command");
}
