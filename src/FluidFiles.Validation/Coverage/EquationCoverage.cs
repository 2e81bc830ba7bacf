using FluidFiles.Validation.CheckTables;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Coverage;

/// <summary>Records what the checks of one equation say about its residual part, its ideal gas and its ancillaries.</summary>
internal static class EquationCoverage
{
    // A check value counts for a part if it notices a change of this size in it: relative in a constant, absolute in cp0/R.
    private const double Probe = 0.01;

    private const string CheckValues = "the check values";

    private const string OnlySaturation = "The file has only saturation states to check its residual part with, so a slip that changes "
        + "only other states or heat capacities can pass. Check values of p and cv would show it.";

    public static void Record(CoverageLog log, EquationUnderTest tested, List<CheckResult> results, CheckTable? table)
    {
        string idealGasPath = $"{tested.Path}.idealGas";
        if (tested.DescribesLiquid)
        {
            log.Record(tested.Path, Evidence.Plausibility, "the stability of the fluid");
        }

        log.Record(idealGasPath, Evidence.Plausibility, "the bounds of a molecule's heat capacity");
        foreach (CheckResult result in results.Where(each => double.IsFinite(each.Misfit)))
        {
            if (result.Basis is { TestsResidual: true })
            {
                log.Record(tested.Path, Evidence.OwnValues, result.Basis.Name);
            }

            if (result.Basis is { TestsIdealGas: true })
            {
                log.Record(idealGasPath, Evidence.OwnValues, result.Basis.Name);
            }
        }

        foreach (CheckResult result in results.Where(each => each.Basis == CheckBasis.Ancillaries && !double.IsNaN(each.Misfit)))
        {
            log.Record(result.Path, Evidence.OwnValues, "the equation's saturation states");
        }

        // These two are stored with so many digits that they show even a slip whose main effect is elsewhere.
        if (tested.IsMain && !results.Exists(each => each.Basis == CheckBasis.Anchor || each.Basis == CheckBasis.Superancillary))
        {
            log.Qualify(tested.Path, OnlySaturation);
        }

        if (table is not null)
        {
            RecordCheckValues(log, tested, table);
        }
    }

    // A table may hold only pressures, or only the ideal gas, so each part is changed a little to see whether the table notices.
    private static void RecordCheckValues(CoverageLog log, EquationUnderTest tested, CheckTable table)
    {
        List<CheckResult> results = [.. table.Run(tested)];
        EquationOfState equation = tested.Equation;
        if (Notices(equation with { ReducingDensity = equation.ReducingDensity * (1 + Probe) }))
        {
            log.Record(tested.Path, Evidence.CheckValues, CheckValues);
        }

        if (Notices(equation with { MolarMass = equation.MolarMass * (1 + Probe) }))
        {
            log.Record($"{tested.Path}.molarMass", Evidence.CheckValues, CheckValues);
        }

        if (equation.IdealGas is { } idealGas
            && Notices(equation with { IdealGas = idealGas with { Terms = [.. idealGas.Terms, new HeatCapacityTerm(Probe, 0)] } }))
        {
            log.Record($"{tested.Path}.idealGas", Evidence.CheckValues, CheckValues);
        }

        bool Notices(EquationOfState changed)
        {
            Fluid variant = tested.Fluid with { Equations = tested.Fluid.Equations.SetItem(tested.Index, changed) };
            return EquationUnderTest.Of(variant, tested.Index) is { } other
                && table.Run(other).Zip(results).Any(pair => Math.Abs(pair.First.Misfit - pair.Second.Misfit) > 1);
        }
    }
}
