using System.Globalization;
using System.Text.Json;
using CasioEmu;
using CasioEmu.PluginHost.Hosting;
using CasioEmu.PluginHost.Trials;

// A host in a process of its own, for what must start afresh or might crash. It prints its findings as one JSON object.
if (args is not [var folder, var formatName, .. var command] || !Enum.TryParse(formatName, true, out PluginFormat format))
{
    return Usage();
}

string library = PluginModule.LibraryIn(folder, format);
var loading = new LoadTrials(library, format);
var playing = new PlayTrials(library, format);
object? findings = command switch
{
    ["scan"] => loading.Scan(),
    ["reload", var times] => loading.Reload(Number(times)),
    ["instances", var count] => loading.AddInstances(Number(count)),
    ["cookie"] => loading.ReadStackCookie(),
    ["bounce", var song] => playing.Bounce(Song.Open(song), path: null),
    ["bounce", var song, var path] => playing.Bounce(Song.Open(song), path),
    ["automate", var song, var seconds] => playing.Automate(Song.Open(song), Number(seconds)),
    ["disturb", var song, var rounds] => playing.Disturb(Song.Open(song), Number(rounds)),
    _ => null,
};
if (findings is null)
{
    return Usage();
}

Console.WriteLine(JsonSerializer.Serialize(findings));
return 0;

static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

static int Usage()
{
    Console.Error.WriteLine("""
        usage: CasioEmu.PluginHost FOLDER lv2|vst3 COMMAND
          scan | reload TIMES | instances COUNT | cookie
          bounce SONG [RAW_FLOATS] | automate SONG SECONDS | disturb SONG ROUNDS
        """);
    return 2;
}
