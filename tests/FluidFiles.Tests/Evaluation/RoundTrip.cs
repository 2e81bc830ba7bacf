using System.Globalization;
using System.Text.RegularExpressions;
using FluidFiles.Evaluation;

namespace FluidFiles.Tests.Evaluation;

internal enum Verdict
{
    /// <summary>Temperature and density came back to 1e-8.</summary>
    Returned,

    /// <summary>They came back as well as the inputs, being doubles, fix them.</summary>
    IllConditioned,

    /// <summary>The inputs were refused as ambiguous, and if states were named, this one was among them.</summary>
    Ambiguous,
    Failed,
    WrongRoot,
}

/// <summary>Leads a state back from each pair of its properties.</summary>
internal static partial class RoundTrip
{
    private const double Tolerance = 1e-8;
    private const double InputRounding = 2e-12;

    // A message gives seven digits, and two roots that nearly meet are known to about as many.
    private const double NamedTolerance = 2e-6;

    public static IEnumerable<(InputPair Pair, Verdict Verdict, string Detail)> FromEachPair(Evaluator evaluator, State state)
    {
        foreach (InputPair pair in Enum.GetValues<InputPair>())
        {
            (StateProperty first, StateProperty second) = StateInputs.PropertiesOf(pair);
            if (second == StateProperty.Quality && !state.TryGet(second, out _, out _))
            {
                continue;
            }

            if (!evaluator.TryAt(pair, state.Get(first), state.Get(second), out State found, out Diagnostic? reason))
            {
                yield return (pair, Judge(state, pair, reason), $"{Format(state)} -> {reason.Message}");
            }
            else if (IsNear(state.Temperature, found.Temperature) && IsNear(state.Density, found.Density))
            {
                yield return (pair, Verdict.Returned, "");
            }
            else
            {
                bool isSame = found.Warning?.Code == state.Warning?.Code && IsOneSolution(evaluator, state, found, pair);
                yield return (pair, isSame ? Verdict.IllConditioned : Verdict.WrongRoot, $"{Format(state)} -> {Format(found)}");
            }
        }
    }

    /// <summary>The temperatures and densities of the states that a message names.</summary>
    public static (double Temperature, double Density)[] NamedStates(string message) =>
        [.. NamedState().Matches(message).Select(match => (Number(match.Groups[1]), Number(match.Groups[2])))];

    private static Verdict Judge(State state, InputPair pair, Diagnostic reason)
    {
        if (reason.GetFailure() != EvaluationFailure.Ambiguous)
        {
            return Verdict.Failed;
        }

        // (T, p) on the saturation curve stands for a whole line of states, and names none.
        bool isNamed = NamedStates(reason.Message).Any(named =>
            IsNear(state.Temperature, named.Temperature, NamedTolerance) && IsNear(state.Density, named.Density, NamedTolerance));
        return isNamed || pair == InputPair.TemperaturePressure ? Verdict.Ambiguous : Verdict.WrongRoot;
    }

    [GeneratedRegex(@"at (\S+) K and (\S+) mol/m3")]
    private static partial Regex NamedState();

    private static double Number(Group group) => double.Parse(group.ValueSpan, CultureInfo.InvariantCulture);

    private static bool IsNear(double expected, double actual, double tolerance = Tolerance) =>
        Math.Abs(actual - expected) <= tolerance * expected;

    private static bool IsOneSolution(Evaluator evaluator, State state, State found, InputPair pair)
    {
        (StateProperty first, StateProperty second) = StateInputs.PropertiesOf(pair);
        return (pair == InputPair.TemperatureQuality && evaluator.Equation.IsPseudoPure && IsLostInTheTemperature(evaluator, state, found))
            || (CannotBeToldApart(evaluator, state, found, pair, first) && CannotBeToldApart(evaluator, state, found, pair, second));
    }

    // A dew curve that ends with an infinite slope takes in a range of pressures within the rounding error of its last temperature.
    private static bool IsLostInTheTemperature(Evaluator evaluator, State state, State found) => ((double[])[0.5, 1]).All(share =>
        evaluator.TryAt(InputPair.PressureQuality, double.Lerp(state.Pressure, found.Pressure, share), state.Quality, out State at, out _)
        && IsNear(state.Temperature, at.Temperature, InputRounding));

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
            evaluator.TryAt(InputPair.TemperatureDensity, temperature, density, out State at, out _)
            && at.TryGet(input, out double value, out _)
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
