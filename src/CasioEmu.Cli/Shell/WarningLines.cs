namespace CasioEmu.Cli.Shell;

/// <summary>Prints the warnings that songs and instruments collect.</summary>
internal static class WarningLines
{
    public static void WarnAbout(this Terminal terminal, string? subject, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            terminal.Warn(subject is null ? warning : $"{subject}: {warning}");
        }
    }

    /// <summary>
    /// Prints what the instrument has to say since the last call. Call it from one thread, which is not the audio thread.
    /// </summary>
    public static void ReportNotices(this Terminal terminal, Instrument instrument, string? subject = null)
    {
        while (instrument.TryTakeWarning(out string? warning))
        {
            terminal.WarnAbout(subject, [warning]);
        }
    }
}
