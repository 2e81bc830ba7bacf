using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Writes the models that only the native format has in the forms that the other formats share, wherever that is exact.</summary>
internal static class ExactForms
{
    /// <summary>The equation as a sum of terms, or null if no finite sum equals it.</summary>
    public static MultiparameterEquation? ToMultiparameter(EquationOfState equation)
    {
        if (equation is not BenedictWebbRubinEquation bwr)
        {
            return equation as MultiparameterEquation;
        }

        return new MultiparameterEquation
        {
            Code = bwr.Code,
            Citation = bwr.Citation,
            MolarMass = bwr.MolarMass,
            GasConstant = bwr.GasConstant,
            ReducingTemperature = bwr.ReducingTemperature,
            ReducingDensity = bwr.ReducingDensity,
            IdealGas = bwr.IdealGas,
            RestatedIdealGas = bwr.RestatedIdealGas,
            Range = bwr.Range,
            Stated = bwr.Stated,
            IsPseudoPure = bwr.IsPseudoPure,
            Kept = bwr.Kept,
            Terms = bwr.ToTerms(),
        };
    }

    /// <summary>
    /// The reason, as the end of a sentence, for which an equation is known to fit neither FLD nor CoolProp. Null says nothing: each
    /// format's conversion lists the kinds that it can hold.
    /// </summary>
    public static string? WhyUnsupported(EquationOfState equation)
    {
        if (equation is MartinHouEquation)
        {
            return "the Martin-Hou equation has powers of 1/(v − b) and exp(−kT/Tc), which no finite sum of Helmholtz terms equals";
        }

        if (equation is SaftVrEquation)
        {
            return "SAFT-VR has logarithms and rational functions of density, which no finite sum of Helmholtz terms equals";
        }

        return equation is PengRobinsonEquation { MathiasCopeman.Count: > 0 }
            ? "an FLD's PRT block has only Peng and Robinson's own α(T), not that of Mathias and Copeman, "
                + "and CoolProp's files hold no cubic"
            : null;
    }

    /// <summary>
    /// Restates a fluid for either other format. Every equation and correlation keeps its position, so that the paths in the report
    /// hold for the source; the conversion that follows reports and removes those that are still without a counterpart.
    /// </summary>
    public static Fluid Restate(Fluid fluid, ICollection<Diagnostic> report) => fluid with
    {
        Equations = [.. fluid.Equations.Select((equation, i) => Restate(equation, $"equations[{i}]", report))],
        Correlations = [.. fluid.Correlations.Select((correlation, i) => Restate(correlation, $"correlations[{i}]", report))],
    };

    private static EquationOfState Restate(EquationOfState equation, string path, ICollection<Diagnostic> report)
    {
        if (equation is BenedictWebbRubinEquation && ToMultiparameter(equation) is { } sum)
        {
            report.Add(ConversionNotes.Restated(path, $"The BWR equation was written as {sum.Terms.Count} Helmholtz terms."));
            return sum;
        }

        if (equation is PengRobinsonEquation { MathiasCopeman.Count: > 0 } cubic && cubic.WithOriginalAlpha() is { } original)
        {
            report.Add(ConversionNotes.Restated(path, $"α(T) was written as that of the acentric factor {original.AcentricFactor}."));
            return original;
        }

        return equation;
    }

    private static Correlation Restate(Correlation correlation, string path, ICollection<Diagnostic> report)
    {
        if (correlation is ScalingLawDensity law)
        {
            report.Add(ConversionNotes.Restated(path, $"The scaling law was written as an ancillary equation of two terms."));
            return law.ToAncillary();
        }

        return correlation;
    }
}
