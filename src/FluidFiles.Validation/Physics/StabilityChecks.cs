using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks that an equation has a liquid and a vapour, and that both are stable throughout its stated range.</summary>
internal static class StabilityChecks
{
    // The grid: this many isotherms below the critical point and as many above it, each in steps of the reduced density δ.
    private const int Isotherms = 8;
    private const int MostDensitySteps = 60;
    private const double DensityStep = 0.1;

    // A reduced density that stands for zero. It is not zero itself, at which the terms would not be evaluated.
    private const double Vacuum = 1e-30;

    // Values of T/Tc that keep the isotherms clear of the point where the fluid is only just stable.
    private const double WarmestLiquid = 0.98;
    private const double CoolestGas = 1.02;

    public static IEnumerable<CheckResult> Run(EquationUnderTest tested)
    {
        if (!tested.DescribesLiquid)
        {
            return [CheckIdealLimit(tested)];
        }

        PhaseDiagram diagram = tested.Diagram;
        Diagnostic? fault = diagram.Trace is { } trace
            ? CheckColdEnd(tested, trace) ?? FindInstability(tested)
            : EquationFaults.NoPhases(diagram.WhyNoBoundary, tested.IsMain);
        return [CheckResult.FromFault(tested.Path, fault), CheckIdealLimit(tested)];
    }

    /// <summary>The density of a gas so thin that αr must vanish. Terms without δ, which BWR equations have, must cancel there.</summary>
    public static double VanishingDensity(EquationUnderTest tested) => Vacuum * tested.Equation.ReducingDensity;

    /// <summary>The path of the check that αr vanishes at zero density.</summary>
    public static string IdealLimitPath(EquationUnderTest tested) => $"{tested.Path}.terms";

    private static CheckResult CheckIdealLimit(EquationUnderTest tested)
    {
        const double Resolution = Tolerances.Anchor / 10;
        double residual = tested.Surface.Residual(tested.Evaluator.Domain.MinTemperature, VanishingDensity(tested)).A00;
        return CheckResult.Of(IdealLimitPath(tested), residual, Resolution, Tolerances.IdealLimit, Describe);

        Diagnostic Describe() => EquationFaults.NoIdealLimit(residual);
    }

    private static Diagnostic? CheckColdEnd(EquationUnderTest tested, SaturationTrace trace)
    {
        double end = trace.Knots[^1].State.Temperature;
        return tested.Equation.Range.MinTemperature is > 0 and double lowest && end > lowest ? EquationFaults.CurveEnds(end, lowest) : null;
    }

    // The liquid from saturation upwards, the saturated vapour, and the supercritical fluid from zero density upwards.
    private static Diagnostic? FindInstability(EquationUnderTest tested)
    {
        Domain domain = tested.Evaluator.Domain;
        double critical = tested.Critical.Temperature;

        // A stated range reaches into the solid, and few files have a melting line. The liquid freezes at about its coldest density.
        double densest = tested.Saturation(domain.MinTemperature).LiquidDensity;
        foreach (double temperature in Temperatures(domain.MinTemperature, WarmestLiquid * critical))
        {
            Coexistence phases = tested.Saturation(temperature);
            if (phases.Pressure is not > 0)
            {
                continue;
            }

            Diagnostic? fault = CheckIsotherm(tested, phases.Temperature, phases.LiquidDensity, densest)
                ?? CheckState(tested.Surface.At(phases.Temperature, phases.VaporDensity));
            if (fault is not null)
            {
                return fault;
            }
        }

        return Temperatures(CoolestGas * critical, domain.MaxTemperature)
            .Select(temperature => CheckIsotherm(tested, temperature, 0, densest))
            .FirstOrDefault(fault => fault is not null);
    }

    private static Diagnostic? CheckIsotherm(EquationUnderTest tested, double temperature, double startDensity, double densest)
    {
        HelmholtzSurface surface = tested.Surface;
        Domain domain = tested.Evaluator.Domain;
        for (int step = 0; step < MostDensitySteps; step++)
        {
            surface.Evaluate(temperature, startDensity + (step * DensityStep * surface.ReducingDensity), out Point point);
            bool isInRange = point.Density <= densest && domain.Contains(point);
            if (!isInRange)
            {
                break;
            }

            if (CheckState(point) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    private static Diagnostic? CheckState(in Point point)
    {
        if (point.Stiffness <= 0)
        {
            return EquationFaults.NotStable("a pressure that falls with density", point.Temperature, point.Density);
        }

        return point.ReducedCv <= 0
            ? EquationFaults.NotStable("a negative isochoric heat capacity", point.Temperature, point.Density)
            : null;
    }

    private static IEnumerable<double> Temperatures(double low, double high) =>
        low < high ? Enumerable.Range(0, Isotherms).Select(i => double.Lerp(low, high, i / (Isotherms - 1.0))) : [];
}
