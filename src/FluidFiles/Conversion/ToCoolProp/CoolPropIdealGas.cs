using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Replaces a reference state, which a CoolProp file cannot name, with the integration constants that meet it.</summary>
internal static class CoolPropIdealGas
{
    /// <summary>The largest change in h/RT or s/R that is put down to the rounding of published constants, which have 12 digits.</summary>
    private const double Tolerance = 3e-10;

    public static IdealGas WithConstants(Evaluator evaluator, int index, ICollection<Diagnostic> report)
    {
        EquationOfState equation = evaluator.Equation;
        ReferenceState? reference = evaluator.Fluid.ReferenceState;
        IntegrationConstants solved = evaluator.Constants;
        IntegrationConstants constants = equation.RestatedIdealGas?.Constants is { } typed && Agree(typed, solved, equation)
            ? typed
            : solved;
        IdealGas idealGas = (equation.IdealGas ?? new IdealGas()) with { Constants = constants with { Label = reference?.ToString() } };
        report.Add(reference is null
            ? ConversionNotes.Derived(
                $"equations[{index}]",
                $"Equation {index} has no reference state, so its ideal gas has h = s = 0 at 298.15 K and 101325 Pa.")
            : ConversionNotes.Derived(
                index == 0 ? "referenceState" : $"equations[{index}]",
                $"The reference state {reference} was solved for equation {index}: a1 = {constants.A1:G12}, a2 = {constants.A2:G12}."));
        return WereTypedInTau(idealGas, equation.ReducingTemperature) ? idealGas : Integrated(idealGas, equation.ReducingTemperature);
    }

    private static bool Agree(IntegrationConstants typed, IntegrationConstants solved, EquationOfState equation)
    {
        double largestTau = equation.ReducingTemperature / equation.Range.MinTemperature ?? 1;
        return Math.Abs(typed.A1 - solved.A1) <= Tolerance && Math.Abs(typed.A2 - solved.A2) * largestTau <= Tolerance;
    }

    // The powers of T, apart from a leading constant, which is always written as it is.
    private static IEnumerable<HeatCapacityTerm> Powers(IdealGas idealGas) =>
        idealGas.Terms.Where((term, i) => i > 0 || term is not HeatCapacityTerm { T: 0 }).OfType<HeatCapacityTerm>();

    // Whether each power of T is exactly a power of τ, and a shorter one to write.
    private static bool WereTypedInTau(IdealGas idealGas, double reducingTemperature) => Powers(idealGas).All(term =>
    {
        if (term.T is 0 or -1)
        {
            return false;
        }

        double n = TauPowers.ToCoefficient(term.C, -term.T, reducingTemperature);
        bool isExact = TauPowers.ToHeatCapacity(n, -term.T, reducingTemperature) == term;
        return isExact && Decimals.Format(n).Length < Decimals.Format(term.C).Length;
    });

    // CoolProp takes c T^t as it stands only with a lower limit of integration, for which the constants make up.
    private static IdealGas Integrated(IdealGas idealGas, double reducingTemperature)
    {
        double from = Powers(idealGas).Select(term => term.IntegratedFrom).FirstOrDefault(limit => limit is not null)
            ?? PhysicalConstants.StandardTemperature;
        foreach ((int i, IdealGasTerm term) in idealGas.Terms.Index())
        {
            if (term is HeatCapacityTerm { IntegratedFrom: null } power && (i > 0 || power.T != 0) && idealGas.Constants is { } constants)
            {
                HeatCapacityTerm integrated = power with { IntegratedFrom = from };
                (double a1, double a2) = integrated.LowerLimit(reducingTemperature);
                idealGas = idealGas with
                {
                    Terms = idealGas.Terms.SetItem(i, integrated),
                    Constants = constants with { A1 = constants.A1 - a1, A2 = constants.A2 - a2 },
                };
            }
        }

        return idealGas;
    }
}
