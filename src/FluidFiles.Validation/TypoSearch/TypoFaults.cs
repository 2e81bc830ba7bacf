using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>The diagnostics that name a typo, or a fault of a whole row or column, and suggest its repair.</summary>
internal static class TypoFaults
{
    /// <summary>The score from which a typo in an equation is an error. It is a cautious choice, far above the required score.</summary>
    public const double ErrorScore = 10;

    private static readonly DiagnosticKind InEquation = new("FF5501", Severity.Error,
        "This number of the equation is mistyped: with the value in the message, the checks that failed pass. Compare it with the "
        + "publication. Where only values that were computed from the equation disagree, the number may be a correction and they stale; "
        + "unless they are far off, it is then a warning.");

    private static readonly DiagnosticKind Elsewhere = new("FF5502", Severity.Warning,
        "As FF5501, for a number outside the equation, or where few checks support the repair.");

    private static readonly DiagnosticKind ColumnSign = new("FF5811", Severity.Error,
        "A whole column of terms has the wrong sign. Papers and formats differ in whether a minus sign belongs to the formula or to "
        + "the numbers. Outside an equation it is a warning.");

    private static readonly DiagnosticKind SwappedColumns = new("FF5812", Severity.Error,
        "Two columns of terms stand in each other's place. Papers print them in various orders. Outside an equation it is a warning.");

    private static readonly DiagnosticKind Doubled = new("FF5813", Severity.Error,
        "A term stands twice, and so counts twice. It is a warning in an ancillary, and where no check shows that it does harm.");

    private static readonly DiagnosticKind Missing = new("FF5814", Severity.Error,
        "A term seems to be missing: with one more, which was fitted, the checks that failed pass. Take its numbers from the "
        + "publication. It is a warning where few checks support it.");

    /// <summary>One diagnostic for each token of the repair, or one for a whole column. Each suggests the whole repair.</summary>
    public static IEnumerable<Diagnostic> Describe(Typo typo, ValidationContext context, bool isInEquation) =>
        Describe(typo, context, isInEquation && typo.Score >= ErrorScore ? InEquation : Elsewhere);

    /// <summary>As <see cref="Describe(Typo, ValidationContext, bool)"/>, where the equation is certainly wrong.</summary>
    public static IEnumerable<Diagnostic> DescribeAsError(Typo typo, ValidationContext context) => Describe(typo, context, InEquation);

    public static Diagnostic DoubledRow(DoubledRow row, ValidationContext context, int improvedChecks)
    {
        string effect = improvedChecks > 0 ? $": without it, {Effect(improvedChecks)}" : "";
        string first = context.Locate(row.FirstPath);
        Diagnostic fault = Doubled.Create($"This term is the same as the one {first}, and seems to be pasted twice{effect}.");
        return fault with { Subject = row.SecondPath };
    }

    public static Diagnostic MissingTerm(MissingTerm term)
    {
        string effect = Effect(term.ImprovedChecks);
        Diagnostic fault =
            Missing.Create($"A term seems to be missing: with {term.Description}, {effect}. Compare the rows with the publication.");
        return fault with { Subject = term.Path };
    }

    private static string Effect(int improvedChecks) =>
        improvedChecks <= 1 ? "it agrees with the equation" : $"{improvedChecks} checks that now fail hold again";

    private static IEnumerable<Diagnostic> Describe(Typo typo, ValidationContext context, DiagnosticKind kind)
    {
        TokenRepair repair = typo.Repair;
        string effect = Effect(typo.ImprovedChecks);
        foreach ((int i, TokenChange change) in repair.Changes.Take(repair.Kind.IsOfColumns ? 1 : repair.Changes.Count).Index())
        {
            Diagnostic fault = repair.Kind.IsOfColumns
                ? OfColumns(repair, effect) with { Severity = kind.Severity }
                : OfToken(kind, repair, i, context, effect);
            fault = fault with { Subject = change.Candidate.Path, SuggestedRepairs = [.. repair.Edits] };
            yield return context.Source.Place(fault, change.Candidate.Span);
        }
    }

    private static Diagnostic OfColumns(TokenRepair repair, string effect)
    {
        string[] names = [.. repair.Changes.Select(change => change.Candidate.FieldName).Distinct()];
        int rows = repair.Changes.DistinctBy(change => change.Candidate.RecordPath).Count();
        string columns = names.Length == 1 ? $"The column {names[0]} seems" : $"The columns {string.Join(" and ", names)} seem";
        string extent = rows == 1 ? "this row" : $"the {rows} rows from here on";
        return repair.Kind == TypoKind.ColumnSign
            ? ColumnSign.Create($"{columns} to have the wrong sign in {extent}: with the opposite sign, {effect}.")
            : SwappedColumns.Create($"{columns} to be swapped in {extent}: swapped back, {effect}.");
    }

    private static Diagnostic OfToken(DiagnosticKind kind, TokenRepair repair, int position, ValidationContext context, string effect)
    {
        (CandidateToken candidate, NumberToken meant) = repair.Changes[position];
        string typed = context.Source[candidate.Span].ToString();
        if (repair.Changes.Count == 1)
        {
            string about = repair.Kind == TypoKind.WrongValue ? "about " : "";
            return kind.Create($"{typed} seems to have {repair.Kind.Name}: with {about}{meant}, {effect}.");
        }

        CandidateToken partner = repair.Changes[1 - position].Candidate;
        string otherPlace = context.Locate(partner.Path, partner.Span);
        return repair.Parts.Count > 0
            ? kind.Create($"{typed} seems to have {repair.Parts[position].Kind.Name}: with {meant}, and the repair {otherPlace}, {effect}.")
            : kind.Create($"{typed} seems to be swapped with {meant} {otherPlace}: swapped back, {effect}.");
    }
}
