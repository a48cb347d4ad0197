using System.CommandLine;
using System.Globalization;
using CasioEmu.Cli.Shell;

namespace CasioEmu.Cli.Options;

/// <summary>
/// The options that describe an instrument. Every command that has one takes them all, so a script can pass the same to each.
/// </summary>
internal sealed class InstrumentArguments
{
    private const int MaxTranspose = 24;

    private readonly Option<string> model = new("--model")
    {
        HelpName = "NAME",
        Description = "The instrument, from 'casioemu models'",
        DefaultValueFactory = _ => PianoModel.All[0].Name,
    };

    private readonly Option<string> tone = Usage.Text("--tone", "NAME", "Play the piano parts with this tone, from 'casioemu tones'");
    private readonly Option<string> hall = Usage.Text("--hall", "NAME|off", "Play in this hall, whatever the song sends");
    private readonly Option<int?> transpose =
        Usage.Number("--transpose", "N", "Move every melodic part by semitones", -MaxTranspose, MaxTranspose);

    private readonly Option<MutedHands> mute = Usage.Choice(
        "--mute",
        "Leave out a hand of the piano part, to play it yourself",
        ("left", MutedHands.Left),
        ("right", MutedHands.Right),
        ("both", MutedHands.Both),
        ("none", MutedHands.None));

    private readonly Option<string[]> set =
        Usage.Repeated("--set", "NAME=VALUE", "Set a parameter, from 'casioemu params'");

    private readonly Option<string[]> load = Usage.Repeated("--load", "FILE.syx", "Apply these messages before anything plays");
    private readonly Option<bool> strict = Usage.Flag("--strict", "The hardware alone: its own tones, and no GS, XG or GM2");
    private readonly Option<string> deviceId =
        Usage.Text("--device-id", "N", "The SysEx device ID, such as 16 or 10H [default: 7FH]");

    private readonly Option<string> soundFont =
        Usage.Text("--soundfont", "concert|builtin|PATH", "The bank, or an SF2 or SF3 file [default: concert]");

    private readonly Option<SoundEngine> engine = Usage.Choice(
        "--engine",
        "auto is melty, but for a SoundFont that has modulators",
        ("auto", SoundEngine.Auto),
        ("melty", SoundEngine.Melty),
        ("vector", SoundEngine.Vector));

    private readonly Option<bool> dry = Usage.Flag("--dry", "Notes only: no voicing, resonance, noises, effects or limiter");
    private readonly Option<bool> headphones = Usage.Flag("--headphones", "The output goes to headphones");
    private readonly Option<int?> rate = Usage.Number(
        "--rate", "HZ", "Sample rate [default: 48000]", InstrumentOptions.LowestSampleRate, InstrumentOptions.HighestSampleRate);

    private readonly Option<double?> gain = Usage.Number(
        "--gain",
        "DB",
        "Gain ahead of the limiter [default: 0]",
        InstrumentOptions.LowestGainDecibels,
        InstrumentOptions.HighestGainDecibels);

    /// <param name="command">Gets the options.</param>
    /// <param name="relevant">If any are named, only these show in the command's help.</param>
    public InstrumentArguments(Command command, params string[] relevant)
    {
        Option[] all = [model, tone, hall, transpose, set, load, strict, deviceId, soundFont, engine, dry, headphones, rate, gain];
        foreach (Option option in all)
        {
            option.Hidden = relevant.Length > 0 && !relevant.Contains(option.Name);
            command.Add(option);
        }
    }

    /// <summary>Decimal, or hex as the manuals write it (7FH) or as programmers do (0x7F).</summary>
    public static int ParseDeviceId(string text)
    {
        string digits = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : text.TrimEnd('h', 'H');
        NumberStyles style = digits == text ? NumberStyles.None : NumberStyles.AllowHexSpecifier;
        return byte.TryParse(digits, style, CultureInfo.InvariantCulture, out byte id) && id <= sbyte.MaxValue
            ? id
            : throw new ArgumentException($"--device-id takes 0 to 127, or 00H to 7FH, not '{text}'.");
    }

    /// <summary>Only for a command that has whole songs, since no hand can be found in live MIDI.</summary>
    public void AddMute(Command command) => command.Options.Insert(command.Options.IndexOf(transpose) + 1, mute);

    /// <summary>Checks everything that can be checked without a bank.</summary>
    /// <exception cref="ArgumentException">An option is wrong.</exception>
    public InstrumentSetup Read(ParseResult line)
    {
        var chosen = PianoModel.Find(line.GetRequiredValue(model));
        var defaults = new InstrumentOptions();
        var setup = new InstrumentSetup
        {
            Model = chosen,
            RequestedRate = line.GetValue(rate),
            Options = new InstrumentOptions
            {
                Model = chosen.Name,
                SampleRate = line.GetValue(rate) ?? defaults.SampleRate,
                Strict = line.GetValue(strict),
                DeviceId = line.GetValue(deviceId) is { } id ? ParseDeviceId(id) : defaults.DeviceId,
                Headphones = line.GetValue(headphones),
                Dry = line.GetValue(dry),
                GainDecibels = line.GetValue(gain) ?? defaults.GainDecibels,
            },
            Choices = new Choices
            {
                Tone = line.GetValue(tone),
                Hall = line.GetValue(hall),
                Transpose = line.GetValue(transpose) ?? 0,
                Mute = line.GetValue(mute),
            },
            SoundFont = line.GetValue(soundFont),
            Engine = line.GetValue(engine),
            Settings = Array.ConvertAll(line.GetValue(set) ?? [], setting => Setting.Parse(chosen, setting)),
            Loads = Array.ConvertAll(line.GetValue(load) ?? [], path => (path, Song.Open(path))),
        };
        if (setup.Choices != default)
        {
            // Only an instrument checks them.
            setup.CreateExplainer();
        }

        return setup;
    }
}
