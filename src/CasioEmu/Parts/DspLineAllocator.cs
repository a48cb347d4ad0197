namespace CasioEmu.Parts;

/// <summary>One part's hold on the DSP lines.</summary>
/// <param name="Lines">How many it holds.</param>
/// <param name="SelectedAt">Higher for a later selection of a tone, and 0 for none.</param>
/// <param name="HasSounded">It has played a note since it got its lines.</param>
internal readonly record struct DspClaim(int Lines, long SelectedAt, bool HasSounded);

/// <summary>Celviano 6.1: a few DSP lines serve all parts, and the tone selected last comes first.</summary>
/// <param name="lineCount">The lines that the model has.</param>
/// <param name="partCount">The parts that share them.</param>
/// <param name="linesChanged">Told the number of each part that gains or loses lines, losers first.</param>
internal sealed class DspLineAllocator(int lineCount, int partCount, Action<int> linesChanged)
{
    private readonly DspClaim[] claims = new DspClaim[partCount];
    private readonly int total = lineCount;
    private long selections;
    private int used;

    public DspClaim this[int part] => claims[part];

    /// <summary>Gives a part's lines back and takes what its new tone needs, from the parts selected longest ago if it must.</summary>
    public void Select(int part, int needed)
    {
        claims[part] = claims[part] with { SelectedAt = ++selections };
        int wanted = needed <= total ? needed : 0;
        while (AvailableTo(part) < wanted)
        {
            Hold(OldestHolder(except: part, mustBeIdle: false), 0);
        }

        Hold(part, wanted);
    }

    /// <summary>
    /// Assumed: a part that plays without its lines takes free ones, or those of a part that has not sounded since it got
    /// them. Files select a piano on every channel and play on one.
    /// </summary>
    public void Play(int part, int needed)
    {
        while (AvailableTo(part) < needed && OldestHolder(except: part, mustBeIdle: true) is >= 0 and int idle)
        {
            Hold(idle, 0);
        }

        if (needed > claims[part].Lines && needed <= AvailableTo(part))
        {
            Hold(part, needed);
        }

        claims[part] = claims[part] with { HasSounded = claims[part].Lines > 0 };
    }

    /// <summary>Gives back the lines that a part no longer needs.</summary>
    public void KeepAtMost(int part, int needed) => Hold(part, Math.Min(needed, claims[part].Lines));

    /// <summary>Gives a part's lines back, as if it had never selected a tone.</summary>
    public void Forget(int part) => Restore(part, default);

    /// <summary>Puts a saved claim back, as far as lines are free.</summary>
    public void Restore(int part, DspClaim claim)
    {
        Hold(part, claim.Lines <= AvailableTo(part) ? claim.Lines : 0);
        claims[part] = claim with { Lines = claims[part].Lines };
        selections = Math.Max(selections, claim.SelectedAt);
    }

    private int AvailableTo(int part) => total - used + claims[part].Lines;

    private void Hold(int part, int lines)
    {
        used += lines - claims[part].Lines;
        claims[part] = claims[part] with { Lines = lines, HasSounded = lines > 0 && claims[part].HasSounded };
        linesChanged(part);
    }

    private int OldestHolder(int except, bool mustBeIdle)
    {
        int oldest = -1;
        for (int part = 0; part < claims.Length; part++)
        {
            bool mayLose = part != except && claims[part].Lines > 0 && !(mustBeIdle && (claims[part].HasSounded || IsSelectedLast(part)));
            if (mayLose && (oldest < 0 || claims[part].SelectedAt < claims[oldest].SelectedAt))
            {
                oldest = part;
            }
        }

        return oldest;
    }

    /// <summary>Celviano 6.1.2: that part keeps its line.</summary>
    private bool IsSelectedLast(int part)
    {
        long latest = 0;
        foreach (DspClaim claim in claims)
        {
            latest = Math.Max(latest, claim.SelectedAt);
        }

        return latest > 0 && claims[part].SelectedAt == latest;
    }
}
