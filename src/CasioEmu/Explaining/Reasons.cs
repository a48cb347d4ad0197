using CasioEmu.Models;
using CasioEmu.Reporting;

namespace CasioEmu.Explaining;

/// <summary>Why a message was ignored.</summary>
internal static class Reasons
{
    /// <summary>Null for a message that was accepted.</summary>
    /// <param name="verdict">What the instrument said.</param>
    /// <param name="model">Its model.</param>
    /// <param name="isListedBy">Which models' manuals list the message, so that the reason can point to them.</param>
    public static string? For(Verdict verdict, Model model, Func<Model, bool>? isListedBy = null)
    {
        if (verdict is not (Verdict.NotListed or Verdict.UnknownParameter))
        {
            return verdict == Verdict.Accepted ? null : verdict.Reason();
        }

        string others = string.Join(", ", ModelTable.All.Where(isListedBy ?? (_ => false)).Select(other => other.Title));
        string what = verdict == Verdict.NotListed ? "it" : "this parameter";
        return $"the manual does not list {what} for the {model.Title}{(others.Length > 0 ? $" (only for {others})" : "")}";
    }
}
