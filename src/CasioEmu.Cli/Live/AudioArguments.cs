using System.CommandLine;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;
using CasioEmu.Devices.Audio;

namespace CasioEmu.Cli.Live;

/// <summary>The options that <c>serve</c> and <c>play</c> share.</summary>
internal sealed class AudioArguments
{
    private readonly Option<AudioBackend> backend = Usage.Choice(
        "--audio",
        "The back end; auto takes the best that is running",
        [.. Enum.GetValues<AudioBackend>().Select(choice => (WordFor(choice), choice))]);

    private readonly Option<string> device = new("--audio-device")
    {
        HelpName = "NAME",
        Description = "Part of a name from 'casioemu devices' [default: the system's]",
    };

    private readonly Option<int?> buffer = Usage.Number(
        "--buffer",
        "FRAMES",
        $"Smaller is quicker, larger is safer [default: {AudioRequest.DefaultBufferFrames}]",
        AudioRequest.MinBufferFrames,
        AudioRequest.MaxBufferFrames);

    private readonly Option<bool> stats = new("--stats") { Description = "At the end, print how long the audio callbacks took" };
    private readonly InstrumentArguments instrument;

    public AudioArguments(Command command)
    {
        Array.ForEach<Option>([backend, device, buffer, stats], command.Add);
        instrument = new InstrumentArguments(command);
    }

    public static string WordFor(AudioBackend backend) => backend.ToString().ToLowerInvariant();

    public void AddMute(Command command) => instrument.AddMute(command);

    public LiveSetup Read(ParseResult line)
    {
        InstrumentSetup setup = instrument.Read(line);
        int? frames = line.GetValue(buffer);
        var request = new AudioRequest(
            line.GetValue(backend), line.GetValue(device), frames ?? AudioRequest.DefaultBufferFrames, setup.Options.SampleRate);
        return new LiveSetup(setup, request, BufferWasGiven: frames is not null, line.GetValue(stats));
    }
}

internal sealed record LiveSetup(InstrumentSetup Instrument, AudioRequest Audio, bool BufferWasGiven, bool PrintsStatistics);
