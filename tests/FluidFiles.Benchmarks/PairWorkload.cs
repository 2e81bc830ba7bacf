using FluidFiles.Evaluation;

namespace FluidFiles.Benchmarks;

/// <summary>The inputs of some states for one pair, and the loops that find them again and read T, p, ρ, h and s.</summary>
internal sealed class PairWorkload
{
    private const int Outputs = 7;

    private readonly Evaluator evaluator;
    private readonly InputPair pair;
    private readonly double[][] columns;

    public PairWorkload(Evaluator evaluator, InputPair pair, State[] states)
    {
        this.evaluator = evaluator;
        this.pair = pair;
        (StateProperty first, StateProperty second) = StateInputs.PropertiesOf(pair);
        Firsts = [.. states.Select(state => state.Get(first))];
        Seconds = [.. states.Select(state => state.Get(second))];
        columns = [.. Enumerable.Range(0, Outputs).Select(_ => new double[states.Length])];
    }

    public double[] Firsts { get; }

    public double[] Seconds { get; }

    public bool HasSpanForm => pair is InputPair.TemperaturePressure or InputPair.PressureEnthalpy or InputPair.DensityInternalEnergy;

    public double SingleCalls() => SingleCalls(evaluator, withDerivatives: false);

    public double SingleCallsWithDerivatives() => SingleCalls(evaluator, withDerivatives: true);

    /// <summary>Single calls to a new evaluator, which has all its expansions and guesses still to make.</summary>
    public double FirstCalls() => SingleCalls(evaluator.Fluid.CreateEvaluator(), withDerivatives: false);

    public double SpanForm() => SpanForm(withDerivatives: false);

    /// <summary>The span form with cp and w as well, which need a state solved to more digits.</summary>
    public double SpanFormWithDerivatives() => SpanForm(withDerivatives: true);

    private double SingleCalls(Evaluator source, bool withDerivatives)
    {
        double sum = 0;
        for (int i = 0; i < Firsts.Length; i++)
        {
            State state = source.At(pair, Firsts[i], Seconds[i]);
            sum += state.Temperature + state.Pressure + state.Density + state.Enthalpy + state.Entropy;
            if (withDerivatives && state.Phase != Phase.TwoPhase)
            {
                sum += state.IsobaricHeatCapacity + state.SpeedOfSound;
            }
        }

        return sum;
    }

    private double SpanForm(bool withDerivatives)
    {
        PropertyColumns results = new()
        {
            Temperature = columns[0],
            Pressure = columns[1],
            Density = columns[2],
            Enthalpy = columns[3],
            Entropy = columns[4],
            IsobaricHeatCapacity = withDerivatives ? columns[5] : default,
            SpeedOfSound = withDerivatives ? columns[6] : default,
        };
        return pair switch
        {
            InputPair.TemperaturePressure => evaluator.AtTemperatureAndPressure(Firsts, Seconds, results),
            InputPair.PressureEnthalpy => evaluator.AtPressureAndEnthalpy(Firsts, Seconds, results),
            InputPair.DensityInternalEnergy => evaluator.AtDensityAndInternalEnergy(Firsts, Seconds, results),
            _ => throw new InvalidOperationException($"{pair} has no span form."),
        };
    }
}
