namespace CasioEmu.Desktop.Presets;

/// <summary>A whole panel under a name.</summary>
/// <param name="Name">As the list shows it.</param>
/// <param name="Values">As <see cref="FrontPanel.Snapshot.PanelValues"/>.</param>
/// <param name="Path">Its file, or null for one that is built in.</param>
internal sealed record Preset(string Name, int[] Values, string? Path = null);
