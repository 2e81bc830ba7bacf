using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Holds one ancillary curve against the main equation's saturation states.</summary>
internal sealed class AncillaryCheck
{
    /// <summary>What good ancillaries are fitted to, relatively.</summary>
    public const double Resolution = 1e-4;

    private const int Samples = 10;

    // Nearer the critical point, a curve that is reduced with the stated one cannot follow the equation's own.
    private const double Warmest = 0.97;

    // In Pa. Below it a vapour pressure spans many decades, is known to none of them, and fits were seldom carried there.
    private const double LowestPressure = 10;

    private readonly int index;
    private readonly Ancillary original;
    private readonly (double Temperature, double Value)[] expected;

    private AncillaryCheck(Specimen specimen, int index, Ancillary curve)
    {
        (this.index, original) = (index, curve);
        double critical = specimen.NominalCriticalTemperature;
        double warmest = Math.Min(Warmest * critical, curve.Range.MaxTemperature is > 0 and double max ? max : critical);
        double coldest = Math.Max(specimen.Evaluator.Domain.MinTemperature, curve.Range.MinTemperature ?? 0);
        expected = coldest >= warmest ? [] :
        [
            .. Enumerable.Range(0, Samples)
                .Select(i => specimen.Saturation(double.Lerp(warmest, coldest, i / (Samples - 1.0))))
                .Where(ends => ends.Pressure > LowestPressure)
                .Select(ends => (ends.Temperature, ValueOf(ends))),
        ];
    }

    public string Path => $"correlations[{index}]";

    public string Name => original.Property switch
    {
        CorrelatedProperty.SaturatedLiquidDensity => "liquid density",
        CorrelatedProperty.SaturatedVaporDensity => "vapour density",
        _ => "vapour pressure",
    };

    private double Floor => original.Property switch
    {
        CorrelatedProperty.SaturatedLiquidDensity => Floors.AncillaryLiquidDensity,
        CorrelatedProperty.SaturatedVaporDensity => Floors.AncillaryVaporDensity,
        _ => Floors.AncillaryPressure,
    };

    /// <summary>
    /// The checks of an equation. A pseudo-pure fluid's pressure curves define its boundary, so nothing can contradict them.
    /// </summary>
    public static IEnumerable<AncillaryCheck> Of(Specimen specimen) => specimen.Fluid.Correlations.Index()
        .Where(each => specimen.IsMain && specimen.DescribesLiquid)
        .Select(each => each.Item is Ancillary { Property: not (CorrelatedProperty.BubblePressure or CorrelatedProperty.DewPressure) } curve
            ? new AncillaryCheck(specimen, each.Index, curve)
            : null)
        .OfType<AncillaryCheck>();

    /// <summary>This check's curve as it is in a variant of the fluid.</summary>
    public Ancillary CurveIn(Fluid fluid) => fluid.Correlations[index] as Ancillary ?? original;

    public Witness Judge(Ancillary curve)
    {
        if (Worst(curve) is not { } worst)
        {
            return Witness.Of(Path, double.NaN, Resolution, Floor, null);
        }

        return Witness.Of(Path, worst.Size, Resolution, Floor, () => EquationFaults.AncillaryAstray(Name, worst));
    }

    public CurveFit? Worst(Ancillary curve) => expected.Length == 0 ? null : Fits(curve).MaxBy(fit => fit.Size);

    /// <summary>The deviation at each temperature, in the measure that is linear in the curve's coefficients.</summary>
    public double[] Misfits(Ancillary curve) =>
        [.. Fits(curve)
            .Select(fit => (curve.Form == AncillaryForm.Linear ? fit.Deviation : Math.Log(fit.Value / fit.Expected)) / Resolution)];

    private IEnumerable<CurveFit> Fits(Ancillary curve) => expected.Select(at =>
        new CurveFit(at.Temperature, curve.At(at.Temperature), at.Value, curve.IsPressure ? Quantity.Pressure : Quantity.Density));

    private double ValueOf(Coexistence ends) => original.Property switch
    {
        CorrelatedProperty.SaturatedLiquidDensity => ends.LiquidDensity,
        CorrelatedProperty.SaturatedVaporDensity => ends.VaporDensity,
        _ => ends.Pressure,
    };
}
