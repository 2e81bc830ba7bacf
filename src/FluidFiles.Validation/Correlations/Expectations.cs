using System.Diagnostics;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Correlations;

/// <summary>Chooses states throughout the range of a correlation, and says what it may give at each.</summary>
internal sealed class Expectations(Fluid fluid, FluidEstimates estimates, TransportContext transport)
{
    /// <summary>The T/Tc beyond which there are few measurements of a surface tension.</summary>
    public const double WarmestWellKnownSurface = 0.9;

    private const string KineticTheory = "kinetic theory";
    private const string EntropyScaling = "residual-entropy scaling";
    private const string CorrespondingStates = "corresponding states";
    private const string Bounds = "the bounds that hold for any fluid";

    // The bounds where there is no estimate. Viscosity is in Pa s, conductivity in W/(m K) and surface tension in N/m.
    private const double HighestPermittivity = 200;
    private const double HighestViscosity = 1e4;
    private const double HighestConductivity = 3;
    private const double HighestSurfaceTension = 0.3;
    private const double LeastShareOfGasValue = 1.0 / 3;

    private const int GasStates = 8;
    private const int LiquidStates = 8;
    private const int StatesPerIsochore = 4;

    // As T/Tc: the range of a file that states none, the warmest saturated liquid, and three isotherms above the critical point.
    private const double UsualColdest = 0.55;
    private const double UsualHottest = 1.5;
    private const double WarmestLiquid = 0.95;
    private const double NearCritical = 1.02;
    private const double Supercritical = 1.1;
    private const double Hot = 2;

    // As p/pc. A model that states no limit has seldom been fitted further, whatever the equation's limit is.
    private const double UsualHighestPressure = 30;

    // There are few measurements beyond these values of T/Tc, and beyond this scaled entropy.
    private const double ColdestWellKnownGas = 0.55;
    private const double HottestWellKnownDenseFluid = 1.5;
    private const double HighestWellKnownEntropy = 5;

    // The critical enhancement of a well-known state is less than this share of the conductivity.
    private const double WellKnownEnhancement = 0.1;

    private static readonly double[] SupercriticalDensities = [0.25, 0.5, 1, 1.5, 2];

    private CriticalConstants Critical => estimates.Critical;

    public List<Expectation> For(Correlation model) => model.Property switch
    {
        CorrelatedProperty.Viscosity => [.. States(model).Select(state => OfViscosity(state.Temperature, state.Density))],
        CorrelatedProperty.ThermalConductivity => [.. States(model).Select(state => OfConductivity(state.Temperature, state.Density))],
        CorrelatedProperty.DielectricConstant =>
        [
            .. SampleStates.States(fluid, model)
                .Select(state => new Expectation(state.Temperature, state.Density, 1, HighestPermittivity, Bounds)),
        ],
        _ when model is SurfaceTension tension =>
            [.. SampleStates.Temperatures(fluid, model).Select(temperature => OfSurfaceTension(tension, temperature))],
        _ => throw new UnreachableException($"Nothing is expected of {model.Property}."),
    };

    private static double Limit(double? stated) => stated > 0 ? stated.Value : double.PositiveInfinity;

    private Expectation Around(double estimate, Band band, double temperature, double? density, string source) =>
        new(temperature, density, band.Low * estimate, band.High * estimate, source)
        {
            Estimate = estimate,
            Pressure = density > 0 ? estimates.Equation?.Surface.Pressure(temperature, density.Value) : null,
        };

    private Expectation OfViscosity(double temperature, double density)
    {
        double gas = estimates.GasViscosity(temperature);
        if (density == 0 && gas > 0)
        {
            return OfGas(gas, Scatter.OfGasViscosity(estimates.Family, temperature / Critical.Temperature), temperature);
        }

        double estimate = estimates.DenseViscosity(temperature, density);
        if (estimate is not > 0)
        {
            return new Expectation(temperature, density, LeastShareOfGasValue * gas, HighestViscosity, Bounds);
        }

        double entropy = estimates.ScaledEntropy(temperature, density);
        Expectation expected = Around(estimate, Scatter.OfDenseViscosity(estimates.Family, entropy), temperature, density, EntropyScaling);
        return expected with { Region = RegionOfDense(temperature, entropy) };
    }

