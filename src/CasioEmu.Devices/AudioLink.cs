using CasioEmu.Devices.Audio;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;

namespace CasioEmu.Devices;

/// <summary>
/// Keeps an audio output pulling the bridge. While the wanted one is away the null output stands in, so the instrument goes
/// on answering MIDI and no backlog of notes bursts out when the device returns. If the request allows, the default device
/// plays meanwhile. Control thread.
/// </summary>
internal sealed class AudioLink(
    IReadOnlyList<IAudioDriver> drivers, Bridge bridge, InstrumentSlot slot, MidiRouter router, Action<LiveStatus> report)
{
    // A try opens every sound card, so they thin out once the device seems to be gone for good.
    private const int EagerTicks = 30 * ControlThread.TicksPerSecond;
    private const int EagerTicksPerTry = ControlThread.TicksPerSecond;
    private const int LaterTicksPerTry = 5 * ControlThread.TicksPerSecond;

    private static readonly TimeSpan FadePatience = TimeSpan.FromSeconds(1);

    private AudioRequest? request;
    private IAudioDriver? settled;
    private IAudioOutput? output;
    private bool isStandIn;
    private bool isSubstitute;
    private long ticksAway;
    private int lastSampleRate = AudioRequest.DefaultSampleRate;
    private volatile Published? published;

    /// <summary>Any thread. Null while no device plays.</summary>
    public AudioInfo? Info => published?.Info;

    /// <exception cref="IOException">It cannot be opened now. It is tried again until it can.</exception>
    public AudioInfo Open(AudioRequest wanted)
    {
        Close();
        request = wanted;
        ticksAway = 1;
        settled = null;
        return Connect(wanted);
    }

    public void Tick()
    {
        if (request is null)
        {
            return;
        }

        if (output is null)
        {
            Begin(new NullDriver().Open(new AudioRequest(NullSampleRate: lastSampleRate)), asStandIn: true);
            return;
        }

        if (!isStandIn)
        {
            Watch(output);
        }

        if ((isStandIn || isSubstitute) && output is not null && IsTimeToTry())
        {
            TryAgain(request);
        }
    }

    /// <summary>Returns once the fade has left the speakers. Sound stays off until <see cref="OutputFade.IsMuting"/> is cleared.</summary>
    public void FadeOut()
    {
        bridge.OutputFade.IsMuting = true;
        if (output is not null && SpinWait.SpinUntil(() => bridge.OutputFade.IsSilent, FadePatience))
        {
            Thread.Sleep((int)output.Info.LatencyMilliseconds);
        }
    }

    public void Close()
    {
        if (output is not null && !isStandIn)
        {
            FadeOut();
        }

        End();
        request = null;
    }

    private static bool HasDevice(IAudioDriver driver, AudioRequest wanted) =>
        wanted.Allows(driver.Backend) && AudioDrivers.TryChoose(AudioDrivers.ListDevices([driver]), wanted.Device) is not null;

    private void Watch(IAudioOutput playing)
    {
        if (playing.Poll() is string failure)
        {
            End();
            bridge.ReleaseAll();
            ticksAway = 0;
            report(new LiveStatus(StatusKind.AudioLost, $"Audio is lost. {failure} Waiting for it to come back."));
        }
        else
        {
            Publish(playing);
        }
    }

    private bool IsTimeToTry() => ticksAway++ % (ticksAway < EagerTicks ? EagerTicksPerTry : LaterTicksPerTry) == 0;

    private void TryAgain(AudioRequest wanted)
    {
        if (isSubstitute)
        {
            if (drivers.FirstOrDefault(driver => HasDevice(driver, wanted)) is not { } owner)
            {
                return;
            }

            FadeOut();
            End();
            settled = owner;
        }

        try
        {
            Connect(wanted);
        }
        catch (IOException)
        {
            // Still away, which has been said.
        }
    }

    private AudioInfo Connect(AudioRequest wanted)
    {
        AudioRequest standard = wanted with { Backend = AudioBackend.Auto, Device = null };
        try
        {
            Begin(OpenFirst(wanted), asStandIn: false);
        }
        catch (IOException absent) when (wanted.FallsBackToDefault && wanted != standard)
        {
            // A device that is listed but busy is not gone back to, or the sound would stop at every try.
            bool isListed = drivers.Any(driver => HasDevice(driver, wanted));
            Begin(OpenFirst(standard), asStandIn: false);
            isSubstitute = !isListed;
            string name = wanted.Device ?? wanted.Backend.ToString();
            report(LiveStatus.Warning(isListed
                ? $"The default audio device plays instead. {absent.Message}"
                : $"The audio device {name} is not there, so the default one plays until it is back."));
        }

        return Info!.Value;
    }

    private IAudioOutput OpenFirst(AudioRequest wanted)
    {
        // Falling back to another system while one restarts would take the sound card away from it.
        IEnumerable<IAudioDriver> allowed = drivers.Where(driver => wanted.Allows(driver.Backend));
        var reasons = new List<string>();
        foreach (IAudioDriver driver in settled is not null && wanted.Allows(settled.Backend) ? [settled] : allowed)
        {
            try
            {
                IAudioOutput opened = driver.Open(wanted);
                settled = driver;
                return opened;
            }
            catch (IOException absent)
            {
                reasons.Add(absent.Message);
            }
        }

        throw new IOException($"No audio device. {string.Join(' ', reasons.DefaultIfEmpty("This system does not have that back end."))}");
    }

    private void Begin(IAudioOutput next, bool asStandIn)
    {
        End();
        (output, isStandIn) = (next, asStandIn);
        try
        {
            slot.SetSampleRate(next.Info.SampleRate);
            lastSampleRate = next.Info.SampleRate;
            bridge.PrepareFor(lastSampleRate, next.MidiOut);
            bridge.OutputFade.IsMuting = false;
            router.SetAudioSystem(next.Midi);
            next.Start(bridge);
        }
        catch
        {
            End();
            throw;
        }

        if (!asStandIn)
        {
            Publish(next);
        }

        router.Rescan();
    }

    private void Publish(IAudioOutput playing)
    {
        AudioInfo info = playing.Info with { OutputFrames = playing.Info.OutputFrames + slot.LatencyFrames };
        if (info != Info)
        {
            bool isNews = Info is not { } before || before.BufferFrames != info.BufferFrames || before.Device.Name != info.Device.Name;
            published = new Published(info);
            if (isNews)
            {
                report(new LiveStatus(StatusKind.AudioStarted, $"Audio: {info}"));
            }
        }
    }

    private void End()
    {
        published = null;
        output?.Dispose();
        (output, isSubstitute) = (null, false);
        router.SetAudioSystem(null);
    }

    private sealed record Published(AudioInfo Info);
}
