using System.Diagnostics.CodeAnalysis;
using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Mixtures;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles;

/// <summary>
/// Computes the states of a mixture of one overall composition, in SI molar units. Create one with
/// <see cref="MixtureEvaluation.CreateEvaluator"/>.
/// </summary>
/// <remarks>
/// An evaluator is immutable and safe to share between threads, and is worth keeping: it traces its phase envelope once, when that is
/// first needed. Results do not depend on the order of calls.
/// </remarks>
public sealed partial class MixtureEvaluator
{
    /// <summary>The mixture.</summary>
    public Mixture Mixture { get; }

    /// <summary>The molar mass, in kg/mol.</summary>
    public double MolarMass => homogeneous.Equation.MolarMass;

    /// <summary>The reasons to doubt every state, such as a pair that is estimated.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>The bubble and dew points, from the coldest to the critical point.</summary>
    public PhaseEnvelope Envelope => envelope.Value;

    /// <summary>The state at which the liquid and the vapour become the same.</summary>
    /// <exception cref="EvaluationException">The envelope has no stable critical point, or more than one.</exception>
    public MixtureState CriticalPoint => Feed.Envelope.CriticalPoints switch
    {
        [Knot only] => AtCriticalPoint(only),
        [] => throw new EvaluationException(MixtureFaults.NotOnEnvelope("critical point", "the envelope passes through no stable one")),
        Knot[] several => throw new EvaluationException(MixtureFaults.SeveralCriticalPoints(several.Select(knot => knot.Point))),
    };

    /// <summary>Finds the stable state that has two given properties. A state outside the range is computed and flagged.</summary>
    /// <param name="pair">Which properties are given: (T, ρ), (T, p), (T, Q), (p, h), (p, s) or (p, Q).</param>
    /// <param name="first">The value of the first.</param>
    /// <param name="second">The value of the second.</param>
    /// <exception cref="EvaluationException">
    /// There is no such state or more than one, or its phases are not a liquid and a vapour; <see cref="EvaluationException.Failure"/>
    /// says which.
    /// </exception>
    public MixtureState At(InputPair pair, double first, double second) =>
        TryAt(pair, first, second, out MixtureState state, out Diagnostic? reason) ? state : throw new EvaluationException(reason);

    /// <summary>As <see cref="At"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="pair">Which properties are given.</param>
    /// <param name="first">The value of the first.</param>
    /// <param name="second">The value of the second.</param>
    /// <param name="state">The state.</param>
    /// <param name="reason">Why there is none. <see cref="FluidEvaluation.GetFailure"/> gives its kind.</param>
    public bool TryAt(InputPair pair, double first, double second, out MixtureState state, [NotNullWhen(false)] out Diagnostic? reason) =>
        Solve(new StateInputs(pair, first, second)).TryGet(out state, out reason);

    /// <summary>
    /// Finds every stable state of a quality, where <see cref="At"/> fails for more than one. A natural gas has two dew points at a
    /// temperature above its critical one.
    /// </summary>
    /// <param name="pair">(T, Q) or (p, Q).</param>
    /// <param name="first">The temperature or the pressure.</param>
    /// <param name="quality">The molar share of vapour, from 0 to 1.</param>
    /// <returns>At least one state, in ascending order of the pressure or the temperature that is not given.</returns>
    /// <exception cref="ArgumentException">The pair has no quality.</exception>
    /// <exception cref="EvaluationException">There is no such state.</exception>
    public IReadOnlyList<MixtureState> AllAtQuality(InputPair pair, double first, double quality)
    {
        if (pair is not (InputPair.TemperatureQuality or InputPair.PressureQuality))
        {
            throw new ArgumentException($"The pair {pair} has no quality.", nameof(pair));
        }

        StateInputs request = new(pair, first, quality);
        List<MixtureSolution> found = [];
        return (FindInvalid(request) ?? FindAllAtQuality(request, found)) is { } reason
            ? throw new EvaluationException(reason)
            : [.. found.Select(solution => ToState(solution, request))];
    }

    /// <summary>The dew temperature less the bubble temperature at a pressure, in K.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <exception cref="EvaluationException">There is not just one bubble point and one dew point.</exception>
    public double GlideAtPressure(double pressure) =>
        At(InputPair.PressureQuality, pressure, 1).Temperature - At(InputPair.PressureQuality, pressure, 0).Temperature;

    /// <summary>
    /// Evaluates the model at a temperature and a density as it stands, with no split into phases. Inside the envelope the result is a
    /// metastable or an unstable fluid.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="density">In mol/m³. Zero gives the ideal gas.</param>
    /// <exception cref="EvaluationException">An input is impossible, or the model has no finite value there.</exception>
    public MixtureState Homogeneous(double temperature, double density) =>
        new(this, homogeneous.Homogeneous(temperature, density), moleFractions);

    /// <summary>Prepares the evaluation of any property by name and in any unit. Its saturation is the bubble and the dew point.</summary>
    public PropertyEvaluator CreatePropertyEvaluator() => new(this);

