using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Culprits;

/// <summary>The naming of a slip.</summary>
internal static class CulpritFaults
{
    private static readonly DiagnosticKind InEquation = new("FF5501", Severity.Error,
        "This number of the equation is mistyped: with the value in the message, the checks that failed hold again. "
        + "Compare it with the publication. If the change was meant, what the file states beside the equation has to be computed again.");

    private static readonly DiagnosticKind Beside = new("FF5502", Severity.Warning,
        "As FF5501, for a number that only informs, or where few checks speak for the repair.");

    // Digits of evidence from which a slip in an equation is certain enough to fail the file.
    private const double Certain = 10;

    /// <summary>One diagnostic for each token of the repair.</summary>
    public static IEnumerable<Diagnostic> Name(Culprit culprit, Dossier file, bool definesEquation)
    {
        DiagnosticKind kind = definesEquation && culprit.Evidence >= Certain ? InEquation : Beside;
        string effect = culprit.Restored <= 1 ? "it agrees with the equation" : $"{culprit.Restored} checks that now fail hold again";
        Slip slip = culprit.Repair.Slip;
        foreach ((Suspect suspect, NumberToken token) in culprit.Repair.Changes)
        {
            Suspect? partner = culprit.Repair.Changes.Select(change => change.Suspect).FirstOrDefault(other => other != suspect);
            int? line = partner is null ? null : file.Source.PositionOf(partner.Span.Start).Line;
            Diagnostic named = line is null
                ? kind.Say($"{suspect.Token} seems to have {slip.Name}: with {(slip == Slip.WrongValue ? "about " : "")}{token}, {effect}.")
                : kind.Say($"{suspect.Token} seems to be swapped with {token} on line {line}: swapped back, {effect}.");
            yield return file.Source.Place(named with { Subject = suspect.Path }, suspect.Span);
        }
    }
}
