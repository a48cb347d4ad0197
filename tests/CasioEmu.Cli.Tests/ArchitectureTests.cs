using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace CasioEmu.Cli.Tests;

/// <summary>The boundaries of docs/architecture.md that the compiler cannot hold. It lives here since the program uses every project.</summary>
public sealed class ArchitectureTests
{
    private const string Core = "CasioEmu";

    private static readonly string[] Projects =
        [Core, .. ((string[])["Files", "Midi", "Banks", "Sound", "Codecs", "Devices", "Desktop", "Cli", "Plugin"])
            .Select(name => $"CasioEmu.{name}")];

    private static readonly Lazy<IType[]> Loaded = new(() =>
    [
        .. new ArchLoader().LoadAssemblies([.. Projects.Select(name => System.Reflection.Assembly.Load(name))]).Build().Types
            .Where(type => Folder(type).StartsWith(Core, StringComparison.Ordinal) && !type.Name.Contains('<') && !type.Name.Contains('!')),
    ]);

    private static IType[] Types => Loaded.Value;

    private static IEnumerable<(IType User, IType Used)> Uses =>
        Types.SelectMany(type => type.Dependencies.Select(dependency => dependency.Target).Distinct().Select(used => (type, used)));

    [Fact]
    public void The_window_and_the_devices_use_only_the_public_library_and_the_seam() => AssertNone(
        user => Project(user) is "CasioEmu.Desktop" or "CasioEmu.Devices",
        used => Project(used) == Core,
        isWrong: used => used.Visibility != Visibility.Public && Folder(used) != "CasioEmu.FrontPanel");

    [Fact]
    public void The_seam_is_plain_data() => AssertNone(
        user => Folder(user) == "CasioEmu.FrontPanel",
        used => Folder(used).StartsWith(Core, StringComparison.Ordinal),
        isWrong: used => Folder(used) != "CasioEmu.FrontPanel" && Project(used) != "CasioEmu.Midi");

    [Fact]
    public void Render_explain_sysex_and_the_listings_reach_the_instrument_through_the_public_library_alone() => AssertNone(
        user => Folder(user).Split('.') is [Core, "Cli", "Render" or "Messages" or "Listing" or "Options" or "Advice" or "Shell"],
        used => Projects.Contains(Project(used)),
        isWrong: used => Project(used) is not (Core or "CasioEmu.Cli" or "CasioEmu.Files" or "CasioEmu.Codecs"));

    [Fact]
    public void The_plugin_uses_the_public_library_alone() => AssertNone(
        user => Project(user) == "CasioEmu.Plugin",
        used => Projects.Contains(Project(used)) && Project(used) != "CasioEmu.Plugin",
        isWrong: used => Project(used) != Core || used.Visibility != Visibility.Public);

    [Fact]
    public void The_instruments_folders_hold_no_file_or_stream_code() => AssertNone(
        user => (Project(user) == Core && Folder(user) != Core) || (Project(user) == "CasioEmu.Sound" && user.Name != "MeltyBank"),
        used => Folder(used).StartsWith("System", StringComparison.Ordinal) || Project(used) == "CasioEmu.Files",
        isWrong: used => Folder(used) == "CasioEmu.Files.SafeWriting"
            || (Folder(used).StartsWith("System.IO", StringComparison.Ordinal) && used.Name != nameof(InvalidDataException)));

    [Fact]
    public void The_folders_of_a_project_form_layers()
    {
        var uses = Uses
            .Where(use => Project(use.User) == Project(use.Used) && Folder(use.User) != Folder(use.Used) && Types.Contains(use.Used))
            .DistinctBy(use => (Folder(use.User), Folder(use.Used)))
            .ToList();
        Assert.InRange(uses.Count, 100, int.MaxValue);

        // What uses nothing, or is used by nothing, is peeled off. Only cycles stay.
        while (uses.RemoveAll(one => !uses.Exists(other => Folder(other.User) == Folder(one.Used)))
            + uses.RemoveAll(one => !uses.Exists(other => Folder(other.Used) == Folder(one.User))) > 0)
        {
        }

        Assert.True(uses.Count == 0, string.Join('\n', uses.Select(Describe)));
    }

    [Fact]
    public void One_name_means_one_thing()
    {
        string[] twins =
        [
            .. Types.Where(type => !type.IsNested).GroupBy(type => type.Name).Where(name => name.Count() > 1)
                .Select(name => string.Join(" and ", name.Select(type => type.FullName))),
        ];
        Assert.True(twins.Length == 0, string.Join('\n', twins));
    }

    private static void AssertNone(Func<IType, bool> isUser, Func<IType, bool> isUsed, Func<IType, bool> isWrong)
    {
        (IType User, IType Used)[] uses = [.. Uses.Where(use => isUser(use.User) && isUsed(use.Used))];
        Assert.NotEmpty(uses);
        string[] wrong = [.. uses.Where(use => isWrong(use.Used)).Select(Describe)];
        Assert.True(wrong.Length == 0, string.Join('\n', wrong));
    }

    private static string Project(IType type) => type.Assembly?.Name.Split(',')[0] ?? "";

    private static string Folder(IType type) => type.Namespace?.FullName ?? "";

    private static string Describe((IType User, IType Used) use) => $"{use.User.FullName} uses {use.Used.FullName}";
}
