using System.Collections.Concurrent;
using CasioEmu.Files.SafeWriting;
using CasioEmu.Files.Text;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

internal sealed record Notice(string Text, bool IsWarning)
{
    /// <summary>It tells what became of the user's own files, so no later notice may cover it.</summary>
    public bool IsPinned { get; init; }

    /// <summary>What its button says, if it has one.</summary>
    public string? Offer { get; init; }

    public Func<Task>? Accept { get; init; }
}

/// <summary>Lines for the user, a few at a time. A warning stays until it is dismissed, and a note goes by itself.</summary>
internal sealed partial class NoticesViewModel : ObservableObject
{
    private const int MostKept = 20;
    private const int MostShown = 3;
    private const int NoteMilliseconds = 5000;
    private const int OfferMilliseconds = 20_000;

    private readonly ConcurrentQueue<Notice> arriving = new();
    private readonly List<Notice> kept = [];
    private long shownAtMilliseconds;

    /// <summary>The oldest first.</summary>
    [ObservableProperty]
    public partial IReadOnlyList<Notice> Shown { get; private set; } = [];

    /// <summary>How many more wait for room, in words.</summary>
    [ObservableProperty]
    public partial string? More { get; private set; }

    public Notice? Current => Shown is [.., Notice newest] ? newest : null;

    /// <summary>Any thread, as are the next three.</summary>
    public void Note(string text) => Add(new Notice(text, IsWarning: false));

    public void Warn(string text) => Add(new Notice(text, IsWarning: true));

    public void Pin(string text) => Add(new Notice(text, IsWarning: true) { IsPinned = true });

    public void Offer(string text, string button, Func<Task> accept) =>
        Add(new Notice(text, IsWarning: false) { Offer = button, Accept = accept });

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

    /// <summary>Takes back the notices that are no longer true.</summary>
    public void Withdraw(Predicate<Notice> isOver)
    {
        Refresh();
        if (kept.RemoveAll(isOver) > 0)
        {
            Show();
        }
    }

    public void Refresh()
    {
        while (arriving.TryDequeue(out Notice? notice))
        {
            kept.Remove(notice);
            kept.Add(notice);
            if (kept.Count > MostKept)
            {
                kept.Remove(kept.Find(static old => !old.IsPinned) ?? kept[0]);
            }

            Show();
        }

        long age = Environment.TickCount64 - shownAtMilliseconds;
        for (int i = 0; i < Shown.Count; i++)
        {
            if (!Shown[i].IsWarning && age > (Shown[i].Offer is null ? NoteMilliseconds : OfferMilliseconds))
            {
                Dismiss(Shown[i]);
                break;
            }
        }
    }

    private void Add(Notice notice) => arriving.Enqueue(notice with { Text = SafeText.Clean(notice.Text) });

    [RelayCommand]
    private void Dismiss(Notice notice)
    {
        kept.Remove(notice);
        Show();
    }

    [RelayCommand]
    private Task AcceptAsync(Notice notice)
    {
        Dismiss(notice);
        return notice.Accept?.Invoke() ?? Task.CompletedTask;
    }

    private void Show()
    {
        // The newest always shows, since it answers what the user has just done.
        Shown = [.. kept.OrderBy(notice => notice.IsPinned || notice == kept[^1]).TakeLast(MostShown).OrderBy(kept.IndexOf)];
        More = kept.Count > Shown.Count ? $"{kept.Count - Shown.Count} more" : null;
        shownAtMilliseconds = Environment.TickCount64;
    }
}