    private Expectation OfConductivity(double temperature, double density)
    {
        double estimate = density == 0 ? estimates.GasConductivity(temperature) : estimates.DenseConductivity(temperature, density);
        if (estimate is not > 0)
        {
            double least = LeastShareOfGasValue * estimates.MonatomicConductivity(temperature);
            return new Expectation(temperature, density, least, HighestConductivity, Bounds);
        }

        if (density == 0)
        {
            return OfGas(estimate, Scatter.OfGasConductivity(estimates.Family, temperature / Critical.Temperature), temperature);
        }

        // Some sound models have no critical enhancement, so the usual one raises the upper bound and leaves the lower.
        double product = Crossover.TimesViscosity(CrossoverEnhancement.Usual(Critical), transport, temperature, density);
        double enhancement = double.MaxNumber(0, product / estimates.DenseViscosity(temperature, density));
        double entropy = estimates.ScaledEntropy(temperature, density);
        Band band = Scatter.OfDenseConductivity(estimates.Family, entropy);
        return Around(estimate + enhancement, band, temperature, density, EntropyScaling) with
        {
            Low = band.Low * estimate,
            Region = enhancement < WellKnownEnhancement * estimate ? RegionOfDense(temperature, entropy) : StateRegion.NearCritical,
        };
    }

    private StateRegion RegionOfDense(double temperature, double scaledEntropy)
    {
        bool isWellKnown = scaledEntropy < HighestWellKnownEntropy && temperature < HottestWellKnownDenseFluid * Critical.Temperature;
        return isWellKnown ? StateRegion.WellKnown : StateRegion.Edge;
    }

    private Expectation OfGas(double estimate, Band band, double temperature) =>
        Around(estimate, band, temperature, 0, KineticTheory) with
        {
            Region = temperature > ColdestWellKnownGas * Critical.Temperature ? StateRegion.WellKnown : StateRegion.Edge,
        };

    // The temperature is reduced by the model's own Tc, since a small difference in that would swamp the values near the end.
    private Expectation OfSurfaceTension(SurfaceTension model, double temperature)
    {
        double reduced = temperature / model.CriticalTemperature;
        double estimate = estimates.SurfaceTension(reduced);
        Expectation expected = estimate > 0
            ? Around(estimate, Scatter.OfSurfaceTension(estimates.Family, reduced), temperature, null, CorrespondingStates)
            : new Expectation(temperature, null, 0, HighestSurfaceTension, Bounds);
        return expected with { Region = reduced < WarmestWellKnownSurface ? StateRegion.WellKnown : StateRegion.Edge };
    }

    private List<(double Temperature, double Density)> States(Correlation model)
    {
        if (!estimates.CoversDenseFluid || estimates.Equation is not { } equation)
        {
            return SampleStates.States(fluid, model);
        }

        ValidityRange range = equation.Equation.Range;
        double lowest = Math.Max(range.MinTemperature ?? 0, equation.TripleTemperature ?? 0);
        double coldest = Math.Max(lowest > 0 ? lowest : UsualColdest * Critical.Temperature, model.Range.MinTemperature ?? 0);
        double hottest = Math.Min(range.MaxTemperature ?? (UsualHottest * Critical.Temperature), Limit(model.Range.MaxTemperature));
        if (!(hottest > coldest))
        {
            return [];
        }

        double ownLimit = model.Range.MaxPressure > 0 ? model.Range.MaxPressure.Value : UsualHighestPressure * Critical.Pressure;
        double highestPressure = Math.Min(ownLimit, Limit(range.MaxPressure));
        double highestDensity = Limit(model.Range.MaxDensity);
        IEnumerable<(double, double)> gas =
            SampleStates.Between(Math.Log(coldest), Math.Log(hottest), GasStates).Select(logarithm => (Math.Exp(logarithm), 0.0));
        IEnumerable<(double, double)> dense = DenseStates(equation, coldest, hottest).Where(
            state => state.Density <= highestDensity && equation.Surface.Pressure(state.Temperature, state.Density) <= highestPressure);
        return [.. gas, .. dense];
    }

    // The compressed liquid is the saturated liquid heated at constant density, which needs no solver and never freezes.
    private List<(double Temperature, double Density)> DenseStates(EquationUnderTest equation, double coldest, double hottest)
    {
        double warmestLiquid = Math.Min(hottest, WarmestLiquid * Critical.Temperature);
        double[] liquid = warmestLiquid > coldest ? SampleStates.Between(coldest, warmestLiquid, LiquidStates) : [];
        double[] supercritical =
        [
            .. new[] { Supercritical, Hot }
                .Select(reduced => Math.Clamp(reduced * Critical.Temperature, coldest, hottest))
                .Where(temperature => temperature > NearCritical * Critical.Temperature)
                .Distinct(),
        ];
        List<(double Temperature, double Density)> states = [];
        foreach ((int i, double temperature) in liquid.Index())
        {
            double density = equation.Saturation(temperature).LiquidDensity;
            if (density > 0)
            {
                states.AddRange(liquid.Concat(supercritical).Skip(i).Take(StatesPerIsochore).Select(warmer => (warmer, density)));
            }
        }

        foreach (double temperature in supercritical)
        {
            states.AddRange(SupercriticalDensities.Select(reduced => (temperature, reduced * Critical.Density)));
        }

        double nearCritical = NearCritical * Critical.Temperature;
        if (coldest < nearCritical && nearCritical < hottest)
        {
            states.Add((nearCritical, Critical.Density));
        }

        return states;
    }
}
