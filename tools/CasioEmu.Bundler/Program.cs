using CasioEmu.Bundler;
using CasioEmu.Plugin.Controls;

if (args is not [("linux-x64" or "win-x64") and var system, var published, var output])
{
    Console.Error.WriteLine("tools/make-plugins runs this, as: CasioEmu.Bundler linux-x64|win-x64 PUBLISHED OUTPUT");
    return 2;
}

bool isWindows = system == "win-x64";
string extension = isWindows ? ".dll" : ".so";
string library = Path.Join(published, "CasioEmu.Plugin" + extension);

using (var lv2 = new Bundle(Path.Join(output, $"{Product.Name}.lv2")))
{
    lv2.Copy(library, Product.Name + extension);
    lv2.CopyResources(published, "");
    lv2.Write("manifest.ttl", Turtle.Manifest(Product.Name + extension));
    lv2.Write(Turtle.PluginFile, Turtle.Plugin());
    lv2.Write(Turtle.PresetsFile, Turtle.Presets());
    lv2.Commit();
}

using (var vst3 = new Bundle(Path.Join(output, $"{Product.Name}.vst3")))
{
    vst3.Copy(library, isWindows ? $"Contents/x86_64-win/{Product.Name}.vst3" : $"Contents/x86_64-linux/{Product.Name}.so");
    vst3.CopyResources(published, "Contents/Resources");
    foreach (FactoryPreset preset in FactoryPreset.All)
    {
        vst3.Write($"Contents/Resources/Presets/{preset.Name}.vstpreset", VstPreset.Of(preset));
    }

    vst3.Commit();
}

return 0;
