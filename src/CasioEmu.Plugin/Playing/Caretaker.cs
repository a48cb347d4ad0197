namespace CasioEmu.Plugin.Playing;

/// <summary>
/// One thread that does the chores of all active instances. It looks by itself, because an audio thread cannot wake it
/// without a lock. It makes no garbage while there is nothing to do, and ends with the last instance.
/// </summary>
internal static class Caretaker
{
    private const int PauseMilliseconds = 10;

    private static readonly Lock Gate = new();
    private static Action[] chores = [];
    private static bool isRunning;

    /// <param name="chore">Must not throw.</param>
    public static void Add(Action chore)
    {
        lock (Gate)
        {
            chores = [.. chores.Union([chore])];
            if (!isRunning)
            {
                new Thread(Run) { IsBackground = true, Name = "CasioEmu chores" }.Start();
                isRunning = true;
            }
        }
    }

    public static void Remove(Action chore)
    {
        lock (Gate)
        {
            chores = [.. chores.Except([chore])];
        }
    }

    private static void Run()
    {
        while (NextRound() is { Length: > 0 } round)
        {
            foreach (Action chore in round)
            {
                chore();
            }

            Thread.Sleep(PauseMilliseconds);
        }
    }

    private static Action[] NextRound()
    {
        lock (Gate)
        {
            isRunning = chores.Length > 0;
            return chores;
        }
    }
}
