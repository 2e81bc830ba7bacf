namespace FluidFiles.Tests.Kinds;

/// <summary>A fluid that holds one kind of term, equation or correlation.</summary>
/// <param name="Part">The record of that kind.</param>
/// <param name="Fluid">The fluid.</param>
/// <param name="Path">The path of the record in the fluid.</param>
/// <param name="Property">What the record helps to give, or null if it belongs to the equation of state.</param>
internal sealed record KindSample(object Part, Fluid Fluid, string Path, CorrelatedProperty? Property = null)
{
    private const double Temperature = 280;
    private const double Pressure = 101325;

    // A thin gas, a state near the critical point and a dense fluid, as multiples of the reducing temperature and density.
    private static readonly (double Temperature, double Density)[] States = [(0.9, 0.05), (1.02, 0.9), (1.1, 1.8)];

    public string Name => Part.GetType().Name;

    /// <summary>The keys of numbers that have no effect in this sample, such as the base of a power of zero.</summary>
    public string[] UnusedKeys { get; init; } = [];

    /// <summary>Evaluates what the record helps to give, in this sample's fluid or in an edited or converted one.</summary>
    /// <exception cref="EvaluationException">The fluid does not give it.</exception>
    public double[] ValuesOf(Fluid fluid)
    {
        TransportEvaluator transport = fluid.CreateTransportEvaluator(new() { ReferenceFluids = new AnyName() });
        CurveEvaluator curves = fluid.CreateCurveEvaluator();
        return Property switch
        {
            null => [.. StatesOf(fluid).SelectMany(state => Thermodynamic(state))],
            CorrelatedProperty.VaporPressure => [curves.VaporPressure(Temperature).Value],
            CorrelatedProperty.SaturatedLiquidDensity => [curves.SaturatedLiquidDensity(Temperature).Value],
            CorrelatedProperty.LiquidDensity => [curves.LiquidDensity(Temperature, 100 * Pressure).Value],
            CorrelatedProperty.Viscosity => [.. StatesOf(fluid).Select(state => transport.Viscosity(state))],
            CorrelatedProperty.ThermalConductivity => [.. StatesOf(fluid).Select(state => transport.ThermalConductivity(state))],
            CorrelatedProperty.DielectricConstant => [.. StatesOf(fluid).Select(state => transport.DielectricConstant(state))],
            CorrelatedProperty.SurfaceTension => [transport.SurfaceTension(Temperature)],
            CorrelatedProperty.MeltingPressure => [transport.MeltingPressure(150)],
            _ => throw new NotSupportedException($"Say how {Property} is evaluated."),
        };
    }

    private static double[] Thermodynamic(in State state) =>
        [state.Pressure, state.IsochoricHeatCapacity, state.Get(StateProperty.ResidualHelmholtzEnergy)];

    private IEnumerable<State> StatesOf(Fluid fluid)
    {
        EquationOfState original = Fluid.Equations[0];
        Evaluator evaluator = fluid.CreateEvaluator();
        return States.Select(each =>
            evaluator.Homogeneous(each.Temperature * original.ReducingTemperature, each.Density * original.ReducingDensity));
    }

    private sealed class AnyName : IFluidResolver
    {
        public Fluid Find(string name) => KindSamples.WithTransport;
    }
}
