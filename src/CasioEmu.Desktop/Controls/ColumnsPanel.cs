using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

namespace CasioEmu.Desktop.Controls;

/// <summary>Equal cells, filled column by column. The arrow keys move between them as they lie.</summary>
internal sealed class ColumnsPanel : Panel, INavigableContainer
{
    public int Rows { get; set; } = 1;

    public int Columns { get; set; } = 1;

    public double RowSpacing { get; set; }

    public double ColumnSpacing { get; set; }

    /// <summary>Few children are shared evenly among the columns, rather than fill the first.</summary>
    public bool IsBalanced { get; set; }

    private int EvenShare => (Children.Count + Columns - 1) / Columns;

    private int PerColumn => IsBalanced ? EvenShare : RowsInUse;

    /// <summary>More children than cells make the columns longer.</summary>
    private int RowsInUse => Math.Max(Rows, EvenShare);

    IInputElement? INavigableContainer.GetControl(NavigationDirection direction, IInputElement? from, bool wrap)
    {
        int index = from is Control control ? Children.IndexOf(control) : -1;
        return Children.ElementAtOrDefault(direction switch
        {
            NavigationDirection.First => 0,
            NavigationDirection.Last => Children.Count - 1,
            NavigationDirection.Down or NavigationDirection.Next => index + 1,
            NavigationDirection.Up or NavigationDirection.Previous => index - 1,
            NavigationDirection.Right => index + PerColumn,
            NavigationDirection.Left => index - PerColumn,
            _ => -1,
        });
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        Size cell = CellIn(availableSize);
        foreach (Control child in Children)
        {
            child.Measure(cell);
        }

        return default;
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        Size cell = CellIn(finalSize);
        for (int i = 0; i < Children.Count; i++)
        {
            (int column, int row) = Math.DivRem(i, PerColumn);
            Children[i].Arrange(new Rect(new Point(column * (cell.Width + ColumnSpacing), row * (cell.Height + RowSpacing)), cell));
        }

        return finalSize;
    }

    private Size CellIn(Size whole) => new(
        Math.Max(0, ((whole.Width + ColumnSpacing) / Columns) - ColumnSpacing),
        Math.Max(0, ((whole.Height + RowSpacing) / RowsInUse) - RowSpacing));
}
