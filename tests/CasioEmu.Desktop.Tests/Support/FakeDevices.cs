using CasioEmu.Desktop.Links;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Desktop.Tests.Support;

/// <summary>A computer with two sound cards and a keyboard.</summary>
internal sealed class FakeDevices : IDeviceLink
{
    public const string KeyboardName = "USB Keyboard";

    public List<AudioDevice> Cards { get; } =
    [
        new(AudioBackend.MiniAudio, "PulseAudio", "Built-in Audio", IsDefault: true),
        new(AudioBackend.MiniAudio, "PulseAudio", "USB Interface"),
    ];

    public AudioInfo? Audio { get; set; }

    public string? MidiProblem { get; set; }

    public Dictionary<string, KeyboardTouch> Touches { get; } = [];

    public MidiPortList MidiPorts { get; set; } = new(
        [new(KeyboardName, "ALSA", MidiPortKind.Hardware, InputRoute.Keyboard), new("CasioEmu", "ALSA", MidiPortKind.Own, InputRoute.MidiIn)],
        [KeyboardName],
        null);

    public Task OpenAudioAsync(AudioRequest request)
    {
        bool takesAny = request.Device is null || (request.FallsBackToDefault && !Cards.Exists(card => card.Name == request.Device));
        Audio = Cards.FindAll(card => takesAny || card.Name == request.Device) is [var card, ..]
            ? new AudioInfo(card, 48_000, request.BufferFrames, request.BufferFrames)
            : null;
        return Audio is null ? Task.FromException(new IOException("No audio device. PulseAudio is not running.")) : Task.CompletedTask;
    }

    public Task<IReadOnlyList<AudioDevice>> ListAudioDevicesAsync() => Task.FromResult<IReadOnlyList<AudioDevice>>(Cards);

    public Task StartMidiAsync() => Task.CompletedTask;

    public Task SetRouteAsync(string input, InputRoute route)
    {
        MidiPorts =
            MidiPorts with { Inputs = [.. MidiPorts.Inputs.Select(port => port.Name == input ? port with { Route = route } : port)] };
        return Task.CompletedTask;
    }

    public Task SetTouchAsync(string input, KeyboardTouch touch)
    {
        Touches[input] = touch;
        return Task.CompletedTask;
    }

    public Task SetOutputAsync(string? output)
    {
        MidiPorts = MidiPorts with { Output = output };
        return Task.CompletedTask;
    }
}