    /// <summary>Why no values of a pair can give a state; null if some may.</summary>
    internal static Diagnostic? FindObstacle(InputPair pair)
    {
        if (pair is InputPair.TemperatureDensity or InputPair.TemperaturePressure or InputPair.TemperatureQuality
            or InputPair.PressureEnthalpy or InputPair.PressureEntropy or InputPair.PressureQuality)
        {
            return null;
        }

        (StateProperty first, StateProperty second) = StateInputs.PropertiesOf(pair);
        return MixtureFaults.UnsupportedInputs(PropertyTable.Of(first), PropertyTable.Of(second));
    }

    internal Result<MixtureState> SolveHomogeneous(double temperature, double density) =>
        homogeneous.TryHomogeneous(temperature, density, out State state, out Diagnostic? reason)
            ? new MixtureState(this, state, moleFractions)
            : reason;

    internal Result<MixtureState> Solve(StateInputs request)
    {
        if ((FindObstacle(request.Pair) ?? FindInvalid(request)) is { } obstacle)
        {
            return obstacle;
        }

        if (request.Properties.Second == StateProperty.Quality)
        {
            List<MixtureSolution> found = [];
            Diagnostic? reason = FindAllAtQuality(request, found) ?? (found.Count > 1 ? MixtureFaults.SeveralStates(request, found) : null);
            return reason is null ? ToState(found[0], request) : reason;
        }

        MixtureSolution solution = Flash(request);
        return solution.IsSolved ? ToState(solution, request) : MixtureFaults.NoState(Feed, homogeneous, solution.Status, request);
    }

    private Diagnostic? FindInvalid(StateInputs request)
    {
        (StateProperty first, StateProperty second) = request.Properties;
        if (!StateInputs.Allows(first, request.First) || !StateInputs.Allows(second, request.Second))
        {
            return EvaluationFaults.NoState(homogeneous, SolverStatus.InvalidInput, request);
        }

        bool isCaloric = second is StateProperty.Enthalpy or StateProperty.Entropy;
        return isCaloric && !homogeneous.Offsets.Exist ? EvaluationFaults.NoState(homogeneous, SolverStatus.NoIdealGas, request) : null;
    }

    private Diagnostic? FindAllAtQuality(StateInputs request, List<MixtureSolution> found)
    {
        bool isIsothermal = request.Pair == InputPair.TemperatureQuality;
        Condition held = isIsothermal ? Condition.Temperature(request.First) : Condition.Pressure(request.First);
        MixtureStatus status = QualityFlash.FindAll(new Workspace(Feed), held, request.Second, found);
        return status == MixtureStatus.Solved ? null : MixtureFaults.NoState(Feed, homogeneous, status, request);
    }

    private MixtureSolution Flash(StateInputs request)
    {
        (InputPair pair, double first, double second) = request;
        Workspace work = new(Feed);
        if (pair is InputPair.PressureEnthalpy or InputPair.PressureEntropy)
        {
            Offsets offsets = homogeneous.Offsets;
            SearchFlash search = pair == InputPair.PressureEnthalpy
                ? new SearchFlash(work, first, Variable.Enthalpy, second - offsets.Enthalpy)
                : new SearchFlash(work, first, Variable.Entropy, second - offsets.Entropy);
            return first == 0 ? new MixtureSolution(MixtureStatus.NoSolution) : search.Solve();
        }

        if (second == 0)
        {
            return new MixtureSolution(MixtureStatus.Solved, Feed.Surface.At(first, 0) with { Phase = Phase.Vapor });
        }

        return pair == InputPair.TemperaturePressure
            ? new PressureFlash(work, first, second, isVerified: true).Solve()
            : new SearchFlash(work, first, Variable.Volume, 1 / second).Solve();
    }

    // The user gets back the very digits that were given.
    private MixtureState ToState(in MixtureSolution solution, StateInputs request)
    {
        Point point = solution.Point;
        homogeneous.Offsets.Apply(ref point);
        (StateProperty first, StateProperty second) = request.Properties;
        point.Temperature = first == StateProperty.Temperature ? request.First : point.Temperature;
        point.Pressure = first == StateProperty.Pressure ? request.First : point.Pressure;
        point.Pressure = second == StateProperty.Pressure ? request.Second : point.Pressure;
        point.Density = second == StateProperty.Density ? request.Second : point.Density;
        point.Enthalpy = second == StateProperty.Enthalpy ? request.Second : point.Enthalpy;
        point.Entropy = second == StateProperty.Entropy ? request.Second : point.Entropy;
        point.Quality = second == StateProperty.Quality ? request.Second : point.Quality;
        Diagnostic? doubt = solution.MayBeOneOfSeveral ? MixtureFaults.PerhapsSeveralStates(request) : null;
        return new MixtureState(this, new State(homogeneous, point), moleFractions, solution.Split, doubt);
    }
}
