using CasioEmu.Devices.Audio;
using CasioEmu.Files.SafeWriting;
using CasioEmu.Files.Text;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The choice of audio device and buffer, and the latency that comes of it.</summary>
internal sealed partial class AudioViewModel(Services services) : ObservableObject
{
    private const string Absent = "No audio device";

    private static readonly int[] UsualBufferFrames = [32, 64, 128, 256, 512, 1024, 2048];
    private static readonly Option<(AudioBackend, string?)> Automatic = new("Automatic", (AudioBackend.Auto, null));

    private AudioInfo? shown;
    private string? complaint;

    public Picker<(AudioBackend Backend, string? Name)> Device =>
        field ??= new(device => Change(Wanted with { Backend = device.Backend, Device = device.Name }));

    public Picker<int> Buffer => field ??= new(frames => Change(Wanted with { BufferFrames = frames }));

    /// <summary>A JACK server sets its own buffer.</summary>
    [ObservableProperty]
    public partial bool TakesBuffer { get; private set; } = true;

    [ObservableProperty]
    public partial bool IsMissing { get; private set; }

    /// <summary>A few words for the window's top bar.</summary>
    [ObservableProperty]
    public partial string Summary { get; private set; } = "Starting";

    [ObservableProperty]
    public partial string Latency { get; private set; } = "–";

    [ObservableProperty]
    public partial string Details { get; private set; } = "";

    private AudioRequest Wanted => services.Preferences.Audio;

    public async Task StartAsync()
    {
        ShowBuffer();
        Complain(await TryOpenAsync(Wanted));
    }

    public void Refresh()
    {
        if (services.Devices.Audio is var info && info != shown)
        {
            shown = info;
            Show();
        }
    }

    /// <summary>Says why there is no sound, for as long as there is none.</summary>
    public void Complain(string? reason)
    {
        if (reason is not null)
        {
            (complaint, shown) = (SafeText.Clean(reason), null);
            services.Notices.Warn(complaint);
            Show();
        }
    }

    private void Show()
    {
        (IsMissing, TakesBuffer) = (shown is null, shown?.TakesBuffer != false);
        ShowBuffer();
        if (shown is not { } info)
        {
            (Summary, Latency, Details) = (Absent, "–", complaint ?? Absent);
            return;
        }

        Latency = FormattableString.Invariant($"{info.LatencyMilliseconds:0.0} ms");
        Summary = $"{(info.IsPipeWire ? "PipeWire" : info.Device.System)}  ·  {Latency}";
        Details = SafeText.Clean($"{info.SystemTitle}, {info.Device.Name}. {info.SampleRate} Hz, {info.BufferFrames} frames at a time.");
        services.Notices.Withdraw(notice => notice.Text == complaint);
        complaint = null;
    }

    /// <summary>What the device really runs at, which need not be what was asked for.</summary>
    private void ShowBuffer()
    {
        int real = services.Devices.Audio?.BufferFrames ?? Wanted.BufferFrames;
        Buffer.Show(UsualBufferFrames.Append(real).Order().Select(frames => new Option<int>($"{frames} frames", frames)), real);
    }

    private async void Change(AudioRequest wanted)
    {
        services.Preferences = services.Preferences with { Audio = wanted };
        Complain(await TryOpenAsync(wanted));
        ShowBuffer();
    }

    /// <summary>A device that is unplugged gives way to the default one, and stays remembered.</summary>
    private async Task<string?> TryOpenAsync(AudioRequest request)
    {
        try
        {
            await services.Devices.OpenAudioAsync(request with { FallsBackToDefault = true });
            return null;
        }
        catch (Exception absent) when (FileFailure.Is(absent))
        {
            return absent.Message;
        }
    }

    [RelayCommand]
    private async Task ListDevicesAsync()
    {
        IEnumerable<Option<(AudioBackend, string?)>> found = (await services.Devices.ListAudioDevicesAsync())
            .Where(device => device.Backend != AudioBackend.Null)
            .Select(device => new Option<(AudioBackend, string?)>(
                SafeText.Clean($"{device.System}: {device.Name}"), (device.Backend, device.Name)));
        Option<(AudioBackend, string?)> remembered =
            new(SafeText.Clean(Wanted.Device ?? $"{Wanted.Backend}"), (Wanted.Backend, Wanted.Device));
        Device.Show([Automatic, .. found, remembered], remembered.Value);
    }
}
