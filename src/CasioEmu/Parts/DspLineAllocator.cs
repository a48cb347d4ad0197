namespace CasioEmu.Parts;

/// <summary>Celviano 6.1: a few DSP lines serve all parts, and the tone selected last comes first.</summary>
/// <param name="lineCount">The lines that the model has.</param>
/// <param name="partCount">The parts that share them.</param>
/// <param name="linesChanged">Told the number of each part that gains or loses lines, losers first.</param>
internal sealed class DspLineAllocator(int lineCount, int partCount, Action<int> linesChanged)
{
    private readonly int[] held = new int[partCount];
    private readonly long[] selectedAt = new long[partCount];
    private readonly int total = lineCount;
    private long selections;
    private int used;

    public int LinesOf(int part) => held[part];

    /// <summary>Gives a part's lines back and takes what its new tone needs, from the parts selected longest ago if it must.</summary>
    public void Select(int part, int needed)
    {
        selectedAt[part] = ++selections;
        int wanted = needed <= total ? needed : 0;
        while (AvailableTo(part) < wanted)
        {
            Hold(OldestHolder(except: part), 0);
        }

        Hold(part, wanted);
    }

    /// <summary>Assumed: a part that needs lines and has none takes free ones when it plays, but never evicts for them.</summary>
    public void TakeIfFree(int part, int needed)
    {
        if (needed > held[part] && needed <= AvailableTo(part))
        {
            Hold(part, needed);
        }
    }

    /// <summary>Gives a part's lines back, as if it had never selected a tone.</summary>
    public void Forget(int part)
    {
        selectedAt[part] = 0;
        Hold(part, 0);
    }

    public void CopyFrom(DspLineAllocator other)
    {
        for (int part = 0; part < held.Length; part++)
        {
            Hold(part, 0);
        }

        for (int part = 0; part < held.Length; part++)
        {
            Hold(part, other.held[part]);
        }

        other.selectedAt.CopyTo(selectedAt, 0);
        selections = other.selections;
    }

    private int AvailableTo(int part) => total - used + held[part];

    private void Hold(int part, int lines)
    {
        used += lines - held[part];
        held[part] = lines;
        linesChanged(part);
    }

    private int OldestHolder(int except)
    {
        int oldest = -1;
        for (int part = 0; part < held.Length; part++)
        {
            if (part != except && held[part] > 0 && (oldest < 0 || selectedAt[part] < selectedAt[oldest]))
            {
                oldest = part;
            }
        }

        return oldest;
    }
}
