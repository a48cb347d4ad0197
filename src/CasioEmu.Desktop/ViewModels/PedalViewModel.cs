using CasioEmu.Desktop.Links;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>One pedal, as deep as any player or song holds it.</summary>
internal sealed partial class PedalViewModel(Controller pedal, IInstrumentLink link) : ObservableObject
{
    private int depth;
    private Echo echo;

    /// <summary>From 0 to 127.</summary>
    public double Depth
    {
        get => depth;
        set => Move((int)value);
    }

    /// <summary>False where the model's keyboard lacks it. It then still shows what MIDI IN receives.</summary>
    [ObservableProperty]
    public partial bool IsFitted { get; set; } = true;

    /// <summary>How far one press of an arrow key moves it. A pedal that is a switch has no halfway.</summary>
    [ObservableProperty]
    public partial double Step { get; set; } = MidiValue.Max;

    public void Move(int to)
    {
        link.PlayKeyboard(ShortMessage.Control(0, pedal, to).Write(stackalloc byte[ShortMessage.MaxLength]));
        echo.Expect();
        SetProperty(ref depth, to, nameof(Depth));
    }

    public void Refresh(Snapshot snapshot)
    {
        int deepest = snapshot.KeyboardPedals[pedal];
        foreach (PartSnapshot part in snapshot.Parts[Fittings.ZoneCount..])
        {
            deepest = Math.Max(deepest, part.Pedals[pedal]);
        }

        if (echo.IsOver(deepest == depth))
        {
            SetProperty(ref depth, deepest, nameof(Depth));
        }
    }
}
