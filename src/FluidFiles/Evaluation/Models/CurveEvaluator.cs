using FluidFiles.Evaluation.Models;
using FluidFiles.Model;

namespace FluidFiles;

/// <summary>
/// Evaluates a fluid's recommended correlations of vapour pressure and density, in SI molar units and apart from any equation of state.
/// Create one with <see cref="FluidEvaluation.CreateCurveEvaluator"/>. It is safe to share between threads.
/// </summary>
public sealed class CurveEvaluator
{
    // "Room pressure" moves by about this much with weather and height, which changes a liquid's density by some 1e-5.
    private const double IsobarTolerance = 0.1;

    // The search for a saturation temperature steps down by this factor. A curve with no known end is followed from above its range.
    private const double SearchStep = 0.98;
    private const double SearchReach = 1.25;
    private const double HottestSearch = 1000;

    private readonly Fluid fluid;

    internal CurveEvaluator(Fluid fluid) => this.fluid = fluid;

    /// <summary>The molar mass in kg/mol, if the file has one.</summary>
    public double? MolarMass => fluid.Stated.MolarMass ?? (fluid.Equations.Count > 0 ? fluid.Equations[0].MolarMass : null);

    /// <summary>Whether the fluid has a correlation of a property.</summary>
    /// <param name="property">The property.</param>
    public bool Has(CorrelatedProperty property) => fluid.Recommended(property) is not null;

    /// <summary>The vapour pressure, in Pa.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="EvaluationException">The fluid has no such correlation, or it has no value here.</exception>
    public CurveValue VaporPressure(double temperature) => Saturated(CorrelatedProperty.VaporPressure, temperature);

    /// <summary>The density of the saturated liquid, in mol/m³.</summary>
    /// <inheritdoc cref="VaporPressure" path="/*[not(self::summary)]"/>
    public CurveValue SaturatedLiquidDensity(double temperature) => Saturated(CorrelatedProperty.SaturatedLiquidDensity, temperature);

    /// <summary>The density of the saturated vapour, in mol/m³.</summary>
    /// <inheritdoc cref="VaporPressure" path="/*[not(self::summary)]"/>
    public CurveValue SaturatedVaporDensity(double temperature) => Saturated(CorrelatedProperty.SaturatedVaporDensity, temperature);

    /// <summary>The temperature in K at which the vapour pressure has a value.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <exception cref="EvaluationException">The fluid has no such correlation, or it does not reach the pressure.</exception>
    public CurveValue SaturationTemperature(double pressure)
    {
        RequirePositive("pressure", pressure);
        Correlation curve = Find(CorrelatedProperty.VaporPressure);
        double high = CriticalTemperature(curve) ?? (SearchReach * curve.Range.MaxTemperature) ?? HottestSearch;
        double low = SearchStep * high;

        // A fit may turn round far below its range, so it is followed only as long as it falls.
        while (ValueOf(curve, low) > pressure && ValueOf(curve, low) < ValueOf(curve, high))
        {
            high = low;
            low *= SearchStep;
        }

        if (!(ValueOf(curve, low) <= pressure && pressure <= ValueOf(curve, high)))
        {
            throw CurveFaults.NoTemperature(pressure);
        }

        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2)
        {
            if (ValueOf(curve, middle) < pressure)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return new CurveValue(high, IsOutside(curve.Range, high, 0));
    }

    /// <summary>The density of the liquid, in mol/m³. A polynomial of one isobar answers within 10 % of that pressure.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <exception cref="EvaluationException">The fluid has no such correlation, or it has no value here.</exception>
    public CurveValue LiquidDensity(double temperature, double pressure) => Liquid(temperature, pressure).Density;

    /// <summary>The liquid's κT = (∂ ln ρ/∂p)T, in 1/Pa.</summary>
    /// <inheritdoc cref="LiquidDensity" path="/*[not(self::summary)]"/>
    public CurveValue IsothermalCompressibility(double temperature, double pressure) =>
        Find(CorrelatedProperty.LiquidDensity) is DensityPolynomial { Pressure: { } isobar }
            ? throw CurveFaults.NoCompressibility(isobar)
            : Liquid(temperature, pressure).Compressibility;

