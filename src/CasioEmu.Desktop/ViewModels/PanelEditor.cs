using CasioEmu.Desktop.Links;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>Every change that the window makes to one model's panel goes through here, and so can be undone.</summary>
internal sealed partial class PanelEditor(PianoModel model, IInstrumentLink link) : ObservableObject
{
    private const int MostSteps = 200;

    /// <summary>Changes of one number that lie this close are one movement of the hand.</summary>
    private const int GestureRefreshes = 20;

    private readonly int[] values = [.. model.Fittings.PowerOnValues];
    private readonly List<int[]> earlier = [];
    private readonly List<int[]> later = [];
    private (ParameterId Id, int RefreshesLeft) gesture;
    private Echo echo;
    private bool isRetired;

    /// <summary>Raised when <see cref="Values"/> has changed.</summary>
    public event Action? Changed;

    public PianoModel Model => model;

    /// <summary>The player's own values, as <see cref="Snapshot.PanelValues"/>.</summary>
    public ReadOnlySpan<int> Values => values;

    private bool CanUndo => earlier.Count > 0;

    private bool CanRedo => later.Count > 0;

    /// <summary>Another model plays now, and must not get what this panel's controls write as they are taken down.</summary>
    public void Retire() => isRetired = true;

    public void Set(PianoParameter parameter, int value)
    {
        if (isRetired)
        {
            return;
        }

        bool goesOn = gesture.RefreshesLeft > 0 && gesture.Id == parameter.Key && !parameter.IsList;
        if (!goesOn && parameter.Key != ParameterId.Metronome)
        {
            Mark();
        }

        (gesture, echo) = ((parameter.Key, GestureRefreshes), default);
        link.Post(Command.Set(parameter.Key, value));
    }

    /// <summary>Sets the whole panel, as one step. The listening volume stays, so that nothing gets suddenly loud.</summary>
    public void Adopt(ReadOnlySpan<int> wanted)
    {
        if (!IsAt(wanted))
        {
            Mark();
            MoveTo(With(wanted, ParameterId.Volume));
        }
    }

    /// <summary>As <see cref="Adopt"/> for the values at power-on, and it also takes back what songs and SysEx have set.</summary>
    public void Reset()
    {
        ReadOnlySpan<int> standard = model.Fittings.PowerOnValues.AsSpan();
        Adopt(standard);
        foreach (PianoParameter row in model.InRestoringOrder(standard).Where(row => row.Key != ParameterId.Volume))
        {
            link.Post(Command.Restore(row.Key, standard[(int)row.Key]));
        }
    }

    /// <summary>Whether <see cref="Adopt"/> would change nothing.</summary>
    public bool IsAt(ReadOnlySpan<int> wanted) => With(With(wanted, ParameterId.Volume), ParameterId.Metronome).SequenceEqual(values);

    public void Refresh(Snapshot snapshot)
    {
        gesture.RefreshesLeft = Math.Max(0, gesture.RefreshesLeft - 1);
        bool agrees = snapshot.PanelValues.SequenceEqual(values);
        if (echo.IsOver(agrees) && !agrees)
        {
            snapshot.PanelValues.CopyTo(values);
            Changed?.Invoke();
        }
    }

    [RelayCommand(CanExecute = nameof(CanUndo))]
    private void Undo() => Step(earlier, later);

    [RelayCommand(CanExecute = nameof(CanRedo))]
    private void Redo() => Step(later, earlier);

    private void Step(List<int[]> from, List<int[]> to)
    {
        if (from is [.., int[] wanted])
        {
            from.RemoveAt(from.Count - 1);
            to.Add([.. values]);
            MoveTo(wanted);
            ShowSteps();
        }
    }

    private void Mark()
    {
        // One click can change two settings, as Layer does when it ends a duet.
        if (earlier is not [.., int[] last] || !last.SequenceEqual(values))
        {
            earlier.Add([.. values]);
            earlier.RemoveRange(0, Math.Max(0, earlier.Count - MostSteps));
        }

        later.Clear();
        ShowSteps();
    }

    private void MoveTo(int[] wanted)
    {
        // The metronome's switch starts and stops a player, and is no part of the sound.
        wanted = With(wanted, ParameterId.Metronome);
        foreach ((ParameterId id, int value) in model.StepsBetween(values, wanted))
        {
            link.Post(Command.Set(id, value));
        }

        wanted.CopyTo(values, 0);
        gesture = default;
        echo.Expect();
        Changed?.Invoke();
    }

    private int[] With(ReadOnlySpan<int> wanted, ParameterId asItIs)
    {
        int[] mixed = [.. wanted];
        mixed[(int)asItIs] = values[(int)asItIs];
        return mixed;
    }

    private void ShowSteps()
    {
        UndoCommand.NotifyCanExecuteChanged();
        RedoCommand.NotifyCanExecuteChanged();
    }
}
