using FluidFiles.Evaluation;

namespace FluidFiles.Tests.Evaluation;

internal enum Verdict
{
    /// <summary>Temperature and density came back to 1e-8.</summary>
    Returned,

    /// <summary>They came back as well as the inputs, being doubles, fix them.</summary>
    IllConditioned,
    Ambiguous,
    Failed,
    WrongRoot,
}

/// <summary>Leads a state back from each pair of its properties.</summary>
internal static class RoundTrip
{
    private const double Tolerance = 1e-8;
    private const double InputRounding = 2e-12;

    public static IEnumerable<(InputPair Pair, Verdict Verdict, string Detail)> FromEachPair(Evaluator evaluator, State state)
    {
        foreach (InputPair pair in Enum.GetValues<InputPair>())
        {
            (StateProperty first, StateProperty second) = StateInputs.PropertiesOf(pair);
            if (second == StateProperty.Quality && !state.TryGet(second, out _, out _))
            {
                continue;
            }

            Verdict verdict = !evaluator.TryAt(pair, state.Get(first), state.Get(second), out State found, out Diagnostic? reason)
                ? (reason.GetFailure() == EvaluationFailure.Ambiguous ? Verdict.Ambiguous : Verdict.Failed)
                : IsNear(state.Temperature, found.Temperature) && IsNear(state.Density, found.Density) ? Verdict.Returned
                : CannotBeToldApart(evaluator, state, found, pair, first) && CannotBeToldApart(evaluator, state, found, pair, second)
                    ? Verdict.IllConditioned
                : Verdict.WrongRoot;
            yield return (pair, verdict, verdict == Verdict.Returned ? "" : $"{Format(state)} -> {reason?.Message ?? Format(found)}");
        }
    }

    private static bool IsNear(double expected, double actual) => Math.Abs(actual - expected) <= Tolerance * expected;

    // Two states are one solution if the input has the same value, to rounding error, at both and halfway between them.
    // Between two distinct roots it does not. Enthalpy and entropy need no such test, as dh = T ds + dp/ρ leaves them one root.
    private static bool CannotBeToldApart(Evaluator evaluator, State state, State found, InputPair pair, StateProperty input)
    {
        double scale = input switch
        {
            StateProperty.Pressure => state.Phase == Phase.TwoPhase ? state.Pressure : state.Density * 8 * state.Temperature,
            StateProperty.Entropy => 8 + Math.Abs(state.Entropy),
            StateProperty.Enthalpy or StateProperty.InternalEnergy => (8 * state.Temperature) + Math.Abs(state.Enthalpy),
            StateProperty.Quality => 1,
            _ => state.Get(input),
        };
        double Miss(double temperature, double density) =>
            evaluator.AtTemperatureAndDensity(temperature, density).TryGet(input, out double value, out _)
                ? Math.Abs(value - state.Get(input))
                : 1;

        // An equation whose terms cancel heavily has a larger rounding error, which shows as scatter among neighbouring temperatures.
        double scatter = Enumerable.Range(-8, 17).Max(step => Miss(state.Temperature * (1 + (step * 1e-15)), state.Density));
        double[] shares = pair == InputPair.EnthalpyEntropy ? [1] : [0.5, 1];
        return shares.All(share =>
            Miss(double.Lerp(state.Temperature, found.Temperature, share), double.Lerp(state.Density, found.Density, share))
            <= (InputRounding * scale) + (2 * scatter));
    }

    private static string Format(State state) => $"{state.Phase} T={state.Temperature:R} rho={state.Density:R} p={state.Pressure:G9}";
}
