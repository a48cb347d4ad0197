namespace CasioEmu.Desktop.ViewModels;

/// <summary>An entry of a drop-down list.</summary>
internal sealed record Option<T>(string Label, T Value)
{
    public override string ToString() => Label;
}