    /// <summary>The liquid's αp = −(∂ ln ρ/∂T)p, in 1/K.</summary>
    /// <inheritdoc cref="LiquidDensity" path="/*[not(self::summary)]"/>
    public CurveValue IsobaricExpansivity(double temperature, double pressure) => Liquid(temperature, pressure).Expansivity;

    /// <summary>A saturation pressure in Pa or a saturated density in mol/m³, at a temperature in K.</summary>
    internal static double ValueOf(Correlation curve, double temperature) => curve switch
    {
        Ancillary ancillary => ancillary.At(temperature),
        FrostKalkwarfPressure pressure => pressure.At(temperature),
        ScalingLawDensity law => law.ToAncillary().At(temperature),
        DensityPolynomial polynomial => polynomial.At(temperature).Value,
        _ => throw CurveFaults.NotUnderstood(curve),
    };

    private static (double Density, double Compressibility, double Expansivity) OnIsobar(DensityPolynomial curve, double temperature)
    {
        (double density, double slope) = curve.At(temperature);
        return (density, double.NaN, -slope / density);
    }

    // An FLD gives its ancillaries a highest pressure of zero, which means none.
    private static bool IsOutside(ValidityRange range, double temperature, double pressure) =>
        temperature < range.MinTemperature || temperature > range.MaxTemperature || (range.MaxPressure > 0 && pressure > range.MaxPressure);

    private static bool IsPositive(double value) => value is > 0 and < double.PositiveInfinity;

    private static void RequirePositive(string what, double value)
    {
        if (CurveFaults.CheckPositive(what, value) is { } impossible)
        {
            throw new EvaluationException(impossible);
        }
    }

    private Correlation Find(CorrelatedProperty property) => fluid.Recommended(property) ?? throw CurveFaults.Missing(fluid, property);

    private double? CriticalTemperature(Correlation curve) => curve switch
    {
        Ancillary ancillary => ancillary.ReducingTemperature,
        ScalingLawDensity law => law.CriticalTemperature,
        FrostKalkwarfPressure or DensityPolynomial => fluid.Stated.Critical?.Temperature,
        _ => throw CurveFaults.NotUnderstood(curve),
    };

    private CurveValue Saturated(CorrelatedProperty property, double temperature)
    {
        Correlation curve = Find(property);
        RequirePositive("temperature", temperature);
        if (CriticalTemperature(curve) is { } critical && temperature > critical)
        {
            throw CurveFaults.Supercritical(temperature, critical);
        }

        double value = ValueOf(curve, temperature);
        return IsPositive(value)
            ? new CurveValue(value, IsOutside(curve.Range, temperature, 0))
            : throw CurveFaults.NoValue(curve, temperature);
    }

    private (CurveValue Density, CurveValue Compressibility, CurveValue Expansivity) Liquid(double temperature, double pressure)
    {
        Correlation curve = Find(CorrelatedProperty.LiquidDensity);
        RequirePositive("temperature", temperature);
        RequirePositive("pressure", pressure);
        (double density, double compressibility, double expansivity) = curve switch
        {
            TaitDensity tait => tait.At(temperature, pressure),
            DensityPolynomial { Pressure: { } isobar } polynomial => Math.Abs((pressure / isobar) - 1) <= IsobarTolerance
                ? OnIsobar(polynomial, temperature)
                : throw CurveFaults.OffIsobar(pressure, isobar),
            _ => throw CurveFaults.NotUnderstood(curve),
        };
        bool isOutside = IsOutside(curve.Range, temperature, pressure);
        return IsPositive(density)
            ? (new(density, isOutside), new(compressibility, isOutside), new(expansivity, isOutside))
            : throw CurveFaults.NoValue(curve, temperature);
    }
}
