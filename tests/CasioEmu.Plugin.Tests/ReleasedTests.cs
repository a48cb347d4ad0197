using System.Globalization;
using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Lv2;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Midi;

namespace CasioEmu.Plugin.Tests;

/// <summary>What projects store. A change here breaks the automation or the plug-in in someone's project.</summary>
public class ReleasedTests
{
    [Fact]
    public void The_plugin_keeps_its_IDs()
    {
        Assert.Equal("urn:casioemu:piano", Lv2Uris.Plugin);
        Assert.Equal("7C1A5E0B93D24F6A8E41C5A510E3B7D9", Tuid.PianoClassText);
        Assert.Equal(7, (int)Lv2Port.FirstControl);
        Assert.Equal(0x10F40u, new MidiParameter(Channel: 15, Number: 64).Id);
    }

    [Fact]
    public void Every_parameter_keeps_its_ID_symbol_default_and_values()
    {
        static string Line(HostControl control) => string.Create(
            CultureInfo.InvariantCulture,
            $"{control.Id} {control.Symbol} {control.DefaultStep}: {string.Join(", ", control.IsList ? control.Texts : Ends(control))}");
        static string[] Ends(HostControl control) => [control.Texts[0], control.Texts[1], "...", control.Texts[^1]];

        Assert.Equal(
            File.ReadLines(Path.Join(Needs.RepositoryRoot, "tests/CasioEmu.Plugin.Tests/Released/parameters.txt")),
            ControlTable.All.Select(Line));
    }

    [Fact]
    public void The_manual_names_every_parameter_status_and_preset()
    {
        string page = File.ReadAllText(Path.Join(Needs.RepositoryRoot, "docs/plugin.md"));
        string[] names =
        [
            .. ControlTable.All.Select(control => $"`{control.Symbol}`"),
            .. StatusControl.Row.Texts,
            .. FactoryPreset.All.Select(preset => preset.Name),
        ];

        Assert.All(names, name => Assert.Contains(name, page.ReplaceLineEndings(" "), StringComparison.Ordinal));
    }
}
