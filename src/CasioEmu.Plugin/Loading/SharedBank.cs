using CasioEmu.Plugin.Controls;

namespace CasioEmu.Plugin.Loading;

/// <summary>The one bank that all instances play. It loads on a thread of its own, when the first of them is switched on.</summary>
/// <param name="open">Opens a bank by name. Null is <c>concert</c> if its samples are there.</param>
internal sealed class SharedBank(Func<string?, SoundBank> open)
{
    private const string Builtin = "builtin";

    private readonly TaskCompletionSource ended = new();
    private int hasBegun;
    private volatile SoundBank? bank;
    private volatile PianoStatus status = PianoStatus.Loading;

    /// <summary>Tests put another in its place.</summary>
    public static SharedBank OfProcess { get; set; } = new(OpenInstalled);

    /// <summary>Null until it has loaded.</summary>
    public SoundBank? Bank => bank;

    public PianoStatus Status => status;

    public bool HasBegun => hasBegun != 0;

    public void Begin()
    {
        if (Interlocked.Exchange(ref hasBegun, 1) == 0)
        {
            new Thread(Load) { IsBackground = true, Name = "CasioEmu bank" }.Start();
        }
    }

    public void Wait()
    {
        Begin();
        ended.Task.Wait();
    }

    private static SoundBank OpenInstalled(string? name)
    {
        if (ModuleFile.FindSamples() is { } folder)
        {
            AppContext.SetData("CasioEmu.Samples", folder);
        }

        return Ballast.Around(() => SoundBank.Open(name, SoundEngine.Vector));
    }

    private void Load()
    {
        SoundBank? best = TryOpen(null);
        SoundBank? opened = best ?? TryOpen(Builtin);
        status = opened is null ? PianoStatus.Stopped
            : best is null ? PianoStatus.SamplesDamaged
            : best.Name == Builtin ? PianoStatus.SamplesMissing
            : PianoStatus.Ready;
        bank = opened;
        ended.SetResult();
    }

    private SoundBank? TryOpen(string? name)
    {
        try
        {
            SoundBank opened = open(name);
            opened.Preload();
            FirstUse.Rehearse(opened);
            return opened;
        }
        catch (Exception)
        {
            // Whatever leaves this thread ends the host.
            return null;
        }
    }
}
