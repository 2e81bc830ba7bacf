using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks that an equation has a liquid and a vapour, and that both are stable throughout its stated range.</summary>
internal static class StabilityChecks
{
    private const int Isotherms = 8;
    private const int LongestWalk = 60;

    // The steps along an isotherm, as a share of the reducing density.
    private const double Stride = 0.1;
    private const double Vacuum = 1e-30;

    // Shares of the critical temperature that keep the isotherms clear of the point where the fluid is only just stable.
    private const double WarmestLiquid = 0.98;
    private const double CoolestGas = 1.02;

    public static IEnumerable<Witness> Run(Specimen specimen)
    {
        if (!specimen.DescribesLiquid)
        {
            return [IdealLimit(specimen)];
        }

        PhaseDiagram diagram = specimen.Evaluator.Diagram;
        Diagnostic? fault = diagram.Trace is { } trace
            ? EarlyEnd(specimen, trace) ?? Instability(specimen)
            : EquationFaults.NoPhases(diagram.Gap, specimen.IsMain);
        return [Witness.Unless(specimen.Path, fault), IdealLimit(specimen)];
    }

    /// <summary>αr in a gas so thin that it must vanish. Terms without δ, which BWR equations have, must cancel there.</summary>
    public static double Remainder(Specimen specimen, double temperature) =>
        specimen.Surface.Residual(temperature, Vacuum * specimen.Equation.ReducingDensity).A00;

    private static Witness IdealLimit(Specimen specimen)
    {
        double remainder = Remainder(specimen, specimen.Evaluator.Domain.MinTemperature);
        return Witness.Of(
            $"{specimen.Path}.terms", remainder, Floors.Anchor / 10, Floors.IdealLimit, () => EquationFaults.NoIdealLimit(remainder));
    }

    private static Diagnostic? EarlyEnd(Specimen specimen, SaturationTrace trace) =>
        specimen.Equation.Range.MinTemperature is > 0 and double lowest && trace.Knots[^1].State.Temperature is double end && end > lowest
            ? EquationFaults.CurveEnds(end, lowest)
            : null;

    private static Diagnostic? Instability(Specimen specimen)
    {
        (Domain domain, double critical) = (specimen.Evaluator.Domain, specimen.Critical.Temperature);
        IEnumerable<Coexistence> saturated =
            Between(domain.MinTemperature, WarmestLiquid * critical).Select(specimen.Saturation).Where(ends => ends.Pressure > 0);
        return saturated
            .SelectMany(ends =>
                Walk(specimen, ends.Temperature, ends.LiquidDensity).Append(specimen.Surface.At(ends.Temperature, ends.VaporDensity)))
            .Concat(Between(CoolestGas * critical, domain.MaxTemperature).SelectMany(temperature => Walk(specimen, temperature, 0)))
            .Select(point =>
                point.Stiffness <= 0 ? EquationFaults.NotStable("a pressure that falls with density", point.Temperature, point.Density)
                : point.ReducedCv <= 0 ? EquationFaults.NotStable("a negative isochoric heat capacity", point.Temperature, point.Density)
                : null)
            .FirstOrDefault(fault => fault is not null);
    }

    private static IEnumerable<double> Between(double low, double high) =>
        Enumerable.Range(0, low < high ? Isotherms : 0).Select(i => double.Lerp(low, high, i / (Isotherms - 1.0)));

    // A stated range reaches into the solid, and few files have a melting line. The liquid freezes at about its coldest density.
    private static IEnumerable<Point> Walk(Specimen specimen, double temperature, double start)
    {
        Domain domain = specimen.Evaluator.Domain;
        double densest = specimen.Saturation(domain.MinTemperature).LiquidDensity;
        return Enumerable.Range(0, LongestWalk)
            .Select(step => specimen.Surface.At(temperature, start + (step * Stride * specimen.Equation.ReducingDensity)))
            .TakeWhile(point => point.Density <= densest && domain.Contains(point));
    }
}
