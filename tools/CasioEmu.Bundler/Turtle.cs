using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Lv2;

namespace CasioEmu.Bundler;

/// <summary>What an LV2 host reads before it loads any code, written from the tables that the code uses.</summary>
internal static class Turtle
{
    public const string PluginFile = "plugin.ttl";
    public const string PresetsFile = "presets.ttl";

    private const string Prefixes = """
        @prefix atom: <http://lv2plug.in/ns/ext/atom#> .
        @prefix doap: <http://usefulinc.com/ns/doap#> .
        @prefix foaf: <http://xmlns.com/foaf/0.1/> .
        @prefix lv2: <http://lv2plug.in/ns/lv2core#> .
        @prefix midi: <http://lv2plug.in/ns/ext/midi#> .
        @prefix pprops: <http://lv2plug.in/ns/ext/port-props#> .
        @prefix pset: <http://lv2plug.in/ns/ext/presets#> .
        @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        @prefix rsz: <http://lv2plug.in/ns/ext/resize-port#> .
        @prefix units: <http://lv2plug.in/ns/extensions/units#> .

        """;

    private static readonly string[] Midi =
        ["atom:bufferType atom:Sequence", "atom:supports midi:MidiEvent", "rsz:minimumSize 16384"];

    public static string Manifest(string library) => Document([
        Subject(Lv2Uris.Plugin, "a lv2:Plugin", $"lv2:binary <{library}>", $"rdfs:seeAlso <{PluginFile}>"),
        .. FactoryPreset.All.Select(preset => Preset(preset, $"rdfs:seeAlso <{PresetsFile}>"))]);

    public static string Presets() => Document(FactoryPreset.All.Select(preset => Preset(
        preset,
        ControlTable.All.Zip(preset.Steps(), (control, step) =>
            $"lv2:port [ lv2:symbol \"{control.Symbol}\" ; pset:value {Plain(control, step)} ]"))));

    public static string Plugin() => Document([Subject(Lv2Uris.Plugin, [
        "a lv2:Plugin, lv2:InstrumentPlugin, doap:Project",
        $"doap:name \"{Product.Name}\"",
        "doap:license <http://opensource.org/licenses/MIT>",
        $"doap:maintainer [ a foaf:Person ; foaf:name \"{Product.Vendor}\" ]",
        "rdfs:comment \"Casio's Celviano and CDP digital pianos as software.\"",

        // Hosts take an odd number, or a minor version of 0, for a build that is not to be trusted.
        $"lv2:minorVersion {2 * ((100 * Product.Version.Major) + Product.Version.Minor)}",
        $"lv2:microVersion {2 * Product.Version.Build}",
        $"lv2:requiredFeature <{Lv2Uris.Map}>",
        "lv2:optionalFeature lv2:hardRTCapable",
        $"lv2:extensionData <{Lv2Uris.StateInterface}>",
        Port(Lv2Port.MidiIn, "Input", "atom:Atom", "midi_in", "MIDI In", [.. Midi, "lv2:designation lv2:control"]),
        Port(Lv2Port.MidiOut, "Output", "atom:Atom", "midi_out", "MIDI Out", Midi),
        Port(Lv2Port.Left, "Output", "lv2:Audio", "left", "Left"),
        Port(Lv2Port.Right, "Output", "lv2:Audio", "right", "Right"),
        Port(Lv2Port.Latency, "Output", "lv2:Control", "latency", "Latency", [
            "lv2:designation lv2:latency", "lv2:minimum 0", "lv2:maximum 512", "units:unit units:frame",
            "lv2:portProperty lv2:reportsLatency, lv2:integer, pprops:notOnGUI"]),
        Port(Lv2Port.FreeWheeling, "Input", "lv2:Control", "free_wheeling", "Offline", [
            "lv2:designation lv2:freeWheeling", "lv2:default 0", "lv2:minimum 0", "lv2:maximum 1",
            "lv2:portProperty lv2:toggled, pprops:notOnGUI"]),
        Control(Lv2Port.Status, "Output", StatusControl.Row),
        .. ControlTable.All.Select(control => Control(Lv2Port.FirstControl + control.Id, "Input", control))])]);

    private static string Document(IEnumerable<string> subjects) => string.Join('\n', subjects.Prepend(Prefixes));

    private static string Subject(string uri, params IEnumerable<string> facts) =>
        $"<{uri}>\n  {string.Join(" ;\n  ", facts)} .\n";

    private static string Preset(FactoryPreset preset, params IEnumerable<string> facts) => Subject(
        $"{Lv2Uris.Plugin}#{preset.Key}",
        ["a pset:Preset", $"lv2:appliesTo <{Lv2Uris.Plugin}>", $"rdfs:label \"{preset.Name}\"", .. facts]);

    private static string Port(
        Lv2Port port, string direction, string kind, string symbol, string name, params IEnumerable<string> facts)
    {
        string[] all =
        [
            $"a lv2:{direction}Port, {kind}Port", $"lv2:index {(int)port}", $"lv2:symbol \"{symbol}\"",
            $"lv2:name \"{name}\"", .. facts,
        ];
        return $"lv2:port [\n    {string.Join(" ;\n    ", all)}\n  ]";
    }

    private static string Control(Lv2Port port, string direction, HostControl control) =>
        Port(port, direction, "lv2:Control", control.Symbol, control.Title, Range(control));

    private static IEnumerable<string> Range(HostControl control)
    {
        yield return $"lv2:default {Plain(control, control.DefaultStep)}";
        yield return $"lv2:minimum {Plain(control, 0)}";
        yield return $"lv2:maximum {Plain(control, control.LastStep)}";
        yield return control.IsList ? "lv2:portProperty lv2:integer, lv2:enumeration"
            : control.IsInteger ? "lv2:portProperty lv2:integer"
            : $"pprops:rangeSteps {control.Texts.Length}";
        if (control.Unit.Length > 0)
        {
            yield return $"units:unit units:{control.Unit.ToLowerInvariant()}";
        }

        foreach ((int step, string text) in control.IsList ? control.Texts.Index() : [])
        {
            yield return $"lv2:scalePoint [ rdfs:label \"{text}\" ; rdf:value {step} ]";
        }
    }

    private static string Plain(HostControl control, int step) => $"{control.PlainOf(step):0.0}";
}
