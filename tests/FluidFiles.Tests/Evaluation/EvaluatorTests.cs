using FluidFiles.Evaluation;
using FluidFiles.Model;

namespace FluidFiles.Tests.Evaluation;

public class EvaluatorTests
{
    [Fact]
    public void At_EightThreadsInAnyOrder_GiveTheSerialResultsBitForBit()
    {
        StateInputs[] requests = Requests(Fluids.C4F10.CreateEvaluator(), 150);
        Evaluator alone = Fluids.C4F10.CreateEvaluator();
        (double, double, double)[] serial = [.. requests.Select(request => Result(alone, request))];

        Evaluator shared = Fluids.C4F10.CreateEvaluator();
        using Barrier start = new(8);
        int[] differences = new int[8];
        Thread[] threads = [.. Enumerable.Range(0, 8).Select(seed => new Thread(() =>
        {
            int[] order = [.. Enumerable.Range(0, requests.Length)];
            new Random(seed).Shuffle(order);
            start.SignalAndWait();
            differences[seed] = order.Count(i => Result(shared, requests[i]) != serial[i]);
        }))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.Equal(new int[8], differences);
    }

    [Fact]
    public void At_OnceWarm_AllocatesNothing()
    {
        Evaluator evaluator = Fluids.C4F10.CreateEvaluator();
        StateInputs[] requests = Requests(evaluator, 50);
        (double[] temperatures, double[] densities, double[] pressures) = ([300, 400], [10, 4000], new double[2]);
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (StateInputs request in requests)
            {
                _ = Result(evaluator, request);
            }

            _ = evaluator.SaturationAtPressure(1e5).Liquid.FundamentalDerivative + evaluator.VirialsAt(300).Acoustic;
            evaluator.Homogeneous(temperatures, densities, new PropertyColumns { Pressure = pressures });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // A collection empties the runtime's weakly held caches, on which evaluation must not depend.
        _ = Allocated();
        GC.Collect();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void CreateEvaluator_NoUsableEquation_SaysWhy()
    {
        Fluid unknown = Fluids.Changed(_ =>
            new UnknownEquation { Code = "ECS", MolarMass = 1, GasConstant = 1, ReducingTemperature = 1, ReducingDensity = 1 });
        Assert.Contains("no equation of state", Refusal(Fluids.C4F10 with { Equations = [] }));
        Assert.Contains("'ECS'", Refusal(unknown));
        Assert.Contains("no equation 9", Refusal(Fluids.C4F10, 9));
        Assert.Contains("reducing density is 0", Refusal(Fluids.Changed(equation => equation with { ReducingDensity = 0 })));
    }

    [Fact]
    public void State_WithoutAnIdealGasPart_HasThermalPropertiesOnly()
    {
        Evaluator evaluator = Fluids.Changed(equation => equation with { IdealGas = null }).CreateEvaluator();
        State state = evaluator.AtPressureAndDensity(3.128110e6, 5200);

        Close.ToPrintedDigit("360.000", state.Temperature);
        Assert.True(state.IsothermalCompressibility > 0 && state.Fugacity > 0);
        Close.ToPrintedDigit("271.123", evaluator.AtPressureAndQuality(101325, 0.5).Temperature);
        Assert.Contains("no ideal-gas part", Fluids.Failure(EvaluationFailure.Unavailable, () => state.IsobaricHeatCapacity).Message);
        Assert.Contains(
            "no ideal-gas part", Fluids.Failure(EvaluationFailure.Unavailable, () => evaluator.AtPressureAndEnthalpy(1e5, 0)).Message);
    }

    [Fact]
    public void At_VaporOnlyEquation_KeepsToTheGas()
    {
        Evaluator evaluator = Fluids.Shipped("C3F8-martin-hou.fluid.json").CreateEvaluator();
        State gas = evaluator.AtTemperatureAndPressure(373.16, 40 * 101325);

        Assert.Equal(Phase.Vapor, gas.Phase);
        Assert.All(RoundTrip.FromEachPair(evaluator, gas), trip => Assert.True(trip.Verdict == Verdict.Returned, $"{trip}"));
        Assert.Contains("vapour only", Fluids.Failure(EvaluationFailure.Unavailable, () => evaluator.SaturationAtTemperature(300)).Message);
        Fluids.Failure(EvaluationFailure.Unavailable, () => evaluator.AtTemperatureAndDensity(250, 8000));
        Fluids.Failure(EvaluationFailure.NoSolution, () => evaluator.AtTemperatureAndPressure(250, 3e6));
    }

    [Fact]
    public void TryAt_CorruptedEquations_EndWithAStateThatMeetsTheInputsOrWithAReason()
    {
        StateInputs[] requests = Requests(Fluids.C4F10.CreateEvaluator(), 3);
        int solved = 0;
        foreach (Evaluator evaluator in Corruptions().Select(fluid => fluid.CreateEvaluator()))
        {
            foreach (StateInputs request in requests)
            {
                if (!evaluator.TryAt(request.Pair, request.First, request.Second, out State state, out Diagnostic? reason))
                {
                    Assert.StartsWith("FF400", reason.Code);
                }
                else if (state.Phase != Phase.TwoPhase)
                {
                    double ideal = state.Density * evaluator.Equation.GasConstant * state.Temperature;
                    Close.Relative(
                        state.Pressure, evaluator.Homogeneous(state.Temperature, state.Density).Pressure, 1e-7, $"{request}", ideal);
                    solved++;
                }
            }
        }

        Assert.True(solved > 100);
    }

    private static IEnumerable<Fluid> Corruptions() =>
        from index in Enumerable.Range(0, 9)
        from factor in (double[])[-1, 0, 10, 1e200, double.NaN]
        select Fluids.Changed(equation => equation with
        {
            Terms =
                equation.Terms.SetItem(index, (PowerTerm)equation.Terms[index] with { N = ((PowerTerm)equation.Terms[index]).N * factor }),
        });

    private static string Refusal(Fluid fluid, int equation = 0) =>
        Fluids.Failure(EvaluationFailure.Unavailable, () => fluid.CreateEvaluator(equation)).Message;

    private static StateInputs[] Requests(Evaluator evaluator, int states) =>
    [
        .. from state in new StateSampler(evaluator, seed: 2).Take(states)
           from pair in Enum.GetValues<InputPair>()
           let inputs = StateInputs.PropertiesOf(pair)
           where state.TryGet(inputs.Second, out _, out _)
               && evaluator.TryAt(pair, state.Get(inputs.First), state.Get(inputs.Second), out _, out _)
           select new StateInputs(pair, state.Get(inputs.First), state.Get(inputs.Second)),
    ];

    private static (double, double, double) Result(Evaluator evaluator, StateInputs request)
    {
        State state = evaluator.At(request.Pair, request.First, request.Second);
        return (state.Temperature, state.Density, state.GibbsEnergy);
    }
}
