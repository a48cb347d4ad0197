using System.Collections.Concurrent;
using CasioEmu.Files.SafeWriting;
using CasioEmu.Files.Text;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

internal sealed record Notice(string Text, bool IsWarning);

/// <summary>Lines for the user, the newest on top. A warning stays until it is dismissed, and a note goes by itself.</summary>
internal sealed partial class NoticesViewModel : ObservableObject
{
    private const int MostKept = 20;
    private const int NoteMilliseconds = 5000;

    private readonly ConcurrentQueue<Notice> arriving = new();
    private readonly List<Notice> kept = [];
    private long shownAtMilliseconds;

    [ObservableProperty]
    public partial Notice? Current { get; private set; }

    /// <summary>How many more lie under the current one, in words.</summary>
    [ObservableProperty]
    public partial string? More { get; private set; }

    /// <summary>Any thread.</summary>
    public void Note(string text) => arriving.Enqueue(new Notice(SafeText.Clean(text), IsWarning: false));

    /// <summary>Any thread.</summary>
    public void Warn(string text) => arriving.Enqueue(new Notice(SafeText.Clean(text), IsWarning: true));

    /// <summary>Runs work that bad input or a device can fail, and shows why if it does.</summary>
    public async Task<bool> TryAsync(Func<Task> work)
    {
        try
        {
            await work();
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
        catch (Exception fault) when (fault is InvalidDataException or ArgumentException or OutOfMemoryException || FileFailure.Is(fault))
        {
            Warn(fault.Message);
            return false;
        }
    }

    /// <summary>Takes back the warnings that are no longer true.</summary>
    public void Withdraw(Predicate<Notice> isOver)
    {
        Refresh();
        kept.RemoveAll(isOver);
        Show();
    }

    public void Refresh()
    {
        while (arriving.TryDequeue(out Notice? notice))
        {
            kept.Remove(notice);
            kept.Add(notice);
            kept.RemoveRange(0, Math.Max(0, kept.Count - MostKept));
            Show();
        }

        if (Current is { IsWarning: false } && Environment.TickCount64 - shownAtMilliseconds > NoteMilliseconds)
        {
            Dismiss();
        }
    }

    [RelayCommand]
    private void Dismiss()
    {
        kept.Remove(Current!);
        Show();
    }

    private void Show()
    {
        Current = kept.LastOrDefault();
        More = kept.Count > 1 ? $"{kept.Count - 1} more" : null;
        shownAtMilliseconds = Environment.TickCount64;
    }
}
