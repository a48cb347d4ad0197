using CasioEmu.Desktop.Playing;
using CasioEmu.Desktop.Storage;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Files.Text;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The velocity curve of each MIDI keyboard.</summary>
internal sealed partial class TouchViewModel(Services services) : ObservableObject
{
    private const string Advice = "Draw on the curve, start from a shape, or let CasioEmu listen to your softest and loudest.";

    private readonly Dictionary<string, KeyboardTouch> touches = [];
    private MidiPortList? shown;
    private string? chosen;
    private TouchCalibration? calibration;

    public Picker<string> Keyboard => field ??= new(Choose);

    public bool HasKeyboard => chosen is not null;

    public VelocityCurve Curve
    {
        get => chosen is null ? VelocityCurve.Straight : touches[chosen].Curve;
        set
        {
            if (chosen is not null && value != Curve)
            {
                touches[chosen].Curve = value;
                Preferences preferences = services.Preferences;
                services.Preferences = preferences with
                {
                    TouchCurves = value.IsStraight ? preferences.TouchCurves.Remove(chosen) : preferences.TouchCurves.SetItem(chosen, value),
                };
                OnPropertyChanged();
            }
        }
    }

    /// <summary>The latest stroke, in 14 bits as the keyboard sent it.</summary>
    [ObservableProperty]
    public partial int? Stroke { get; private set; }

    [ObservableProperty]
    public partial string Prompt { get; private set; } = "";

    public bool IsCalibrating
    {
        get => calibration is not null;
        set
        {
            calibration = value ? new TouchCalibration() : null;
            OnPropertyChanged();
            Prompt = calibration is not null ? Ask(calibration)
                : HasKeyboard ? Advice
                : "A curve belongs to a MIDI keyboard. Plug one in, and set it to Keyboard in Devices.";
        }
    }

    /// <summary>Before the ports open, so that no stroke misses its curve.</summary>
    public void Start()
    {
        foreach (string name in services.Preferences.TouchCurves.Keys)
        {
            Attach(name);
        }
    }

    public void Refresh(bool isOnShow)
    {
        if (services.Devices.MidiPorts is var ports && !ReferenceEquals(ports, shown))
        {
            Show(shown = ports);
        }

        foreach ((string name, KeyboardTouch touch) in touches)
        {
            while (touch.TryTakeStroke(out int velocity))
            {
                if (isOnShow && name == chosen)
                {
                    Hear(velocity);
                }
            }
        }
    }

    private static string Ask(TouchCalibration asking) => asking.WantsSoft
        ? $"Play as softly as you ever would: {asking.StrokesLeft} more."
        : $"Now as loudly as you ever would: {asking.StrokesLeft} more.";

    private void Show(MidiPortList ports)
    {
        string[] names = [.. ports.Inputs.Where(input => input.Route == InputRoute.Keyboard).Select(input => input.Name)];
        Array.ForEach(names, Attach);
        if (chosen is null || !names.Contains(chosen))
        {
            Choose(names.FirstOrDefault());
        }

        Keyboard.Show(names.Select(name => new Option<string>(SafeText.Clean(name), name)), chosen ?? "");
    }

    private void Attach(string name)
    {
        if (!touches.ContainsKey(name))
        {
            KeyboardTouch touch = touches[name] = new();
            touch.Curve = services.Preferences.TouchCurves.GetValueOrDefault(name, VelocityCurve.Straight);
            _ = services.Notices.TryAsync(() => services.Devices.SetTouchAsync(name, touch));
        }
    }

    private void Choose(string? name)
    {
        (chosen, Stroke) = (name, null);
        IsCalibrating = false;
        OnPropertyChanged(nameof(Curve));
        OnPropertyChanged(nameof(HasKeyboard));
    }

    private void Hear(int velocity)
    {
        Stroke = velocity;
        if (calibration is not { } listening)
        {
            return;
        }

        listening.Add(velocity);
        Prompt = Ask(listening);
        if (listening.IsComplete)
        {
            VelocityCurve? fitted = listening.Fit();
            (IsCalibrating, Curve) = (false, fitted ?? Curve);
            Prompt = fitted is not null
                ? "Done. Your softest is now pianissimo, and your loudest fortissimo."
                : "Soft and loud were nearly alike, so the curve stays. Is touch switched off on the keyboard itself?";
        }
    }

    /// <param name="bend">Under 1, soft strokes come out louder.</param>
    private void Bend(double bend) =>
        Curve = VelocityCurve.Of(velocity => VelocityCurve.Top * Math.Pow(velocity / VelocityCurve.Top, bend));

    [RelayCommand]
    private void Lighten() => Bend(0.7);

    [RelayCommand]
    private void Straighten() => Bend(1);

    [RelayCommand]
    private void Stiffen() => Bend(1.45);
}
