namespace CasioEmu.Desktop.ViewModels;

/// <summary>
/// A change takes a moment to come back in a snapshot. Until it has, the older snapshots must not pull the control back
/// under the user's hand.
/// </summary>
internal struct Echo
{
    private const int PatienceRefreshes = 10;

    private int refreshesLeft;

    public void Expect() => refreshesLeft = PatienceRefreshes;

    /// <summary>Call it once a refresh. True when the snapshot is to be believed.</summary>
    public bool IsOver(bool snapshotAgrees)
    {
        refreshesLeft = snapshotAgrees ? 0 : Math.Max(0, refreshesLeft - 1);
        return refreshesLeft == 0;
    }
}
