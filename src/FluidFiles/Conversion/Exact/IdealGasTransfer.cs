using System.Diagnostics;
using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Gives equations that were published without an ideal-gas part that of another file.</summary>
internal static class IdealGasTransfer
{
    // Files of one fluid differ in molar mass by their atomic weights and rounding, which is far less than this.
    private const double MolarMassTolerance = 1e-3;

    /// <summary>Supplies each equation that lacks an ideal-gas part. cp0 stays the same in J/(mol K), whatever the gas constants.</summary>
    public static Fluid Supply(Fluid target, Fluid supplier, ICollection<Diagnostic> report)
    {
        if (target.Equations.All(equation => equation.IdealGas is not null))
        {
            report.Add(IdealGasFaults.NotNeeded(supplier.Identity.Name));
            return target;
        }

        if (supplier.Equations.FirstOrDefault(equation => equation.IdealGas is not null) is not { IdealGas: { } idealGas } source)
        {
            report.Add(IdealGasFaults.NoIdealGas(supplier.Identity.Name));
            return target;
        }

        if (Math.Abs((source.MolarMass / target.Equations[0].MolarMass) - 1) > MolarMassTolerance)
        {
            report.Add(IdealGasFaults.OtherMolarMass(supplier.Identity.Name, source.MolarMass, target.Equations[0].MolarMass));
            return target;
        }

        if (target.Identity.CasNumber is { } ours && supplier.Identity.CasNumber is { } theirs && ours != theirs)
        {
            report.Add(IdealGasFaults.OtherCasNumber(supplier.Identity.Name, theirs, ours));
        }

        EquationOfState SupplyOne(EquationOfState equation, int index)
        {
            if (equation.IdealGas is not null)
            {
                return equation;
            }

            report.Add(ConversionNotes.Derived(
                $"equations[{index}]", $"The ideal-gas part was taken from {Wording.Quote(supplier.Identity.Name)}."));
            foreach (KeptContent replaced in equation.Kept.Where(content => content.IsIdealGas))
            {
                report.Add(ConversionNotes.Lost(
                    $"equations[{index}]",
                    $"The equation's own ideal-gas part, with the {replaced.Name} that is not known, was left out."));
            }

            return equation with
            {
                IdealGas = Rescale(idealGas, source, equation),
                Kept = [.. equation.Kept.Where(content => !content.IsIdealGas)],
            };
        }

        // A reference state rules every equation, so the supplier's is taken only where it moves no zero that the target had.
        bool takesReference = target.ReferenceState is null && target.Equations.All(equation => equation.IdealGas is null);
        return target with
        {
            Equations = [.. target.Equations.Select(SupplyOne)],
            ReferenceState = takesReference ? supplier.ReferenceState : target.ReferenceState,
        };
    }

    private static IdealGas Rescale(IdealGas idealGas, EquationOfState from, EquationOfState to)
    {
        double ratio = from.GasConstant / to.GasConstant;
        IdealGas scaled = idealGas with { Terms = [.. idealGas.Terms.Select(term => Scale(term, ratio))] };
        if (idealGas.Constants is not { } constants)
        {
            return scaled;
        }

        // h0 and s0 keep their values at the standard temperature and pressure, and so everywhere but for R ln p.
        // From α0, h0 = R Tr a2 + (the terms' share) and s0/R = −a1 − ln(δ/τ) − 1 + (the terms' share). The terms' shares scale
        // exactly, except that c ln τ and (c/T) ln τ move with Tr unless they have a lower limit.
        double shift = Math.Log(from.ReducingTemperature / to.ReducingTemperature);
        double WithoutLowerLimit(double exponent) =>
            idealGas.Terms.OfType<HeatCapacityTerm>().Where(term => term.T == exponent && term.IntegratedFrom is null).Sum(term => term.C);

        double a1 = (ratio * (constants.A1 + (WithoutLowerLimit(0) * shift) + LogDeltaOverTau(from) + 1)) - LogDeltaOverTau(to) - 1;
        double a2 = ratio * ((constants.A2 * from.ReducingTemperature) - (WithoutLowerLimit(-1) * shift)) / to.ReducingTemperature;
        return scaled with { Constants = new IntegrationConstants(a1, a2) };
    }

    // Of the ideal gas at the standard pressure, in which the temperature cancels.
    private static double LogDeltaOverTau(EquationOfState equation) =>
        Math.Log(PhysicalConstants.StandardAtmosphere / (equation.GasConstant * equation.ReducingTemperature * equation.ReducingDensity));

    private static IdealGasTerm Scale(IdealGasTerm term, double ratio) => term switch
    {
        HeatCapacityTerm power => power with { C = power.C * ratio },
        PlanckEinsteinTerm vibration => vibration with { N = vibration.N * ratio },
        GeneralizedPlanckEinsteinTerm general => general with { N = general.N * ratio },
        _ => throw new UnreachableException(term.Kind),
    };
}
