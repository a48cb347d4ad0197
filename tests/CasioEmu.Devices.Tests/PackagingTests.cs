using System.Buffers.Binary;
using System.Xml.Linq;

namespace CasioEmu.Devices.Tests;

/// <summary>The scripts that dress an archive for its system.</summary>
public sealed class PackagingTests : IDisposable
{
    private static readonly string Scripts = Path.Combine(Needs.RepositoryRoot, "tools", "packaging");
    private static readonly byte[] Png = File.ReadAllBytes(Path.Combine(Needs.RepositoryRoot, "src/CasioEmu.Desktop/Assets/icon.png"));

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void The_app_bundle_holds_what_its_property_list_names_and_the_command_line_still_runs()
    {
        string folder = Directory.CreateDirectory(sandbox.File("for a mac")).FullName;
        File.WriteAllText(Path.Combine(folder, "casioemu"), "the program");

        sandbox.Run(Needs.Program("bash"), Path.Combine(Scripts, "make-app"), folder, "1.2.3-beta");

        string contents = Path.Combine(folder, "CasioEmu.app", "Contents");
        Dictionary<string, string> list = XDocument.Load(Path.Combine(contents, "Info.plist")).Descendants("key")
            .ToDictionary(key => key.Value, key => key.ElementsAfterSelf().First().Value);
        Assert.Equal(("APPL", "1.2.3"), (list["CFBundlePackageType"], list["CFBundleVersion"]));
        Assert.Equal("the program", File.ReadAllText(Path.Combine(contents, "MacOS", list["CFBundleExecutable"])));
        Assert.Equal("the program", File.ReadAllText(Path.Combine(folder, "casioemu")));
        Assert.Contains("com.apple.quarantine", File.ReadAllText(Path.Combine(folder, "First start.txt")));

        byte[] icon = File.ReadAllBytes(Path.Combine(contents, "Resources", list["CFBundleIconFile"]));
        Assert.Equal(icon.Length, BinaryPrimitives.ReadInt32BigEndian(icon.AsSpan(4)));
        Assert.Equal(Png, icon[16..]);
    }

    [Fact]
    public void The_windows_icon_points_to_its_image_which_has_the_size_that_both_formats_are_told()
    {
        sandbox.Run(Needs.Program("bash"), Path.Combine(Scripts, "make-icon"), sandbox.File("a.ico"));
        byte[] icon = File.ReadAllBytes(sandbox.File("a.ico"));
        Assert.Equal(Png, icon.AsSpan(BitConverter.ToInt32(icon, 18), BitConverter.ToInt32(icon, 14)).ToArray());
        Assert.Equal(
            (256, 256), (BinaryPrimitives.ReadInt32BigEndian(Png.AsSpan(16)), BinaryPrimitives.ReadInt32BigEndian(Png.AsSpan(20))));
    }
}
