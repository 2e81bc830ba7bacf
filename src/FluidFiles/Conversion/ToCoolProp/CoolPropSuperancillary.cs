using FluidFiles.Diagnostics;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Gives a pure fluid's main equation the superancillary from which CoolProp 7 and 8 take every saturated state.</summary>
internal static class CoolPropSuperancillary
{
    private const string Path = "equations[0]";

    // Measured with CoolProp 8.0.0.
    private const string CostOfNone = "CoolProp 8 then gives a wrong state, with no error, for about half of the (h, s) in the two-phase "
        + "region, fails near the critical point, and is many times slower in two phases";

    // A stored curve is held against the equation between these reduced temperatures, where published ones agree with it to about 1e-9.
    // Beyond them the states to which they were fitted had lost digits, and only a gross error counts.
    private const double ColdestExact = 0.6;
    private const double WarmestExact = 0.999;
    private const double Tolerance = 1e-8;
    private const double GrossError = 1e-2;

    /// <summary>Adds a superancillary to a completed fluid, renews a stale one, or removes it if it is to be omitted.</summary>
    public static Fluid Apply(Fluid fluid, bool omit, ICollection<Diagnostic> report, CancellationToken cancellation)
    {
        if (fluid.MainEquation is not MultiparameterEquation { IsPseudoPure: false, Range.MinTemperature: double lowest } equation)
        {
            return fluid;
        }

        KeptContent? stored = equation.Kept.FirstOrDefault(content => content.IsSuperancillary);
        List<KeptContent> kept = [.. equation.Kept.Where(content => !content.IsSuperancillary)];
        if (omit)
        {
            report.Add(ConversionNotes.Limited(Path, $"No SUPERANCILLARY was written. {CostOfNone}.").WithRemedy(Remedy.AddSuperancillary));
            return WithKept(fluid, kept);
        }

        try
        {
            Evaluator evaluator = fluid.CreateEvaluator();
            if (stored is not null && IsFresh(stored, evaluator))
            {
                return fluid;
            }

            StoredSuperancillary fitted = SuperancillaryFitter.Fit(evaluator, lowest, cancellation);
            kept.Insert(0, fitted.ToKept(equation, evaluator.CriticalPoint.Density));
            string action = stored is null ? "was computed" : "did not fit the equation, and was computed anew";
            report.Add(ConversionNotes.Derived(
                Path, $"The SUPERANCILLARY {action}: {fitted.Pressure.Count} pieces from {lowest} K to the critical point."));
        }
        catch (EvaluationException failure)
        {
            report.Add(ConversionNotes.Differs(Path, $"No SUPERANCILLARY could be computed. {failure.Diagnostic.Message} {CostOfNone}."));
        }

        return WithKept(fluid, kept);
    }

    private static Fluid WithKept(Fluid fluid, List<KeptContent> kept) =>
        fluid with { Equations = fluid.Equations.SetItem(0, fluid.Equations[0] with { Kept = [.. kept] }) };

    // An edit by hand leaves no mark on the file, so only the values can show it.
    private static bool IsFresh(KeptContent content, Evaluator evaluator) =>
        StoredSuperancillary.Parse(content.Text) is { } stored
        && Fits(stored.Pressure, CorrelatedProperty.VaporPressure, evaluator)
        && Fits(stored.Liquid, CorrelatedProperty.SaturatedLiquidDensity, evaluator)
        && Fits(stored.Vapor, CorrelatedProperty.SaturatedVaporDensity, evaluator);

    private static bool Fits(IReadOnlyList<SaturationExpansion> curve, CorrelatedProperty property, Evaluator evaluator)
    {
        // No Chebyshev polynomial of the series is zero at this share of a piece, so every coefficient counts there.
        const double Share = 0.4;
        double critical = evaluator.CriticalPoint.Temperature;
        bool startsInTime = curve[0].Low <= evaluator.Equation.Range.MinTemperature * (1 + Tolerance);
        bool endsAtCriticalPoint = Math.Abs((curve[^1].High / critical) - 1) < 1 - WarmestExact;
        if (!startsInTime || !endsAtCriticalPoint)
        {
            return false;
        }

        foreach (SaturationExpansion piece in curve.Where(piece => piece.High < WarmestExact * critical))
        {
            double temperature = double.Lerp(piece.Low, piece.High, Share);
            double actual = SaturationPoint.Solve(evaluator, temperature)?.ValueOf(property) ?? double.NaN;
            double tolerance = temperature > ColdestExact * critical ? Tolerance : GrossError;
            bool agrees = Math.Abs((piece.At(temperature) / actual) - 1) <= tolerance;
            if (!agrees)
            {
                return false;
            }
        }

        return true;
    }
}
