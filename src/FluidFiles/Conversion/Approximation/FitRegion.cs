using FluidFiles.Evaluation;

namespace FluidFiles.Conversion;

/// <summary>The states of one fluid phase that lie within both a correlation's range and its equation's.</summary>
internal sealed class FitRegion
{
    /// <summary>The critical region reaches this far from the critical temperature, as a share of it.</summary>
    public const double CriticalTemperatures = 0.1;

    /// <summary>The same for the density.</summary>
    public const double CriticalDensities = 0.5;

    // Where no range is stated, multiples of the critical values stand in.
    private const double WarmestReduced = 3;
    private const double HighestReducedPressure = 30;

    // Half of all states lie below this reduced temperature, however far the range goes on.
    private const double LiquidLike = 1.3;

    // The steps of the sequence of Roberts (2018), which covers a square evenly: powers of the reciprocal of the plastic number.
    private const double TemperatureStep = 0.7548776662466927;
    private const double DensityStep = 0.5698402909980532;

    private const int Bisections = 10;

    private readonly Evaluator evaluator;
    private readonly double maxDensity;

    /// <param name="evaluator">The main equation.</param>
    /// <param name="range">The correlation's range.</param>
    /// <exception cref="EvaluationException">The equation has no critical point.</exception>
    public FitRegion(Evaluator evaluator, ValidityRange range)
    {
        this.evaluator = evaluator;
        Critical = evaluator.CriticalPoint;
        ValidityRange ofEquation = evaluator.Equation.Range;
        MinTemperature = Math.Max(evaluator.LowestTemperature, range.MinTemperature ?? 0);
        MaxTemperature = Lowest(range.MaxTemperature, ofEquation.MaxTemperature) ?? WarmestReduced * Critical.Temperature;
        MaxPressure = Lowest(range.MaxPressure, ofEquation.MaxPressure) ?? HighestReducedPressure * Critical.Pressure;
        maxDensity = Lowest(range.MaxDensity, ofEquation.MaxDensity) ?? double.PositiveInfinity;
    }

    public State Critical { get; }

    public double MinTemperature { get; }

    public double MaxTemperature { get; }

    public double MaxPressure { get; }

    public ValidityRange Range => new()
    {
        MinTemperature = MinTemperature,
        MaxTemperature = MaxTemperature,
        MaxPressure = MaxPressure,
        MaxDensity = double.IsFinite(maxDensity) ? maxDensity : null,
    };

    /// <summary>The temperature at a share of the way through the range, in steps that are finest at its ends.</summary>
    public double TemperatureAt(double share)
    {
        double middle = Math.Min(LiquidLike * Critical.Temperature, Math.Sqrt(MinTemperature * MaxTemperature));
        if (MaxTemperature < 2 * LiquidLike * Critical.Temperature || middle <= MinTemperature)
        {
            return Between(MinTemperature, MaxTemperature, TowardsEnds(share));
        }

        double inHalves = 2 * TowardsEnds(share);
        return inHalves < 1 ? Between(MinTemperature, middle, inHalves) : Between(middle, MaxTemperature, inHalves - 1);
    }

    /// <summary>The states of one endless sequence from the position <paramref name="first"/> on. Some positions give none.</summary>
    public IEnumerable<(double Temperature, double Density)> States(int first, int count)
    {
        for (int i = first; i < first + count; i++)
        {
            double temperature = TemperatureAt(i * TemperatureStep % 1);
            if (DensityAt(temperature, i * DensityStep % 1) is { } density)
            {
                yield return (temperature, density);
            }
        }
    }

    /// <summary>The densities of the saturated phases; null above the critical temperature.</summary>
    public (double Vapor, double Liquid)? SaturatedDensities(double temperature) =>
        temperature < Critical.Temperature && evaluator.TrySaturationAtTemperature(temperature, out Saturation saturation, out _)
            ? (saturation.VaporDensity, saturation.LiquidDensity)
            : null;

    /// <summary>The density at the highest pressure, or on the melting line if that comes first; null if there is none.</summary>
    public double? DensestAt(double temperature)
    {
        if (!evaluator.TryAt(InputPair.TemperaturePressure, temperature, MaxPressure, out State state, out _) || IsSolid(state))
        {
            return DensestBelow(temperature);
        }

        return Math.Min(state.Density, maxDensity);
    }

    public bool IsNearCritical(double temperature, double density) =>
        Math.Abs((temperature / Critical.Temperature) - 1) < CriticalTemperatures
        && Math.Abs((density / Critical.Density) - 1) < CriticalDensities;

    // A limit of zero is a placeholder.
    private static double? Lowest(double? first, double? second) => new[] { first, second }.Where(limit => limit > 0).Min();

    private static double Between(double low, double high, double share) => low * Math.Pow(high / low, share);

    // A polynomial strays most at the ends of its range, so the states crowd there as Chebyshev's nodes do.
    private static double TowardsEnds(double share) => (1 - double.CosPi(share)) / 2;

    private bool IsSolid(in State state) => evaluator.Domain.ViolatedLimit(state.Temperature, state.Pressure, 0) == Limit.MeltingLine;

    // Bisects in the logarithm of the pressure for the highest one at which there is a fluid.
    private double? DensestBelow(double temperature)
    {
        double? densest = null;
        double low = Math.Min(Critical.Pressure, MaxPressure) / 100;
        double high = MaxPressure;
        for (int i = 0; i < Bisections; i++)
        {
            double pressure = Math.Sqrt(low * high);
            if (evaluator.TryAt(InputPair.TemperaturePressure, temperature, pressure, out State state, out _) && !IsSolid(state))
            {
                densest = Math.Min(state.Density, maxDensity);
                low = pressure;
            }
            else
            {
                high = pressure;
            }
        }

        return densest;
    }

    // Below the critical temperature the vapour takes the first third of the shares, and the liquid the rest.
    private double? DensityAt(double temperature, double share)
    {
        const double VaporShare = 1.0 / 3;
        double? densest = DensestAt(temperature);
        if (temperature >= Critical.Temperature)
        {
            return densest * TowardsEnds(share);
        }

        if (SaturatedDensities(temperature) is not var (vapor, liquid))
        {
            return null;
        }

        if (share < VaporShare)
        {
            return Math.Min(vapor, densest ?? vapor) * TowardsEnds(share / VaporShare);
        }

        return densest > liquid ? double.Lerp(liquid, densest.Value, TowardsEnds((share - VaporShare) / (1 - VaporShare))) : null;
    }
}
