using System.Text.Json;

namespace CasioEmu.Plugin.Tests;

/// <summary>The bundles that tools/make-plugins has built, each time in a new process.</summary>
[Trait("Category", "Slow")]
public sealed class BuiltLibraryTests : IDisposable
{
    private readonly HostProgram host = new();

    private Sandbox Sandbox => host.Sandbox;

    public void Dispose() => host.Dispose();

    [Theory]
    [EachFormat]
    public void A_scan_loads_no_bank(PluginFormat format)
    {
        Sandbox.Environment["CASIOEMU_CACHE"] = Sandbox.File("cache");

        Assert.Equal(0, host.Run(format, "scan").GetProperty("BankLoads").GetInt32());
        Assert.False(Directory.Exists(Sandbox.File("cache")));
    }

    [Theory]
    [EachFormat]
    public void It_survives_100_loads_and_unloads(PluginFormat format) =>
        Assert.Equal(10, host.Run(format, "reload", "100").GetProperty("heard").GetInt32());

    [Theory]
    [EachFormat]
    public void Playing_with_automation_makes_no_garbage_from_the_first_block(PluginFormat format)
    {
        JsonElement findings = host.Run(format, "automate", host.Save(Sounds.Medley), "15");

        Assert.Equal(0, findings.GetProperty("AudioThreadBytes").GetInt64());
        Assert.Equal(0, findings.GetProperty("Collections").GetInt64());
    }

    [Theory]
    [EachFormat]
    public void No_block_allocates_or_waits_while_another_instance_loads_saves_and_changes_model(PluginFormat format)
    {
        JsonElement findings = host.Run(format, "disturb", host.Save(Sounds.Medley), "5");

        Assert.Equal("Ready", findings.GetProperty("Status").GetString());
        Assert.Equal(0, findings.GetProperty("collections").GetInt64());
        Assert.Equal(0, findings.GetProperty("AudioThreadBytes").GetInt64());
    }

    [Fact]
    public void Each_installed_plugin_plays_its_own_samples_and_builtin_without_them()
    {
        Sandbox.Run(Path.Join(host.Bundles, "install-plugins"));

        host.Bundles = Sandbox.File(".vst3");
        Assert.Equal("Ready", host.Bounce(PluginFormat.Vst3, Rig.Concert));
        Directory.Delete(Sandbox.File(".vst3/CasioEmu.vst3/Contents/Resources/samples"), recursive: true);
        Assert.Equal("Samples missing: builtin plays", host.Bounce(PluginFormat.Vst3, Rig.Builtin));

        host.Bundles = Sandbox.File(".lv2");
        Assert.Equal("Ready", host.Bounce(PluginFormat.Lv2, Rig.Concert));
        Assert.True(File.Exists(Sandbox.File(".lv2/CasioEmu.lv2/samples/CREDITS.md")));

        // Only a bank that is not yet in the cache is read from the samples.
        Sandbox.Environment["CASIOEMU_CACHE"] = Sandbox.File("cache");
        Array.ForEach(
            Directory.GetFiles(Sandbox.File(".lv2/CasioEmu.lv2/samples"), "*.ogg", SearchOption.AllDirectories),
            sample => File.WriteAllText(sample, "no sound"));
        Assert.Equal("Samples damaged: builtin plays", host.Bounce(PluginFormat.Lv2, Rig.Builtin));
    }

    [Fact]
    public void Installing_again_and_removing_keep_the_presets_of_the_user()
    {
        string install = Path.Join(host.Bundles, "install-plugins");
        Sandbox.Run(install);
        string edited = Sandbox.File(".vst3/presets/CasioEmu/CasioEmu/Jazz Club.vstpreset");
        Assert.True(File.Exists(edited));
        File.WriteAllText(edited, "mine");

        Sandbox.Run(install);
        Sandbox.Run(install, "--remove");

        Assert.Equal([edited], Directory.GetFiles(Sandbox.File(""), "*", SearchOption.AllDirectories).Where(path => path.Contains("/.")));
        Assert.Equal("mine", File.ReadAllText(edited));
    }

    [Fact]
    public void The_LV2_bundle_passes_lv2_validate()
    {
        Needs.Program("sord_validate");
        string[] files = Directory.GetFiles(Path.Join(host.Bundles, "CasioEmu.lv2"), "*.ttl");

        Assert.Contains("Found 0 errors", Sandbox.Run(Needs.Program("lv2_validate"), files), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Nehalem", false)]
    [InlineData("SandyBridge", false)]
    [InlineData("Haswell", true)]
    public void A_processor_without_AVX2_is_refused_and_the_host_lives(string processor, bool willDo)
    {
        string[] emulate = ["-cpu", processor];
        Sandbox.Environment["LV2_PATH"] = host.Bundles;
        Sandbox.Environment["LD_LIBRARY_PATH"] = Ardour.ArdourProject.Libraries;
        string qemu = Needs.Program("qemu-x86_64-static");
        RunningProgram lv2 = Sandbox.Start(qemu, [.. emulate, Needs.Program("lv2bench"), "-n", "512", "urn:casioemu:piano"]);
        RunningProgram vst3 = Sandbox.Start(qemu, [.. emulate, Ardour.ArdourProject.Scanner, Path.Join(host.Bundles, "CasioEmu.vst3")]);

        // A signal would give 128 or more.
        Assert.InRange(lv2.WaitForExit(), 0, 1);
        Assert.InRange(vst3.WaitForExit(), 0, 1);
        Assert.Equal(willDo, lv2.Output.Contains("urn:casioemu:piano", StringComparison.Ordinal));
        Assert.Equal(willDo, vst3.Output.Contains("Found Plugin: CasioEmu", StringComparison.Ordinal));
    }
}
