using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Puts an equation's residual and ideal-gas parts into the forms that an FLD file has rows for.</summary>
internal static class FldEquationForms
{
    /// <summary>Why an equation cannot be written, as the end of a sentence; null if it can.</summary>
    public static string? WhyUnsupported(EquationOfState equation, bool isVersion9)
    {
        if (WhyResidualUnsupported(equation) is { } reason)
        {
            return reason;
        }

        if (equation is UnknownEquation)
        {
            return null;
        }

        if (isVersion9 && equation is MultiparameterEquation sum
            && sum.Terms.Select(FldTermKinds.Of).FirstOrDefault(kind => !kind.IsInVersion9) is { } newer)
        {
            return $"its {newer.Name} terms are new in version 10";
        }

        return equation.IdealGas is { } idealGas ? PlainIdealGas.WhyUnsupported(idealGas, equation) : MissingIdealGas.Reason(equation);
    }

    /// <summary>Why no version of the format has a block for an equation's residual part; null if one has.</summary>
    public static string? WhyResidualUnsupported(EquationOfState equation) => ExactForms.WhyUnsupported(equation) ?? equation switch
    {
        UnknownEquation => equation.Kept is [{ Origin: KeptOrigin.Fld }, ..] ? null : "it is not understood",
        MultiparameterEquation sum => sum.Terms.FirstOrDefault(term => FldTermKinds.Find(term) is null) is { } term
            ? $"the format has no known layout for a term of the kind '{term.Kind}'"
            : null,
        PengRobinsonEquation => null,
        _ => ConversionNotes.NoCounterpart("an equation", equation.Kind),
    };

    /// <summary>Restates an equation that the format can hold. Its integration constants still give the same h and s.</summary>
    public static EquationOfState Restate(EquationOfState equation, string path, ICollection<Diagnostic> report)
    {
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
    public static EquationOfState InRowOrder(EquationOfState equation) =>
        equation is MultiparameterEquation sum ? sum with { Terms = FldTermKinds.InRowOrder(sum.Terms) } : equation;

    private static void ReportTerms(MultiparameterEquation equation, string path, ICollection<Diagnostic> report)
    {
        if (equation.Code == FldEquationReader.Bwr)
        {
            report.Add(
                ConversionNotes.Restated(path, $"The BWR equation was written as the {equation.Terms.Count} Helmholtz terms that equal it.")
            );
        }

        foreach (FldTermKind kind in FldTermKinds.All.Where(each => !each.IsLayoutPublished))
        {
            int first = equation.Terms.ToList().FindIndex(kind.Holds);
            if (first >= 0)
            {
                report.Add(ConversionNotes.Differs(
                    $"{path}.terms[{first}]",
                    $"No published FLD file shows {kind.Name} terms, so the layout in which they were written could not be checked."));
            }
        }
    }
}
