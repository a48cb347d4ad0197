using System.ComponentModel;
using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Input;
using CasioEmu.Desktop.Playing;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Desktop.Controls;

/// <summary>The 88 keys, for a mouse and any number of fingers. Its data context is a <see cref="KeysViewModel"/>.</summary>
internal sealed class KeyBed : Panel
{
    private readonly KeyCap[] caps =
        [.. KeyGeometry.Keys.Select(key => new KeyCap(key) { IsHitTestVisible = false, UseLayoutRounding = false })];

    /// <summary>The key under each pointer that is down, or null while it has slid off the keys.</summary>
    private readonly Dictionary<IPointer, int?> fingers = [];

    private KeysViewModel? keys;

    public KeyBed() => Children.AddRange(caps);

    public KeyGeometry Geometry => new(Bounds.Size);

    /// <summary>Lifts every finger, as when the window loses the focus.</summary>
    public void ReleaseAll()
    {
        foreach (IPointer pointer in fingers.Keys)
        {
            Lift(pointer);
        }
    }

    protected override void OnDataContextChanged(EventArgs e)
    {
        base.OnDataContextChanged(e);
        if (keys is null && (keys = DataContext as KeysViewModel) is not null)
        {
            keys.LightsChanged += ShowLights;
            keys.PropertyChanged += ShowLabels;
            ShowLabels(keys, new PropertyChangedEventArgs(null));
        }
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        foreach (KeyCap cap in caps)
        {
            cap.Arrange(new KeyGeometry(finalSize).BoundsOf(cap.Key));
        }

        return finalSize;
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        if (e.Properties.IsLeftButtonPressed && fingers.TryAdd(e.Pointer, null))
        {
            e.Pointer.Capture(this);
            OnPointerMoved(e);
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        Point point = e.GetPosition(this);
        if (fingers.TryGetValue(e.Pointer, out int? held) && Geometry.KeyAt(point) is var key && key != held)
        {
            Lift(e.Pointer);
            fingers[e.Pointer] = key;
            if (key is int struck)
            {
                keys?.Press(struck, Geometry.VelocityAt(point, struck));
            }
        }
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e) => Lift(e.Pointer);

    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e) => Lift(e.Pointer);

    protected override AutomationPeer OnCreateAutomationPeer() => new ControlAutomationPeer(this);

    private void Lift(IPointer pointer)
    {
        if (fingers.Remove(pointer, out int? held) && held is int key)
        {
            keys?.Release(key);
        }
    }

    private void ShowLights()
    {
        foreach (KeyCap cap in caps)
        {
            cap.Light = keys!.LightOf(cap.Key);
        }
    }

    private void ShowLabels(object? sender, PropertyChangedEventArgs e)
    {
        foreach (KeyCap cap in caps)
        {
            cap.Label = KeyLayout.LabelOf(cap.Key, keys!.Octave, keys.Labels);
        }
    }
}
