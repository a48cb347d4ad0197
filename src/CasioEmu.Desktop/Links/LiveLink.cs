using CasioEmu.Devices;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Links;

/// <summary>Both links, to real devices.</summary>
internal sealed class LiveLink(LiveSession session) : IInstrumentLink, IDeviceLink
{
    public Instrument? Instrument => session.Instrument;

    public MonitorFeed Monitor => session.Monitor;

    public AudioInfo? Audio => session.Audio;

    public MidiPortList MidiPorts => session.MidiPorts;

    public string? MidiProblem => session.MidiProblem;

    public void Post(in Command command) => session.Post(command);

    public void PlayKeyboard(ReadOnlySpan<byte> message) => session.PostKeyboard(message);

    public void SendToMidiIn(ReadOnlySpan<byte> message) => session.PostMidiIn(message);

    public Snapshot? LatestSnapshot() => session.LatestSnapshot();

    public Task LoadAsync(Func<int, Instrument> factory) => session.LoadAsync(factory);

    public Task<Instrument?> UnloadAsync() => session.UnloadAsync();

    public Task OpenAudioAsync(AudioRequest request) => session.OpenAudioAsync(request);

    public Task<IReadOnlyList<AudioDevice>> ListAudioDevicesAsync() => session.ListAudioDevicesAsync();

    public Task StartMidiAsync() => session.StartMidiAsync();

    public Task SetRouteAsync(string input, InputRoute route) => session.SetRouteAsync(input, route);

    public Task SetTouchAsync(string input, KeyboardTouch touch) => session.SetTouchAsync(input, touch);

    public Task SetOutputAsync(string? output) => session.SetOutputAsync(output);
}
