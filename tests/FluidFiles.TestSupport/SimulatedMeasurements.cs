using System.Globalization;
using System.Text;

namespace FluidFiles.TestSupport;

/// <summary>
/// Draws a table of measurements from an equation, so that the truth behind a fit is known. The table covers what the data of a new
/// refrigerant cover: 0.55 to 1.15 Tc, up to 35 MPa. The source <c>pressure C</c> is 1.7 % too high, and four densities are misprinted.
/// </summary>
public sealed class SimulatedMeasurements
{
    private const double HighestPressure = 35e6;

    private static readonly string[] Columns =
        ["p/Pa", "rho/(mol/m3)", "rhoL/(mol/m3)", "rhoV/(mol/m3)", "w/(m/s)", "cp/(J/(mol K))", "cp0/(J/(mol K))"];

    private readonly Evaluator truth;
    private readonly State critical;
    private readonly double coldest;
    private readonly Random random;
    private readonly StringBuilder table = new($"T/K,{string.Join(',', Columns)},phase,uncertainty/%,source\n");

    /// <param name="fluid">The truth.</param>
    /// <param name="times">How many times the usual 787 points are drawn.</param>
    /// <param name="seed">Of the noise and the states.</param>
    public SimulatedMeasurements(Fluid fluid, int times = 1, int seed = 1)
    {
        truth = fluid.CreateEvaluator();
        critical = truth.CriticalPoint;
        random = new Random(seed);
        double triple = truth.Domain.MinTemperature;
        coldest = Math.Max(0.55, triple / critical.Temperature);
        Start = new Fluid
        {
            Identity = new FluidIdentity { Name = "simulated" },
            ReferenceState = ReferenceState.IdealGas(298.15, 101325, 0, 0),
            Stated = new StatedValues
            {
                MolarMass = truth.Equation.MolarMass,
                Critical =
                    new StatedState { Temperature = Math.Round(critical.Temperature, 3), Density = Math.Round(1.02 * critical.Density) },
                TripleLiquid = new StatedState { Temperature = triple },
            },
        };
        for (int i = 0; i < times; i++)
        {
            AddSaturation();
            AddLiquid(misprints: i == 0);
            AddGas();
        }
    }

    /// <summary>What is known before a fit: the molar mass, Tc, the triple point, and a critical density that is 2 % off.</summary>
    public Fluid Start { get; }

    /// <summary>The CSV.</summary>
    public string Table => table.ToString();

    private void AddSaturation()
    {
        Repeat(45, () => AddVaporPressure(Temperature(0.62, 0.995), 0.05, 1, "pressure A"));
        Repeat(25, () => AddVaporPressure(Temperature(0.55, 0.8), 0.2, 1, "pressure B"));
        Repeat(20, () => AddVaporPressure(Temperature(0.68, 0.98), 0.2, 1.017, "pressure C"));
        Repeat(6, () => AddCoexistence("rhoL", phases => phases.LiquidDensity));
        Repeat(6, () => AddCoexistence("rhoV", phases => phases.VaporDensity));
    }

    private void AddLiquid(bool misprints)
    {
        double[] errors = misprints ? [1.02, 0.98, 1.03, 0.97] : [];
        foreach (double error in errors.Concat(Enumerable.Repeat(1.0, 250 - errors.Length)))
        {
            Add(Liquid(0.95, HighestPressure), "rho", state => error * state.Density, "liquid", 0.03, "liquid density");
        }

        Repeat(100, () => Add(Liquid(0.95, HighestPressure), "w", state => state.SpeedOfSound, "liquid", 0.05, "liquid sound"));
        Repeat(40, () => Add(Liquid(0.85, 10e6), "cp", state => state.IsobaricHeatCapacity, "liquid", 1, "heat capacity"));
    }

    private void AddGas()
    {
        Repeat(120, () => Add(Vapor(), "rho", state => state.Density, "vapor", 0.1, "vapour density"));
        Repeat(70, () => Add(Vapor(), "w", state => state.SpeedOfSound, "vapor", 0.02, "vapour sound"));
        Repeat(80, () => Add(Supercritical(), "rho", state => state.Density, "", 0.2, "supercritical density"));
        for (int i = 0; i < 25; i++)
        {
            double temperature = (0.3 + (0.06 * i)) * critical.Temperature;
            AddRow(temperature, null, "cp0", truth.Homogeneous(temperature, 0).IsobaricHeatCapacity, "", 0.5, "ideal gas");
        }
    }

    private static void Repeat(int count, Action add)
    {
        for (int i = 0; i < count; i++)
        {
            add();
        }
    }

    private double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());

    private double Temperature(double low, double high) => critical.Temperature * Between(Math.Max(low, coldest), high);

    private State Liquid(double warmest, double highestPressure)
    {
        double temperature = Temperature(0, warmest);
        double lowest = 1.05 * truth.SaturationAtTemperature(temperature).Pressure;
        return truth.AtTemperatureAndPressure(temperature, Between(lowest, Math.Max(highestPressure, 1.5 * lowest)));
    }

    private State Vapor()
    {
        double temperature = Temperature(0.72, 1.13);
        double highest = truth.SaturationAtTemperature(Math.Min(temperature, 0.97 * critical.Temperature)).VaporDensity;
        return truth.Homogeneous(temperature, Between(0.05, 0.6) * highest);
    }

    private State Supercritical() => truth.Homogeneous(Temperature(1.03, 1.15), Between(0.3, 1.9) * critical.Density);

    private void AddVaporPressure(double temperature, double percent, double bias, string source) =>
        AddRow(temperature, null, "p", bias * truth.SaturationAtTemperature(temperature).Pressure, "", percent, source);

    private void AddCoexistence(string column, Func<Saturation, double> density)
    {
        double temperature = Temperature(0.96, 0.99);
        AddRow(temperature, null, column, density(truth.SaturationAtTemperature(temperature)), "", 0.5, "coexistence");
    }

    private void Add(State state, string column, Func<State, double> value, string phase, double percent, string source) =>
        AddRow(state.Temperature, state.Pressure, column, value(state), phase, percent, source);

    private void AddRow(double temperature, double? pressure, string column, double value, string phase, double percent, string source)
    {
        // Box and Muller's transform.
        double noise = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        double?[] cells = new double?[Columns.Length];
        cells[0] = pressure;
        cells[Array.FindIndex(Columns, name => name.StartsWith(column + "/", StringComparison.Ordinal))] =
            value * (1 + (noise * percent / 100));
        string numbers = string.Join(',', cells.Select(cell => cell?.ToString("G8", CultureInfo.InvariantCulture)));
        table.Append(CultureInfo.InvariantCulture, $"{temperature:G9},{numbers},{phase},{percent},{source}\n");
    }
}
