using CasioEmu.Devices.Jack;
using CasioEmu.Devices.Naming;
using CasioEmu.Devices.Native;

namespace CasioEmu.Devices.Audio;

/// <summary>A JACK server, or PipeWire through its libjack.</summary>
internal sealed class JackDriver : IAudioDriver
{
    private JackClient? playing;

    public AudioBackend Backend => AudioBackend.Jack;

    public IReadOnlyList<AudioDevice> ListDevices()
    {
        // After a server's death, opening a second client makes libjack free the first behind its owner's back.
        if (playing is { IsDisposed: false })
        {
            return JackSpeakers.DevicesOf(playing);
        }

        using var client = JackClient.ForListing();
        return JackSpeakers.DevicesOf(client);
    }

    public IAudioOutput Open(AudioRequest request)
    {
        JackClient client = Connect(request.BufferFrames);
        try
        {
            if (!AudioRequest.IsPlayable(client.SampleRate))
            {
                throw new IOException($"The JACK server runs at {client.SampleRate} Hz, which the instrument cannot.");
            }

            AudioDevice[] devices = JackSpeakers.DevicesOf(client);
            AudioDevice device = devices[AudioDrivers.Choose(devices, request.Device, JackClient.System)];
            if (PipeWire.WasSought && request is { Backend: AudioBackend.Auto, Device: null } && device.Name == JackSpeakers.Unconnected)
            {
                throw new IOException("PipeWire has no output device.");
            }

            playing = client;
            return new JackOutput(client, device, request);
        }
        catch
        {
            client.Dispose();
            throw;
        }
    }

    /// <summary>Unlike a JACK server, PipeWire runs at the shortest buffer that any client asks for.</summary>
    private static JackClient Connect(int bufferFrames)
    {
        PipeWire.OfferLibJack();
        NativeLibraries.Require(NativeLibraries.Jack);
        if (!PipeWire.IsLibJack)
        {
            return new JackClient(DeviceNames.Own);
        }

        using (var scout = JackClient.ForListing())
        {
            PipeWire.AskForBuffer(bufferFrames, scout.SampleRate);
        }

        try
        {
            return new JackClient(DeviceNames.Own);
        }
        finally
        {
            PipeWire.AskForNothing();
        }
    }
}
