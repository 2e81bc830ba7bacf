using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Flashes;
using FluidFiles.Evaluation.Kernels;

namespace FluidFiles;

/// <summary>Computes the states of one equation of a fluid, in SI molar units. Create one with <see cref="FluidEvaluation.CreateEvaluator"/>.</summary>
/// <remarks>
/// An evaluator is safe to share between threads, and is worth keeping: it finds the critical point and the saturation curve when they are
/// first needed, and from then on allocates nothing. Results do not depend on the order of calls.
/// </remarks>
public sealed partial class Evaluator
{
    private readonly KernelFactory kernels;

    // Each is a pure function of the fluid, so threads that race to make one make equal ones, and no lock is needed.
    private PhaseDiagram? diagram;
    private Offsets? offsets;
    private Domain? domain;
    private Flash? flash;

    internal Evaluator(Fluid fluid, EquationOfState equation, ResidualModel model, KernelFactory kernels) =>
        (Fluid, Equation, Surface, this.kernels) = (fluid, equation, new HelmholtzSurface(equation, model, kernels), kernels);

    /// <summary>The fluid.</summary>
    public Fluid Fluid { get; }

    /// <summary>The equation that is evaluated.</summary>
    public EquationOfState Equation { get; }

    /// <summary>The equation's own critical point, which may differ from the one that the file states.</summary>
    /// <exception cref="EvaluationException">The equation has none.</exception>
    public State CriticalPoint => TryGetCriticalPoint(out State state) ? state : throw new EvaluationException(EvaluationFaults.NoCriticalPoint(this));

    internal HelmholtzSurface Surface { get; }

    internal PhaseDiagram Diagram => diagram ??= new PhaseDiagram(Surface, Fluid);

    internal Domain Domain => domain ??= new Domain(Fluid, Equation);

    internal Offsets Offsets => offsets ?? SolveReferenceState();

    /// <summary>The a1 and a2 that are in force, whether the file gives them or its reference state fixes them.</summary>
    /// <exception cref="EvaluationException">There is no ideal-gas part, or the reference state cannot be met.</exception>
    internal IntegrationConstants Constants =>
        !Offsets.Exist ? throw new EvaluationException(EvaluationFaults.NoCaloricZero(this, "integration constants"))
        : Fluid.ReferenceState is null && Equation.IdealGas?.Constants is { } given ? given
        : new(-Offsets.Entropy / Equation.GasConstant, Offsets.Enthalpy / (Equation.GasConstant * Equation.ReducingTemperature));

    private Flash Flash => flash ??= new Flash(Diagram, Domain);

    /// <summary>Finds the stable state that has two given properties. A state outside the stated range is computed and flagged.</summary>
    /// <param name="pair">Which properties are given.</param>
    /// <param name="first">The value of the first.</param>
    /// <param name="second">The value of the second.</param>
    /// <exception cref="EvaluationException">There is no such state, or more than one; <see cref="EvaluationException.Failure"/> says which.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public State At(InputPair pair, double first, double second) =>
        TryAt(pair, first, second, out State state, out Diagnostic? reason) ? state : throw new EvaluationException(reason);

    /// <summary>As <see cref="At"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="pair">Which properties are given.</param>
    /// <param name="first">The value of the first.</param>
    /// <param name="second">The value of the second.</param>
    /// <param name="state">The state.</param>
    /// <param name="reason">Why there is none. Each <see cref="EvaluationFailure"/> has a code of its own.</param>
    public bool TryAt(InputPair pair, double first, double second, out State state, [NotNullWhen(false)] out Diagnostic? reason)
    {
        Request request = new(pair, first, second);
        Point point;
        Outcome outcome;
        if (pair == InputPair.TemperatureDensity && IsValid(first, second))
        {
            outcome = Diagram.AtDensity(first, second, out point);
            point.Density = second;
        }
        else if (pair == InputPair.TemperaturePressure && IsValid(first, second))
        {
            outcome = Diagram.AtPressure(first, second, out point);
        }
        else
        {
            return TrySearch(request, out state, out reason);
        }

        state = outcome == Outcome.Solved ? Publish(point) : default;
        reason = outcome == Outcome.Solved ? null : EvaluationFaults.NoState(this, outcome, request);
        return reason is null;
    }

