using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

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
        if (ends.Temperature == ends.DewTemperature)
        {
            surface.Evaluate(ends.Temperature, ends.LiquidDensity, ends.VaporDensity, out Liquid, out Vapor);
        }
        else
        {
            surface.Evaluate(ends.Temperature, ends.LiquidDensity, out Liquid);
            surface.Evaluate(ends.DewTemperature, ends.VaporDensity, out Vapor);
        }

        MarkAsEnd(ref Liquid, ends, Phase.Liquid);
        MarkAsEnd(ref Vapor, ends, Phase.Vapor);
    }

    /// <summary>The saturated liquid or the saturated vapour.</summary>
    public static Point End(HelmholtzSurface surface, in Coexistence ends, Phase phase)
    {
        bool liquid = phase == Phase.Liquid;
        surface.Evaluate(liquid ? ends.Temperature : ends.DewTemperature, liquid ? ends.LiquidDensity : ends.VaporDensity, out Point point);
        MarkAsEnd(ref point, ends, phase);
        return point;
    }

    /// <summary>The lever rule. The result is below 0 on the liquid's side and above 1 on the vapour's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double QualityAt(Variable variable, double target)
    {
        double liquid = surface.ValueOf(variable, Liquid);
        if (Math.Abs(target - liquid) <= Rounding * surface.ScaleOf(variable, Liquid))
        {
            return 0;
        }

        double vapor = surface.ValueOf(variable, Vapor);
        if (Math.Abs(target - vapor) <= Rounding * surface.ScaleOf(variable, Vapor))
        {
            return 1;
        }

        return (target - liquid) / (vapor - liquid);
    }

    /// <summary>The mixture with a molar share of vapour. A pseudo-pure fluid's temperature glides linearly with it.</summary>
    public Point Mix(double quality)
    {
        Mix(quality, out Point point);
        return point;
    }

    /// <summary>As <see cref="Mix(double)"/>, written in place.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Mix(double quality, out Point point)
    {
        if (quality is <= 0 or >= 1 || Liquid.Density == Vapor.Density)
        {
            point = quality < 0.5 ? Liquid : Vapor;
            point.Quality = Math.Clamp(quality, 0, 1);
            return;
        }

        double liquidVolume = 1 / Liquid.Density;
        double vaporVolume = 1 / Vapor.Density;
        double volume = double.Lerp(liquidVolume, vaporVolume, quality);
        double temperature = Liquid.Temperature + (quality * (Vapor.Temperature - Liquid.Temperature));
        double z = Liquid.Pressure * volume / (surface.GasConstant * temperature);

        // Clapeyron's dp/dT, over R.
        double slope = (Vapor.Entropy - Liquid.Entropy) / (surface.GasConstant * (vaporVolume - liquidVolume));
        point = default;
        point.Temperature = temperature;
        point.Density = 1 / volume;
        point.Pressure = Liquid.Pressure;
        point.Enthalpy = double.Lerp(Liquid.Enthalpy, Vapor.Enthalpy, quality);
        point.Entropy = double.Lerp(Liquid.Entropy, Vapor.Entropy, quality);
        point.ReducedCv = double.Lerp(SaturatedCv(Liquid, slope * liquidVolume), SaturatedCv(Vapor, slope * vaporVolume), quality);
        point.Quality = quality;
        point.A01 = z - 1;
        point.A02 = 1 - (2 * z);
        point.A11 = double.IsNaN(slope) ? 0 : z - (slope * volume);
        point.Phase = Phase.TwoPhase;
        point.A00 = LogFugacity(volume) - point.A01;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MarkAsEnd(ref Point point, in Coexistence ends, Phase phase)
    {
        bool liquid = phase == Phase.Liquid;
        point.Pressure = liquid ? ends.Pressure : ends.DewPressure;
        point.Quality = liquid ? 0 : 1;
        point.Phase = phase;
    }

    // ln(f/(ρRT)) of the mixture: both phases of a pure fluid have the vapour's fugacity, and a pseudo-pure fluid has none.
    private double LogFugacity(double volume) =>
        surface.Equation.IsPseudoPure ? double.NaN : Vapor.A00 + Vapor.A01 + Math.Log(Vapor.Density * volume);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SaturatedCv(in Point end, double slope) =>
        Relations<Scalar>.SaturatedCv(end.ReducedCv, end.Stiffness, end.ThermalPressure, slope).Value;
}
