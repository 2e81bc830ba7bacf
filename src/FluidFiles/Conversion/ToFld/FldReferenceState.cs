using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Replaces integration constants, which an FLD file does not use, with the reference state that gives the same h and s.</summary>
internal static class FldReferenceState
{
    /// <summary>The largest change in h/RT or s/R that is put down to the rounding of published constants, which have 12 digits.</summary>
    private const double Tolerance = 3e-10;

    private const string SharedReference = "All equations of an FLD file share one reference state";

    /// <summary>
    /// The convention that the first equation's constants meet, whatever their label claims; else OT0. Null if there are none.
    /// </summary>
    public static ReferenceState? Choose(Fluid fluid, ICollection<Diagnostic> report)
    {
        const string Path = "equations[0].idealGas.constants";
        EquationOfState equation = fluid.Equations[0];
        if (equation.IdealGas?.Constants is not { } own)
        {
            return null;
        }

        ReferenceState[] conventions = equation.IsPseudoPure
            ? []
            : [ReferenceState.NormalBoilingPoint, ReferenceState.Iir, ReferenceState.Ashrae];
        if (conventions.FirstOrDefault(convention => IsNegligible(Offset(fluid, 0, convention), equation)) is { } met)
        {
            report.Add(
                ConversionNotes.Restated(Path, $"The integration constants were written as the reference state {met}, which they meet."));
            return met;
        }

        double temperature = PhysicalConstants.StandardTemperature;
        double pressure = PhysicalConstants.StandardAtmosphere;
        (double enthalpy, double entropy) = Offset(fluid, 0, ReferenceState.IdealGas(temperature, pressure, 0, 0))
            ?? (double.NaN, double.NaN);
        string claim = own.Label is "NBP" or "IIR" or "ASH" or "ASHRAE"
            ? $" They are labelled {own.Label}, but do not meet it to all digits."
            : "";
        report.Add(
            ConversionNotes.Restated(
                Path,
                $"The integration constants were written as the reference state OT0, with the same h and s.{claim}"));
        return ReferenceState.IdealGas(temperature, pressure, enthalpy, entropy);
    }

    /// <summary>
    /// Moves an equation's constants into the restatement of its ideal-gas part, and reports if the reference state overrules them.
    /// </summary>
    /// <param name="source">The fluid that is being converted.</param>
    /// <param name="index">The equation's position there.</param>
    /// <param name="equation">The equation in its FLD form.</param>
    /// <param name="reference">The reference state that the file will have.</param>
    /// <param name="report">Takes the loss.</param>
    public static EquationOfState Apply(
        Fluid source,
        int index,
        EquationOfState equation,
        ReferenceState? reference,
        ICollection<Diagnostic> report)
    {
        if (equation.IdealGas is not { Constants: not null } idealGas)
        {
            return equation;
        }

        // The reference state was chosen to fit the first equation's constants, unless the source named one.
        (double Enthalpy, double Entropy)? offset = source.ReferenceState is null && index == 0 ? (0, 0) : Offset(source, index, reference);
        bool holds = IsNegligible(offset, equation);
        if (!holds)
        {
            string path = $"equations[{index}].idealGas.constants";
            report.Add(
                source.ReferenceState is null
                    ? ConversionNotes.Lost(
                        path,
                        $"{SharedReference}, which {DescribeShift(offset)} of equation {index}. To keep them, convert it alone.")
                    : ConversionNotes.Omitted(
                        path,
                        $"The integration constants of equation {index} were left out: {reference} overrules them."));
        }

        // A heat capacity in 1/T integrates to τ ln τ, for which a Helmholtz block has no row.
        bool restatable = holds && !idealGas.Terms.Any(term => term is HeatCapacityTerm { T: -1 });
        return equation with
        {
            IdealGas = idealGas with { Constants = null },
            RestatedIdealGas = equation.RestatedIdealGas ?? (restatable ? idealGas with { Citation = new Citation() } : null),
        };
    }

    // How far h and s by the equation's own constants lie above those by a reference state; null if that state does not exist.
    private static (double Enthalpy, double Entropy)? Offset(Fluid fluid, int index, ReferenceState? reference)
    {
        EquationOfState equation = fluid.Equations[index];
        if (equation.IdealGas is not { Constants: { } own } idealGas)
        {
            return null;
        }

        try
        {
            Fluid alone = fluid with
            {
                ReferenceState = reference,
                Equations = [equation with { IdealGas = idealGas with { Constants = null } }],
            };
            return alone.CreateEvaluator().Constants is { } theirs
                ? (equation.GasConstant * equation.ReducingTemperature * (own.A2 - theirs.A2), equation.GasConstant * (theirs.A1 - own.A1))
                : null;
        }
        catch (EvaluationException)
        {
            return null;
        }
    }

    private static string DescribeShift((double Enthalpy, double Entropy)? offset) => offset is (double enthalpy, double entropy)
        ? FormattableString.Invariant($"adds {-enthalpy:G4} J/mol and {-entropy:G4} J/(mol K) to the h and s")
        : "cannot be reached, and so takes away the h and s";

    private static bool IsNegligible((double Enthalpy, double Entropy)? offset, EquationOfState equation) =>
        offset is (double enthalpy, double entropy)
        && Math.Abs(entropy) <= Tolerance * equation.GasConstant
        && Math.Abs(enthalpy) <= Tolerance * equation.GasConstant * (equation.Range.MinTemperature ?? equation.ReducingTemperature);
}
