using FluidFiles.Diagnostics;
using FluidFiles.Formats.CoolProp;

namespace FluidFiles.Conversion;

/// <summary>Says which programs other than CoolProp 8 cannot load a file. What each refuses is known from its loader's source.</summary>
internal static class OtherJsonReaders
{
    /// <summary>Reports on an equation that is written.</summary>
    public static void Report(MultiparameterEquation equation, int index, ICollection<Diagnostic> report)
    {
        // CoolProp reads every equation of a file, and the other two programs only the first.
        bool isMain = index == 0;
        foreach (IGrouping<ResidualType?, ResidualTerm> terms in equation.Terms.GroupBy(ResidualTypes.Find))
        {
            if (terms.Key is not { } type)
            {
                continue;
            }

            string? readers = isMain ? type.UnknownToCoolProp ?? type.UnknownToOthers : type.UnknownToCoolProp;
            if (readers is not null)
            {
                report.Add(ConversionNotes.Limited(
                    $"equations[{index}].terms", $"{readers} cannot load the file: equation {index} needs the type {type.Name}."));
            }
        }

        if (isMain && equation.Terms.Any(HasFractionalExponent))
        {
            report.Add(ConversionNotes.Limited(
                "equations[0].terms", $"teqp cannot load the file: it takes only whole powers of density in an exponential."));
        }
    }

    private static bool HasFractionalExponent(ResidualTerm term) =>
        (term is PowerTerm power && !double.IsInteger(power.L)) || (term is DoubleExponentialTerm both && !double.IsInteger(both.Ld));
}
