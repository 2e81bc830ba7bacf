using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Model;

namespace FluidFiles;

/// <summary>Finds an equation that is grossly at odds with its own file or with physics, at the cost of a few states.</summary>
/// <remarks>
/// It solves for nothing, and its bounds are so wide that no published file is known to break them. So it misses most typos, for which
/// the package FluidFiles.Validation has the full checks.
/// </remarks>
public static class GrossFaults
{
    // Relative deviations. The worst in CoolProp's files are 1.3 % in the critical pressure and 0.94 % in the pressure of an anchor.
    private const double PressureBound = 0.05;
    private const double LiquidDensityBound = 0.03;
    private const double HeatCapacityBound = 0.05;
    private const double MolarMassBound = 0.05;
    private const double GasConstantBound = 1e-3;

    // (∂p/∂ρ)/RT is zero at the critical point, and changes by about 0.02 for each per cent in temperature. Old equations miss by 5 %.
    private const double StiffnessBound = 0.2;

    // As ρ/ρr. A stated density outside these is a placeholder, which old files have, and says nothing about the equation.
    private const double ThinnestLiquid = 1.5;
    private const double DensestLiquid = 6;

    private static readonly DiagnosticKind AtOdds = new("FF5830", Severity.Warning,
        "The equation is far from a value that its own file states, or from what any molecule can do, so its results cannot be trusted. "
        + "`validate` looks for the cause.");

    /// <summary>Gives a warning for each such fault of one equation. An equation that cannot be evaluated gets none.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="equation">The zero-based position among <see cref="Fluid.Equations"/>.</param>
    /// <returns>At most one warning each for the residual part, the ideal gas and the constants.</returns>
    public static IReadOnlyList<Diagnostic> FindGrossFaults(this Fluid fluid, int equation = 0)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        Evaluator evaluator;
        try
        {
            evaluator = fluid.CreateEvaluator(equation);
        }
        catch (EvaluationException)
        {
            // Whoever evaluates the equation gets this as an error.
            return [];
        }

