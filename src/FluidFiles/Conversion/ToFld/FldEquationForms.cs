using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Puts an equation's residual and ideal-gas parts into the forms that an FLD file has rows for.</summary>
internal static class FldEquationForms
{
    /// <summary>Why an equation cannot be written, as the end of a sentence; null if it can.</summary>
    public static string? Obstacle(EquationOfState equation, bool isVersion9) =>
        ExactForms.Obstacle(equation)
        ?? equation switch
        {
            UnknownEquation => equation.Kept is [{ Origin: KeptOrigin.Fld }, ..] ? null : "it is not understood",
            MultiparameterEquation sum when sum.Terms.Any(term => term is AssociatingTerm) =>
                "the format has no known layout for an association term",
            MultiparameterEquation sum when isVersion9 && sum.Terms.Any(term => term is GaoBTerm) =>
                "its Gao-B terms are new in version 10",
            { IdealGas: null } => "it has no ideal-gas part, which the format requires; take one from another file with --ideal-gas-from",
            { IdealGas: { } idealGas } when PlainIdealGas.From(idealGas, equation) is null =>
                "no sum of Planck-Einstein terms equals its generalized ideal-gas term to rounding error over its range",
            _ => null,
        };

    /// <summary>Restates an equation that has no <see cref="Obstacle"/>. Its integration constants still give the same h and s.</summary>
    public static EquationOfState Restate(EquationOfState equation, string path, ICollection<Diagnostic> report)
    {
        if (equation.IsPseudoPure)
        {
            report.Add(
                ConversionNotes.Lost(
                    path,
                    $"An FLD file cannot mark a mixture as pseudo-pure, so it will have the saturation curve of a pure fluid."));
        }

        if (equation.IdealGas is not { } idealGas)
        {
            return equation;
        }

        IdealGas? plain = PlainIdealGas.From(idealGas, equation);
        if (idealGas.Terms.Count(term => term is GeneralizedPlanckEinsteinTerm) is > 0 and int count)
        {
            report.Add(
                ConversionNotes.Restated(
                    $"{path}.idealGas",
                    $"{count} generalized ideal-gas terms were written as Planck-Einstein terms, exact to rounding error over the range."));
        }

        equation = equation with
        {
            IsPseudoPure = false,
            IdealGas = plain,
            RestatedIdealGas = equation.RestatedIdealGas is { } restated ? PlainIdealGas.From(restated, equation) : null,
        };
        if (equation is MultiparameterEquation sum)
        {
            ReportTerms(sum, path, report);
        }

        return InRowOrder(equation);
    }

    /// <summary>The equation with its terms as an FLD file's rows would give them back.</summary>
    public static EquationOfState InRowOrder(EquationOfState equation) => equation is MultiparameterEquation sum
        ? sum with { Terms = [.. sum.Terms.Select(Canonical).OrderBy(term => term switch { PowerTerm => 0, GaoBTerm => 2, _ => 1 })] }
        : equation;

    private static void ReportTerms(MultiparameterEquation equation, string path, ICollection<Diagnostic> report)
    {
        if (equation.Code == FldEquationCodes.Bwr)
        {
            report.Add(
                ConversionNotes.Restated(path, $"The BWR equation was written as the {equation.Terms.Count} Helmholtz terms that equal it.")
            );
        }

        if (equation.Terms.Index().FirstOrDefault(each => each.Item is GaoBTerm) is (int first, not null))
        {
            report.Add(
                ConversionNotes.Differs(
                    $"{path}.terms[{first}]",
                    $"No published FLD file shows Gao-B terms, so the layout in which they were written could not be checked."));
        }
    }

    // In a row, an exponent of zero means no exponential, and two exponents of 2 mean a Gaussian term.
    private static ResidualTerm Canonical(ResidualTerm term) => term switch
    {
        PowerTerm power when power.L == 0 || power.G == 0 => power with { L = 0, G = 1 },
        DoubleExponentialTerm { Ld: 2, Lt: 2 } bell => new GaussianTerm(bell.N, bell.T, bell.D, bell.Gd, bell.Gt, 0, 0),
        DoubleExponentialTerm { Ld: 0, Gd: not 0 } flat => Canonical(flat with { N = flat.N * Math.Exp(-flat.Gd), Gd = 0 }),
        DoubleExponentialTerm { Lt: 0, Gt: not 0 } flat => flat with { N = flat.N * Math.Exp(-flat.Gt), Gt = 0 },
        _ => term,
    };
}
