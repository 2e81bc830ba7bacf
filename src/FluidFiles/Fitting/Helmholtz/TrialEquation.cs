using System.Globalization;
using FluidFiles.Evaluation;

namespace FluidFiles.Fitting;

/// <summary>
/// A multiparameter equation in the course of a fit. What is computed from its states can be differentiated by its parameters.
/// </summary>
internal sealed class TrialEquation
{
    public const string DensityPath = "reducingDensity";

    private const string TermPrefix = "terms[";

    private readonly Tape tape = new();
    private readonly List<TracedState> states = [];
    private readonly double[] termGradient;

    // The numbers outside the residual terms: ρr, and then two for each term of the ideal gas.
    private readonly Traced[] others;
    private readonly IdealGasTerm[] idealTerms;

    // Where each parameter is kept: a slot of the kernel, or else a position among the others.
    private readonly (bool IsInKernel, int Slot)[] places;
    private int parameterSteps;

    /// <param name="equation">An equation that it <see cref="Holds"/>.</param>
    /// <param name="parameters">Numbers that it <see cref="CanAdjust"/>.</param>
    public TrialEquation(MultiparameterEquation equation, IReadOnlyList<Parameter> parameters)
    {
        Start = equation;
        Parameters = parameters;
        Kernel = new TermKernel(equation.Terms);
        termGradient = new double[Kernel.Numbers.Length];
        idealTerms = [.. equation.IdealGas?.Terms ?? []];
        others = [equation.ReducingDensity, .. idealTerms.SelectMany(NumbersOf)];
        places = [.. parameters.Select(PlaceOf)];
    }

    /// <summary>The equation with the numbers that are not adjusted.</summary>
    public MultiparameterEquation Start { get; }

    public IReadOnlyList<Parameter> Parameters { get; }

    public TermKernel Kernel { get; }

    /// <summary>Whether calculations are recorded. They are at values that the solver has accepted.</summary>
    public bool IsTracing { get; private set; }

    /// <summary>In mol/m³.</summary>
    public Traced ReducingDensity => others[0];

    public static bool Holds(MultiparameterEquation equation) => !equation.IsPseudoPure
        && equation.Terms.All(TermKernel.Holds)
        && (equation.IdealGas?.Terms ?? []).All(term => term is HeatCapacityTerm or PlanckEinsteinTerm);

    public static bool CanAdjust(Parameter parameter)
    {
        if (parameter.Path.StartsWith("idealGas.terms[", StringComparison.Ordinal))
        {
            return parameter.Name is "c" or "n" or "theta";
        }

        return IsOfTerm(parameter) ? TermKernel.CanAdjust(parameter.Name) : parameter.Path == DensityPath;
    }

    /// <summary>Whether a parameter belongs to a term of the residual part.</summary>
    public static bool IsOfTerm(Parameter parameter) => parameter.Path.StartsWith(TermPrefix, StringComparison.Ordinal);

    /// <summary>Whether a parameter is the factor n of a term of the residual part.</summary>
    public static bool IsCoefficient(Parameter parameter) => IsOfTerm(parameter) && parameter.Name == "n";

    /// <summary>The position of a parameter's term in the residual part or in the ideal gas.</summary>
    public static int TermOf(Parameter parameter) => int.Parse(parameter.Path.Split('[', ']')[1], CultureInfo.InvariantCulture);

    /// <summary>Takes new values of the parameters.</summary>
    public void Set(double[] values, bool isTracing)
    {
        IsTracing = isTracing;
        tape.Rewind(1);
        for (int i = 0; i < places.Length; i++)
        {
            if (places[i].IsInKernel)
            {
                Kernel.Numbers[places[i].Slot] = values[i];
            }
            else
            {
                others[places[i].Slot] = isTracing ? new Traced(values[i], tape, tape.Record()) : values[i];
            }
        }

        parameterSteps = tape.Count;
        Forget();
    }

    /// <summary>Forgets the last calculation, to begin another.</summary>
    public void Forget()
    {
        tape.Rewind(parameterSteps);
        states.Clear();
    }

    /// <summary>The homogeneous fluid. At δ = 0, A01 is B ρr, A02 is C ρr² and A03 is 2 D ρr³.</summary>
    public TracedState At(double tau, Traced delta)
    {
        TracedState state = new(tau, delta, Kernel.Derivatives(tau, delta.Value), IsTracing ? tape : null);
        if (IsTracing)
        {
            states.Add(state);
        }

        return state;
    }

    /// <summary>cv0/R.</summary>
    public Traced IdealCv(double tau)
    {
        double temperature = Start.ReducingTemperature / tau;
        Traced sum = -1;
        for (int i = 0; i < idealTerms.Length; i++)
        {
            Traced amplitude = others[(2 * i) + 1];
            if (idealTerms[i] is HeatCapacityTerm power)
            {
                sum += power.T == 0 ? amplitude : amplitude * Math.Pow(temperature, power.T);
                continue;
            }

            Traced u = others[(2 * i) + 2] / temperature;
            Traced decay = Traced.Exp(-u);
            Traced ratio = u / (1 - decay);
            sum += amplitude * ratio * ratio * decay;
        }

        return sum;
    }

    /// <summary>cv/R.</summary>
    public Traced Cv(in TracedState state) => IdealCv(state.Tau) - state.A20;

    /// <summary>Writes the derivative of a result of the current calculation by each parameter.</summary>
    public void Differentiate(Traced result, Span<double> gradient)
    {
        tape.Differentiate(result.Step);
        Array.Clear(termGradient);
        foreach (TracedState state in states)
        {
            Kernel.AddGradient(state.Tau, state.Delta.Value, state.Adjoints(tape), termGradient);
        }

        for (int i = 0; i < places.Length; i++)
        {
            gradient[i] = places[i].IsInKernel ? termGradient[places[i].Slot] : tape[others[places[i].Slot].Step];
        }
    }

    private static Traced[] NumbersOf(IdealGasTerm term) => term switch
    {
        HeatCapacityTerm power => [power.C, power.T],
        PlanckEinsteinTerm vibration => [vibration.N, vibration.Theta],
        _ => throw EvaluationFaults.NoFormula("fitted ideal-gas term", term.Kind),
    };

    private (bool IsInKernel, int Slot) PlaceOf(Parameter parameter)
    {
        if (parameter.Path == DensityPath)
        {
            return (false, 0);
        }

        int term = TermOf(parameter);
        if (IsOfTerm(parameter))
        {
            return (true, Kernel.SlotOf(term, parameter.Name));
        }

        return (false, (2 * term) + (parameter.Name == "theta" ? 2 : 1));
    }
}
