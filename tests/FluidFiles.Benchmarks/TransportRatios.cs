namespace FluidFiles.Benchmarks;

/// <summary>The cases of <see cref="Ratios"/> for the viscosity and the conductivity together, from (T, ρ).</summary>
internal static class TransportRatios
{
    private const int Rows = 1000;

    // Corresponding states agree to this, and the other models more closely.
    private const double Agreement = 1e-4;

    // One fluid for each of the common kinds of model.
    private static readonly string[] Fluids = ["R134a", "Water", "CarbonDioxide", "Nitrogen", "R11"];

    /// <summary>Adds what must be disposed of to <paramref name="rivals"/>. Both programs find the phase first.</summary>
    public static IEnumerable<Race> Cases(List<CoolPropBatch> rivals)
    {
        foreach (string name in Fluids)
        {
            CoolPropBatch rival = new(name);
            rivals.Add(rival);
            yield return Prepare(name, rival);
        }
    }

    private static Race Prepare(string name, CoolPropBatch rival)
    {
        Fluid fluid = Load(name);
        Evaluator evaluator = fluid.CreateEvaluator();
        TransportEvaluator transport = fluid.CreateTransportEvaluator(new() { ReferenceFluids = new BuiltInFluids() });
        using CoolPropFluid judge = CoolPropFluid.BuiltIn(name);
        Workload workload = new(evaluator, Rows, state => Agrees(judge, transport, state));
        double[] temperatures = workload.Temperatures;
        double[] densities = workload.Densities;

        // The three spare outputs are the input, which CoolProp need not compute.
        Func<double> theirs = rival.Prepare("DmolarT_INPUTS", densities, temperatures, "viscosity", "conductivity", "T", "T", "T");
        return new Race($"{name}/transport", temperatures.Length, Ours, theirs);

        double Ours()
        {
            double sum = 0;
            for (int i = 0; i < temperatures.Length; i++)
            {
                State state = evaluator.AtTemperatureAndDensity(temperatures[i], densities[i]);
                sum += transport.Viscosity(state) + transport.ThermalConductivity(state);
            }

            return sum;
        }
    }

    private static Fluid Load(string name) => Files.Sound(FluidFile.Parse(CoolPropBatch.JsonOf(name))).Fluid;

    // A state that either program refuses would be timed as the cost of an exception.
    private static bool Agrees(CoolPropFluid judge, TransportEvaluator transport, State state)
    {
        try
        {
            judge.Update("DmolarT_INPUTS", state.Density, state.Temperature);
            return Math.Abs((judge["viscosity"] / transport.Viscosity(state)) - 1) < Agreement
                && Math.Abs((judge["conductivity"] / transport.ThermalConductivity(state)) - 1) < Agreement;
        }
        catch (Exception failure) when (failure is CoolPropException or EvaluationException)
        {
            return false;
        }
    }

    private sealed class BuiltInFluids : IFluidResolver
    {
        public Fluid Find(string name) => Load(name);
    }
}
