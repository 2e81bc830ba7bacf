namespace FluidFiles.Benchmarks;

/// <summary>
/// Seeded states that span a fluid's range, and the loops that are timed over them. Each loop returns a sum of all it computed.
/// </summary>
internal sealed class Workload
{
    private const double LowestPressure = 1e3;

    private readonly Evaluator evaluator;
    private readonly double[][] columns;

    /// <param name="evaluator">The fluid.</param>
    /// <param name="rows">The number of states.</param>
    /// <param name="accept">Leaves out the states that a rival cannot solve, so that both are timed on the same ones.</param>
    public Workload(Evaluator evaluator, int rows, Func<State, bool>? accept = null)
    {
        this.evaluator = evaluator;
        Random random = new(1);
        IEnumerable<State> drawn = Enumerable.Range(0, 100 * rows).Select(_ => DrawOnePhase(evaluator, random));
        State[] states = [.. drawn.Where(state => !state.IsExtrapolated && accept?.Invoke(state) != false).Take(rows)];
        Temperatures = [.. states.Select(state => state.Temperature)];
        Densities = [.. states.Select(state => state.Density)];
        Pressures = [.. states.Select(state => state.Pressure)];
        Enthalpies = [.. states.Select(state => state.Enthalpy)];
        BoilingTemperatures = [.. states.Select(_ => DrawBoilingTemperature(evaluator, random))];
        columns = [.. Enumerable.Range(0, PropertyColumns.Properties.Length).Select(_ => new double[states.Length])];
    }

    public double[] Temperatures { get; }

    public double[] Densities { get; }

    public double[] Pressures { get; }

    public double[] Enthalpies { get; }

    public double[] BoilingTemperatures { get; }

    /// <summary>A state that is even in temperature and in the logarithm of pressure.</summary>
    public static State DrawOnePhase(Evaluator evaluator, Random random) => evaluator.AtTemperatureAndPressure(
        double.Lerp(evaluator.LowestTemperature, evaluator.Domain.MaxTemperature, random.NextDouble()),
        LowestPressure * Math.Pow(evaluator.Domain.MaxPressure / LowestPressure, random.NextDouble()));

    public static double DrawBoilingTemperature(Evaluator evaluator, Random random) =>
        double.Lerp(evaluator.LowestTemperature, evaluator.CriticalPoint.Temperature, random.NextDouble());

    public double TemperatureDensity() => Flash(InputPair.TemperatureDensity, Temperatures, Densities);

    public double TemperaturePressure() => Flash(InputPair.TemperaturePressure, Temperatures, Pressures);

    public double PressureEnthalpy() => Flash(InputPair.PressureEnthalpy, Pressures, Enthalpies);

    public double Batch()
    {
        evaluator.Homogeneous(Temperatures, Densities, new PropertyColumns
        {
            Pressure = columns[0],
            Enthalpy = columns[1],
            Entropy = columns[2],
            IsochoricHeatCapacity = columns[3],
            IsobaricHeatCapacity = columns[4],
            SpeedOfSound = columns[5],
        });
        return columns[0][^1];
    }

    public double Saturation()
    {
        double sum = 0;
        foreach (double temperature in BoilingTemperatures)
        {
            Saturation saturation = evaluator.SaturationAtTemperature(temperature);
            sum += saturation.Pressure + saturation.LiquidDensity;
        }

        return sum;
    }

    private double Flash(InputPair pair, double[] first, double[] second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            State state = evaluator.At(pair, first[i], second[i]);
            sum += state.Pressure + state.Enthalpy + state.Entropy
                + state.IsochoricHeatCapacity + state.IsobaricHeatCapacity + state.SpeedOfSound;
        }

        return sum;
    }
}
