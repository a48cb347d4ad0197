using System.Windows.Input;
using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Media;

namespace CasioEmu.Desktop.Controls;

/// <summary>A value between a minus and a plus button. It is one tab stop, which the arrow keys move.</summary>
internal sealed class Stepper : ValueControl
{
    public static readonly StyledProperty<ICommand?> TypeCommandProperty =
        AvaloniaProperty.Register<Stepper, ICommand?>(nameof(TypeCommand));

    private Panel? middle;
    private TextBox? entry;

    /// <summary>With one, Enter or a click on the value lets the user type another, which it is given.</summary>
    public ICommand? TypeCommand { get => GetValue(TypeCommandProperty); set => SetValue(TypeCommandProperty, value); }

    protected override void OnApplyTemplate(TemplateAppliedEventArgs e)
    {
        e.NameScope.Get<Button>("PART_Less").Click += (_, _) => MoveBy(-1);
        e.NameScope.Get<Button>("PART_More").Click += (_, _) => MoveBy(1);
        middle = e.NameScope.Get<Panel>("PART_Value");
        middle.Tapped += (_, _) => BeginTyping();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (entry is not null)
        {
            e.Handled = e.Key is Key.Enter or Key.Escape;
            if (e.Handled)
            {
                EndTyping(isAccepted: e.Key == Key.Enter);
                Focus(NavigationMethod.Tab);
            }
        }
        else if (e.Key == Key.Enter)
        {
            BeginTyping();
            e.Handled = true;
        }
        else
        {
            base.OnKeyDown(e);
        }
    }

    private void BeginTyping()
    {
        if (TypeCommand is not null && entry is null)
        {
            entry = new TextBox { Text = Text, TextAlignment = TextAlignment.Center, Margin = new Thickness(-24, 0), ContextFlyout = null };
            AutomationProperties.SetName(entry, AutomationProperties.GetName(this));
            entry.LostFocus += (_, _) => EndTyping(isAccepted: true);
            middle!.Children.Add(entry);
            entry.ApplyTemplate();
            entry.Focus();
            entry.SelectAll();
        }
    }

    private void EndTyping(bool isAccepted)
    {
        if (entry is { } typed)
        {
            entry = null;
            middle!.Children.Remove(typed);
            if (isAccepted)
            {
                TypeCommand?.Execute(typed.Text ?? "");
            }
        }
    }
}