        string path = $"equations[{equation}]";
        Diagnostic?[] faults =
        [
            Warn(path, CheckResidual(evaluator, isMain: equation == 0)),
            Warn($"{path}.idealGas", CheckIdealGas(evaluator)),
            Warn($"{path}.molarMass", CheckMolarMass(evaluator)) ?? Warn($"{path}.gasConstant", CheckGasConstant(evaluator.Equation)),
        ];
        return [.. faults.OfType<Diagnostic>()];
    }

    private static Diagnostic? Warn(string path, FormattableString? fault) => fault is null
        ? null
        : AtOdds.Create($"{fault}. Results cannot be trusted: validate the file to find the cause.") with { Subject = path };

    // A value that is not a number is within no bound.
    private static bool IsWithin(double value, double expected, double bound) => Math.Abs((value / expected) - 1) <= bound;

    private static FormattableString? CheckResidual(Evaluator evaluator, bool isMain)
    {
        // Cubic and molecular equations are not meant to meet the measured critical point and liquid density.
        if (evaluator.Equation is not (MultiparameterEquation or BenedictWebbRubinEquation))
        {
            return null;
        }

        StatedValues own = evaluator.Equation.Stated;
        StatedState? critical = own.Critical ?? (isMain ? evaluator.Fluid.Stated.Critical : null);
        return CheckPressure(evaluator, critical, "the stated critical point")
            ?? CheckStiffness(evaluator, critical)
            ?? CheckPressure(evaluator, own.Anchor, "hs_anchor")
            ?? CheckLiquid(evaluator, own.ColdestLiquid ?? own.TripleLiquid);
    }

    private static FormattableString? CheckPressure(Evaluator evaluator, StatedState? state, string name)
    {
        if (state is not { Temperature: > 0 and double temperature, Density: > 0 and double density, Pressure: > 0 and double stated })
        {
            return null;
        }

        double pressure = evaluator.Surface.Pressure(temperature, density);
        if (IsWithin(pressure, stated, PressureBound))
        {
            return null;
        }

        return $"At {name} the equation gives {pressure / 1e6:G4} MPa, where the file says {stated / 1e6:G4} MPa";
    }

    private static FormattableString? CheckStiffness(Evaluator evaluator, StatedState? critical)
    {
        if (critical is not { Temperature: > 0 and double temperature, Density: > 0 and double density }
            || Math.Abs(evaluator.Surface.At(temperature, density).Stiffness) <= StiffnessBound)
        {
            return null;
        }

        return $"The equation has no critical point near the stated one, at {temperature:G6} K and {density:G5} mol/m3";
    }

    // Where an equation ends above the triple point, a file may give the liquid at that end under the triple point's name.
    private static FormattableString? CheckLiquid(Evaluator evaluator, StatedState? liquid)
    {
        if (liquid is not { Temperature: > 0 and double temperature, Density: > 0 and double density }
            || density / evaluator.Equation.ReducingDensity is < ThinnestLiquid or > DensestLiquid
            || IsSaturatedAt(temperature)
            || IsSaturatedAt(evaluator.Equation.Range.MinTemperature ?? temperature))
        {
            return null;
        }

        return $"At {temperature:G6} K the equation has no saturated liquid near the stated density of {density:G5} mol/m3";

        // One Newton step towards the vapour pressure gives the relative error of the density.
        bool IsSaturatedAt(double at)
        {
            Point point = evaluator.Surface.At(at, density);
            double excess = (point.Pressure - (liquid.Pressure ?? 0)) / (density * evaluator.Equation.GasConstant * at);
            return Math.Abs(excess) <= LiquidDensityBound * point.Stiffness;
        }
    }

    private static FormattableString? CheckIdealGas(Evaluator evaluator)
    {
        EquationOfState equation = evaluator.Equation;
        if (equation.IdealGas is null)
        {
            return null;
        }

        double r = equation.GasConstant;
        double temperature = equation.Stated.Critical?.Temperature is > 0 and double stated ? stated : equation.ReducingTemperature;
        temperature = Math.Clamp(temperature, evaluator.Domain.MinTemperature, evaluator.Domain.MaxTemperature);
        double value = evaluator.Surface.At(temperature, 0).ReducedCp;
        FormattableString found = $"The ideal gas has a cp of {r * value:G4} J/(mol K) at {temperature:G5} K";
        HeatCapacityBounds bounds = HeatCapacityBounds.Of(evaluator.Fluid.Identity, equation.MolarMass);
        if (!bounds.Contains(value))
        {
            return $"{found}, where such a molecule can have {r * bounds.Lowest:F0} to {r * bounds.Highest:F0}";
        }

        if (equation.RestatedIdealGas is not { } secondForm)
        {
            return null;
        }

        Fluid restated = evaluator.Fluid with { Equations = [equation with { IdealGas = secondForm }] };
        double other = restated.CreateEvaluator().Surface.At(temperature, 0).ReducedCp;
        if (IsWithin(value, other, HeatCapacityBound))
        {
            return null;
        }

        return $"{found}, but its second form in the file gives {r * other:G4}";
    }

    private static FormattableString? CheckMolarMass(Evaluator evaluator)
    {
        EquationOfState equation = evaluator.Equation;
        if (equation.IsPseudoPure
            || ChemicalFormula.Of(evaluator.Fluid.Identity) is not { } formula
            || IsWithin(equation.MolarMass, formula.MolarMass, MolarMassBound))
        {
            return null;
        }

        return $"The molar mass is {1000 * equation.MolarMass:G6} g/mol, but that of {formula} is {1000 * formula.MolarMass:G6}";
    }

    private static FormattableString? CheckGasConstant(EquationOfState equation)
    {
        if (IsWithin(equation.GasConstant, PhysicalConstants.GasConstant, GasConstantBound))
        {
            return null;
        }

        return $"The gas constant is {equation.GasConstant} J/(mol K), but should be near {PhysicalConstants.GasConstant:G5}";
    }
}
