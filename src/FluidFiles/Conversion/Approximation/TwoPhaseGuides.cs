using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>
/// Values that lead a fit smoothly through the two-phase region, where the source may be wild or have no value. The excess over the
/// dilute gas depends little on the temperature, so each saturated phase lends its excess to all the colder states of its density.
/// </summary>
internal static class TwoPhaseGuides
{
    // These settings are empirical.
    private const int Isotherms = 20;

    // Closer to the critical point than this reduced temperature, a part of the enhancement would be lent too.
    private const double Warmest = 0.97;

    // A vapour's excess can be negative, but is not lent beyond this share of the dilute gas.
    private const double LargestDeficit = 0.2;

    // Water's viscosity hardly depends on the density. So towards the liquid, its own value takes over with this power of ρ/ρL.
    private const double LiquidPower = 10;

    /// <summary>The guides. <paramref name="value"/> gives the property at a temperature and a density, or NaN.</summary>
    public static List<Sample> Create(FitRegion region, TemperatureSeries dilute, Func<double, double, double> value)
    {
        double warmest = Math.Min(Warmest * region.Critical.Temperature, region.MaxTemperature);
        List<(Sample Vapor, Sample Liquid)> boundary = [];
        for (int i = 0; i < Isotherms; i++)
        {
            double temperature = double.Lerp(region.MinTemperature, warmest, i / (Isotherms - 1.0));
            if (region.SaturatedDensities(temperature) is var (vapor, liquid))
            {
                boundary.Add((At(temperature, vapor), At(temperature, liquid)));
            }
        }

        Sample[] lenders = [.. boundary.SelectMany(each => new[] { each.Vapor, each.Liquid }), .. boundary.TakeLast(1).SelectMany(Between)];
        IEnumerable<Sample> guides =
            from isotherm in boundary
            from lender in lenders
            where lender.Temperature > isotherm.Liquid.Temperature
            select Lend(lender, isotherm.Liquid, dilute);
        return [.. guides.Where(guide => guide.Value > 0)];

        Sample At(double temperature, double density) => new(temperature, density, value(temperature, density), IsNearCritical: false);
    }

    // The densities between the warmest vapour and the warmest liquid have no saturated phase to lend them a value.
    private static IEnumerable<Sample> Between((Sample Vapor, Sample Liquid) phases)
    {
        const int Steps = 5;
        (Sample vapor, Sample liquid) = phases;
        return Enumerable.Range(1, Steps - 1).Select(i => vapor with
        {
            Density = double.Lerp(vapor.Density, liquid.Density, (double)i / Steps),
            Value = vapor.Value * Math.Pow(liquid.Value / vapor.Value, (double)i / Steps),
        });
    }

    private static Sample Lend(Sample lender, Sample liquid, TemperatureSeries dilute)
    {
        double gas = dilute.At(liquid.Temperature);
        double lent = gas + Math.Max(lender.Value - dilute.At(lender.Temperature), -LargestDeficit * gas);
        double liquidShare = Math.Pow(Math.Min(1, lender.Density / liquid.Density), LiquidPower);
        double value = liquid.Value > 0 ? lent * Math.Pow(liquid.Value / lent, liquidShare) : lent;
        return liquid with { Density = lender.Density, Value = value };
    }
}