    /// <summary>
    /// Evaluates the equation at a temperature and a density as it stands, with no split into phases. Inside the two-phase region the
    /// result is a metastable or an unstable fluid.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="density">In mol/m³. Zero gives the ideal gas.</param>
    /// <exception cref="EvaluationException">An input is impossible, or the equation has no finite value there.</exception>
    public State Homogeneous(double temperature, double density) =>
        TryHomogeneous(temperature, density, out State state, out Diagnostic? reason) ? state : throw new EvaluationException(reason);

    internal bool TryHomogeneous(double temperature, double density, out State state, [NotNullWhen(false)] out Diagnostic? reason)
    {
        bool valid = IsValid(temperature, density);
        state = valid ? Publish(Surface.At(temperature, density)) : default;
        reason = valid && double.IsFinite(state.Pressure) && density < Surface.MaxDensity ? null : EvaluationFaults.NoState(
            this, valid ? Outcome.Unphysical : Outcome.InvalidInput, new Request(InputPair.TemperatureDensity, temperature, density));
        return reason is null;
    }

    /// <summary>The liquid or the vapour at a temperature and a pressure, even where it is only metastable.</summary>
    internal bool TryInPhase(double temperature, double pressure, Phase phase, out State state, [NotNullWhen(false)] out Diagnostic? reason)
    {
        Point point = default;
        Outcome outcome = IsValid(temperature, pressure) && pressure > 0 ? Diagram.OnSide(temperature, pressure, phase, out point) : Outcome.InvalidInput;
        state = outcome == Outcome.Solved ? Publish(point) : default;
        reason = outcome == Outcome.Solved ? null : EvaluationFaults.NoState(this, outcome, new Request(InputPair.TemperaturePressure, temperature, pressure));
        return reason is null;
    }

    internal bool TryGetCriticalPoint(out State state)
    {
        state = Diagram.Critical is { } critical ? Publish(critical) : default;
        return Diagram.Critical is not null;
    }

    /// <summary>Turns a solver's state into a user's, by applying the reference state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal State Publish(in Point point) => new(this, Referred(point));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsValid(double temperature, double densityOrPressure) =>
        Request.Allows(StateProperty.Temperature, temperature) && Request.Allows(StateProperty.Density, densityOrPressure);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point Referred(in Point point)
    {
        Offsets zero = Offsets;
        return point with { Enthalpy = point.Enthalpy + zero.Enthalpy, Entropy = point.Entropy + zero.Entropy };
    }

    private Offsets SolveReferenceState() => offsets = ReferenceSolver.Solve(Fluid.ReferenceState, Surface, () => Diagram);

    private bool TrySearch(Request request, out State state, [NotNullWhen(false)] out Diagnostic? reason)
    {
        state = default;
        if (!request.IsValid || request.Properties.Second == StateProperty.Quality)
        {
            Point saturated = default;
            Outcome outcome = request.IsValid ? Dispatcher.Saturated(Diagram, request, out saturated) : Outcome.InvalidInput;
            state = outcome == Outcome.Solved ? Publish(saturated) : default;
            reason = outcome == Outcome.Solved ? null : EvaluationFaults.NoState(this, outcome, request);
            return reason is null;
        }

        Candidates found = Dispatcher.Search(Flash, request, Offsets);
        if (found.Outcome != Outcome.Solved)
        {
            reason = found.Rival is { } rival
                ? EvaluationFaults.TwoStates(request, (found.Best.Temperature, found.Best.Density), rival)
                : EvaluationFaults.NoState(this, found.Outcome, request);
            return false;
        }

        Point point = Referred(found.Best);
        Dispatcher.Impose(ref point, request.Properties.First, request.First);
        Dispatcher.Impose(ref point, request.Properties.Second, request.Second);
        (state, reason) = (new State(this, point), null);
        return true;
    }
}
