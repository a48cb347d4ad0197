using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Input;

namespace CasioEmu.Desktop.Controls;

/// <summary>
/// A number that arrow keys, the wheel and screen readers can change. Unlike Avalonia's range controls it never corrects a
/// bound value, so nothing but the user's own action is sent to the instrument.
/// </summary>
internal abstract class ValueControl : TemplatedControl
{
    public static readonly StyledProperty<double> MinimumProperty = AvaloniaProperty.Register<ValueControl, double>(nameof(Minimum));
    public static readonly StyledProperty<double> MaximumProperty = AvaloniaProperty.Register<ValueControl, double>(nameof(Maximum), 127);
    public static readonly StyledProperty<double> StepProperty = AvaloniaProperty.Register<ValueControl, double>(nameof(Step), 1);
    public static readonly StyledProperty<string?> TextProperty = AvaloniaProperty.Register<ValueControl, string?>(nameof(Text));

    public static readonly StyledProperty<double> ValueProperty =
        AvaloniaProperty.Register<ValueControl, double>(nameof(Value), defaultBindingMode: BindingMode.TwoWay);

    private const int StepsWithShift = 10;

    private double wheelNotches;

    static ValueControl()
    {
        FocusableProperty.OverrideDefaultValue<ValueControl>(true);
        ClipToBoundsProperty.OverrideDefaultValue<ValueControl>(false);
    }

    public double Minimum { get => GetValue(MinimumProperty); set => SetValue(MinimumProperty, value); }

    public double Maximum { get => GetValue(MaximumProperty); set => SetValue(MaximumProperty, value); }

    public double Step { get => GetValue(StepProperty); set => SetValue(StepProperty, value); }

    public double Value { get => GetValue(ValueProperty); set => SetValue(ValueProperty, value); }

    /// <summary>The value as the panel shows it.</summary>
    public string? Text { get => GetValue(TextProperty); set => SetValue(TextProperty, value); }

    /// <summary>From 0 at the minimum to 1 at the maximum.</summary>
    protected double FractionOf(double value) => Maximum > Minimum ? Math.Clamp((value - Minimum) / (Maximum - Minimum), 0, 1) : 0;

    protected void MoveTo(double value) => SetCurrentValue(ValueProperty, Math.Max(Minimum, Math.Min(Math.Round(value), Maximum)));

    protected void MoveBy(int steps) => MoveTo(Value + (steps * Step));

    protected override void OnKeyDown(KeyEventArgs e)
    {
        double step = Step * (e.KeyModifiers == KeyModifiers.Shift ? StepsWithShift : 1);
        double? target = e.Key switch
        {
            Key.Left or Key.Down => Value - step,
            Key.Right or Key.Up => Value + step,
            Key.Home => Minimum,
            Key.End => Maximum,
            _ => null,
        };
        if (target is double value)
        {
            MoveTo(value);
            e.Handled = true;
        }
    }

    protected override void OnPointerWheelChanged(PointerWheelEventArgs e)
    {
        // A touchpad sends many small fractions of a notch.
        wheelNotches += e.Delta.Y;
        MoveBy((int)wheelNotches);
        wheelNotches %= 1;
        e.Handled = true;
    }

    protected override AutomationPeer OnCreateAutomationPeer() => new Peer(this);

    private sealed class Peer : ControlAutomationPeer, IRangeValueProvider, IValueProvider
    {
        private readonly ValueControl control;

        public Peer(ValueControl control)
            : base(control)
        {
            this.control = control;
            control.PropertyChanged += (_, change) =>
            {
                if (change.Property == ValueProperty && control.IsFocused)
                {
                    RaisePropertyChangedEvent(RangeValuePatternIdentifiers.ValueProperty, change.OldValue, change.NewValue);
                }
            };
        }

        public bool IsReadOnly => !control.IsEffectivelyEnabled;

        public double Minimum => control.Minimum;

        public double Maximum => control.Maximum;

        public double Value => control.Value;

        public double SmallChange => control.Step;

        public double LargeChange => control.Step * StepsWithShift;

        bool IValueProvider.IsReadOnly => true;

        string? IValueProvider.Value => control.Text ?? FormattableString.Invariant($"{control.Value}");

        public void SetValue(double value) => control.MoveTo(value);

        void IValueProvider.SetValue(string? value) => throw new InvalidOperationException("The value is set as a number.");

        protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Slider;
    }
}
