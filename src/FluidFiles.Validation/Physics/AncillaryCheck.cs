using System.Diagnostics;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks one ancillary curve against the main equation's saturation states.</summary>
internal sealed class AncillaryCheck
{
    // The relative deviation that good ancillaries are fitted to.
    private const double Resolution = 1e-4;

    private const int SampleCount = 10;

    // As T/Tc. Nearer the critical point, a curve that is reduced with the stated one cannot follow the equation's own.
    private const double Warmest = 0.97;

    // In Pa. Below it a vapour pressure spans many decades, is not well known, and was seldom fitted.
    private const double LowestPressure = 10;

    private readonly Ancillary original;
    private readonly CurveKind kind;
    private readonly List<Coexistence> samples = [];

    private AncillaryCheck(EquationUnderTest tested, int index, Ancillary curve)
    {
        Index = index;
        original = curve;
        kind = KindOf(curve.Property);
        double critical = tested.NominalCriticalTemperature;
        double warmest = Math.Min(Warmest * critical, curve.Range.MaxTemperature is > 0 and double max ? max : critical);
        double coldest = Math.Max(tested.Evaluator.Domain.MinTemperature, curve.Range.MinTemperature ?? 0);
        if (coldest < warmest)
        {
            IEnumerable<double> temperatures =
                Enumerable.Range(0, SampleCount).Select(i => double.Lerp(warmest, coldest, i / (SampleCount - 1.0)));
            samples.AddRange(temperatures.Select(tested.Saturation).Where(phases => phases.Pressure > LowestPressure));
        }
    }

    /// <summary>The position of the curve among the correlations.</summary>
    public int Index { get; }

    public string Path => $"correlations[{Index}]";

    /// <summary>What a message calls the curve's property.</summary>
    public string Name => kind.Name;

    /// <summary>
    /// The checks of an equation. A pseudo-pure fluid's pressure curves define its boundary, so nothing can contradict them.
    /// </summary>
    public static IEnumerable<AncillaryCheck> Of(EquationUnderTest tested)
    {
        if (!tested.IsMain || !tested.DescribesLiquid)
        {
            yield break;
        }

        foreach ((int i, Correlation correlation) in tested.Fluid.Correlations.Index())
        {
            if (correlation is Ancillary { Property: not (CorrelatedProperty.BubblePressure or CorrelatedProperty.DewPressure) } curve)
            {
                yield return new AncillaryCheck(tested, i, curve);
            }
        }
    }

    /// <summary>This check's curve as it is in a variant of the fluid.</summary>
    public Ancillary CurveIn(Fluid variant) => variant.Correlations[Index] as Ancillary ?? original;

    public CheckResult Run(Fluid variant)
    {
        if (WorstDeviation(CurveIn(variant)) is not { } worst)
        {
            return CheckResult.Of(Path, double.NaN, Resolution, kind.Tolerance, null);
        }

        return CheckResult.Of(Path, worst.Size, Resolution, kind.Tolerance, Describe) with { Basis = CheckBasis.Ancillaries };

        // A curve that is wrong has its warning at another place than a poor fit, so that accepting the one does not hide the other.
        Diagnostic Describe() => worst.Size <= Tolerances.PoorestAncillary
            ? EquationFaults.AncillaryDeviates(Name, worst)
            : EquationFaults.AncillaryIsWrong(Name, worst) with { Subject = $"{Path}.terms[0].n" };
    }

    /// <summary>As <see cref="Run"/> for the median deviation, which a fit that is poor at one end does not raise.</summary>
    public CheckResult RunOnMedian(Fluid variant)
    {
        double[] sizes = [.. Deviations(CurveIn(variant)).Select(each => each.Size).Order()];
        return CheckResult.Of(Path, sizes.Length == 0 ? double.NaN : sizes[sizes.Length / 2], Resolution, kind.Tolerance, null);
    }

    public CurveDeviation? WorstDeviation(Ancillary curve) => samples.Count == 0 ? null : Deviations(curve).MaxBy(each => each.Size);

    /// <summary>The misfit at each temperature, in the measure that is linear in the curve's coefficients.</summary>
    public double[] Misfits(Fluid variant)
    {
        Ancillary curve = CurveIn(variant);
        bool isLinear = curve.Form == AncillaryForm.Linear;
        return [.. Deviations(curve).Select(each => (isLinear ? each.Relative : Math.Log(each.Value / each.Expected)) / Resolution)];
    }

    private static CurveKind KindOf(CorrelatedProperty property) => property switch
    {
        CorrelatedProperty.VaporPressure =>
            new("vapour pressure", Quantity.Pressure, Tolerances.AncillaryPressure, phases => phases.Pressure),
        CorrelatedProperty.SaturatedLiquidDensity =>
            new("liquid density", Quantity.Density, Tolerances.AncillaryLiquidDensity, phases => phases.LiquidDensity),
        CorrelatedProperty.SaturatedVaporDensity =>
            new("vapour density", Quantity.Density, Tolerances.AncillaryVaporDensity, phases => phases.VaporDensity),
        _ => throw new UnreachableException($"No reader accepts an ancillary for {property}."),
    };

    private IEnumerable<CurveDeviation> Deviations(Ancillary curve) =>
        samples.Select(phases => new CurveDeviation(phases.Temperature, curve.At(phases.Temperature), kind.ValueOf(phases), kind.Quantity));

    private sealed record CurveKind(string Name, Quantity Quantity, double Tolerance, Func<Coexistence, double> ValueOf);
}
