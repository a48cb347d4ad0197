namespace CasioEmu.Cli.Shell;

/// <summary>Whoever read standard output has all the lines it wants, as <c>head</c> does. The command ends quietly.</summary>
internal sealed class ReaderGoneException() : IOException("Standard output is closed.");
