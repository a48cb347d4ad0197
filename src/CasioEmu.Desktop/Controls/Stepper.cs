using Avalonia.Controls;
using Avalonia.Controls.Primitives;

namespace CasioEmu.Desktop.Controls;

/// <summary>A value between a minus and a plus button. It is one tab stop, which the arrow keys move.</summary>
internal sealed class Stepper : ValueControl
{
    protected override void OnApplyTemplate(TemplateAppliedEventArgs e)
    {
        e.NameScope.Get<Button>("PART_Less").Click += (_, _) => MoveBy(-1);
        e.NameScope.Get<Button>("PART_More").Click += (_, _) => MoveBy(1);
    }
}
