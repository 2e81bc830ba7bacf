using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>The diagnostics that name a typo and suggest its repair.</summary>
internal static class TypoFaults
{
    private static readonly DiagnosticKind InEquation = new("FF5501", Severity.Error,
        "This number of the equation is mistyped: with the value in the message, the checks that failed pass. Compare it with the "
        + "publication. If the change was meant, the critical point and the other values that follow from the equation need recomputing.");

    private static readonly DiagnosticKind Elsewhere = new("FF5502", Severity.Warning,
        "As FF5501, for a number outside the equation, or where few checks support the repair.");

    // The score from which a typo in an equation is an error and not a warning. It is a cautious choice, far above the required score.
    private const double ErrorScore = 10;

    /// <summary>One diagnostic for each token of the repair. Each suggests the whole repair.</summary>
    public static IEnumerable<Diagnostic> Describe(Typo typo, ValidationContext context, bool isInEquation)
    {
        DiagnosticKind kind = isInEquation && typo.Score >= ErrorScore ? InEquation : Elsewhere;
        string effect = typo.ImprovedChecks <= 1 ? "it agrees with the equation" : $"{typo.ImprovedChecks} checks that now fail hold again";
        TokenRepair repair = typo.Repair;
        foreach ((CandidateToken candidate, NumberToken replacement) in repair.Changes)
        {
            CandidateToken? partner = repair.Changes.Select(change => change.Candidate).FirstOrDefault(other => other != candidate);
            Diagnostic fault = partner is null
                ? Mistyped(kind, candidate.Token, replacement, repair.Kind, effect)
                : Swapped(kind, candidate.Token, replacement, context.Locate(partner.Path, partner.Span), effect);
            fault = fault with { Subject = candidate.Path, SuggestedRepairs = [.. repair.Edits] };
            yield return context.Source.Place(fault, candidate.Span);
        }
    }

    private static Diagnostic Mistyped(DiagnosticKind kind, NumberToken typed, NumberToken meant, TypoKind typo, string effect)
    {
        string about = typo == TypoKind.WrongValue ? "about " : "";
        return kind.Create($"{typed} seems to have {typo.Name}: with {about}{meant}, {effect}.");
    }

    private static Diagnostic Swapped(DiagnosticKind kind, NumberToken typed, NumberToken other, string otherPlace, string effect) =>
        kind.Create($"{typed} seems to be swapped with {other} {otherPlace}: swapped back, {effect}.");
}
