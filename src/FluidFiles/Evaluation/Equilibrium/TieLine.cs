namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>A saturated liquid and its vapour, and the two-phase states between them.</summary>
internal readonly struct TieLine
{
    public readonly Point Liquid;
    public readonly Point Vapor;

    // A value within its own rounding error of a saturated state is that state.
    private const double Rounding = 4e-14;

    private readonly HelmholtzSurface surface;

    public TieLine(HelmholtzSurface surface, in Coexistence ends)
    {
        this.surface = surface;
        End(surface, ends, Phase.Liquid, out Liquid);
        End(surface, ends, Phase.Vapor, out Vapor);
    }

    /// <summary>The saturated liquid or the saturated vapour.</summary>
    public static Point End(HelmholtzSurface surface, in Coexistence ends, Phase phase)
    {
        End(surface, ends, phase, out Point point);
        return point;
    }

    /// <summary>The lever rule. The result is below 0 on the liquid's side and above 1 on the vapour's.</summary>
    public double QualityAt(Variable variable, double target)
    {
        double liquid = surface.GradientOf(variable, Liquid).Value;
        if (Math.Abs(target - liquid) <= Rounding * surface.ScaleOf(variable, Liquid))
        {
            return 0;
        }

        double vapor = surface.GradientOf(variable, Vapor).Value;
        if (Math.Abs(target - vapor) <= Rounding * surface.ScaleOf(variable, Vapor))
        {
            return 1;
        }

        return (target - liquid) / (vapor - liquid);
    }

    /// <summary>The mixture with a molar share of vapour. A pseudo-pure fluid's temperature glides linearly with it.</summary>
    public Point Mix(double quality)
    {
        if (quality is <= 0 or >= 1 || Liquid.Density == Vapor.Density)
        {
            return (quality < 0.5 ? Liquid : Vapor) with { Quality = Math.Clamp(quality, 0, 1) };
        }

        double temperature = Liquid.Temperature + (quality * (Vapor.Temperature - Liquid.Temperature));
        double density = 1 / double.Lerp(1 / Liquid.Density, 1 / Vapor.Density, quality);
        double z = Liquid.Pressure / (density * surface.GasConstant * temperature);

        // Clapeyron's dp/dT, over R.
        double slope = (Vapor.Entropy - Liquid.Entropy) / (surface.GasConstant * ((1 / Vapor.Density) - (1 / Liquid.Density)));
        return new Point
        {
            Temperature = temperature,
            Density = density,
            Pressure = Liquid.Pressure,
            Enthalpy = double.Lerp(Liquid.Enthalpy, Vapor.Enthalpy, quality),
            Entropy = double.Lerp(Liquid.Entropy, Vapor.Entropy, quality),
            ReducedCv = double.Lerp(SaturatedCv(Liquid, slope), SaturatedCv(Vapor, slope), quality),
            Quality = quality,
            A00 = LogFugacity(density) - (z - 1),
            A01 = z - 1,
            A02 = 1 - (2 * z),
            A11 = double.IsNaN(slope) ? 0 : z - (slope / density),
            Phase = Phase.TwoPhase,
        };
    }

    private static void End(HelmholtzSurface surface, in Coexistence ends, Phase phase, out Point point)
    {
        bool liquid = phase == Phase.Liquid;
        surface.Evaluate(liquid ? ends.Temperature : ends.DewTemperature, liquid ? ends.LiquidDensity : ends.VaporDensity, out point);
        point.Pressure = liquid ? ends.Pressure : ends.DewPressure;
        point.Quality = liquid ? 0 : 1;
        point.Phase = phase;
    }

    // ln(f/(ρRT)) of the mixture: both phases of a pure fluid have the vapour's fugacity, and a pseudo-pure fluid has none.
    private double LogFugacity(double density) =>
        surface.Equation.IsPseudoPure ? double.NaN : Vapor.A00 + Vapor.A01 + Math.Log(Vapor.Density / density);

    // The share of one phase in the mixture's cv, with the heat that moves it along the saturation curve.
    private static double SaturatedCv(in Point end, double slope)
    {
        double excess = end.ThermalPressure - (slope / end.Density);
        return end.ReducedCv + (excess * excess / end.Stiffness);
    }
}
