using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Flashes;
using FluidFiles.Evaluation.Kernels;

namespace FluidFiles;

/// <summary>
/// Computes the states of one equation of a fluid, in SI molar units. Create one with <see cref="FluidEvaluation.CreateEvaluator"/>.
/// </summary>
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
    private FlashContext? flash;

    internal Evaluator(Fluid fluid, EquationOfState equation, ResidualModel model, KernelFactory kernels)
        : this(fluid, new HelmholtzSurface(equation, model, kernels), kernels)
    {
    }

    internal Evaluator(Fluid fluid, HelmholtzSurface surface, KernelFactory kernels)
    {
        Fluid = fluid;
        Equation = surface.Equation;
        Surface = surface;
        this.kernels = kernels;
    }

    /// <summary>The fluid.</summary>
    public Fluid Fluid { get; }

    /// <summary>The equation that is evaluated.</summary>
    public EquationOfState Equation { get; }

    /// <summary>The equation's own critical point, which may differ from the one that the file states.</summary>
    /// <exception cref="EvaluationException">The equation has none.</exception>
    public State CriticalPoint =>
        TryGetCriticalPoint(out State state) ? state : throw new EvaluationException(EvaluationFaults.NoCriticalPoint(this));

    internal HelmholtzSurface Surface { get; }

    internal PhaseDiagram Diagram => diagram ??= new PhaseDiagram(Surface, Fluid);

    internal Domain Domain => domain ??= new Domain(Fluid, Equation);

    internal Offsets Offsets => offsets ?? SolveReferenceState();

    /// <summary>The a1 and a2 that are in force, whether the file gives them or its reference state fixes them.</summary>
    /// <exception cref="EvaluationException">There is no ideal-gas part, or the reference state cannot be met.</exception>
    internal IntegrationConstants Constants
    {
        get
        {
            if (!Offsets.Exist)
            {
                throw new EvaluationException(EvaluationFaults.NoIdealGasOrReferenceState(this, "integration constants"));
            }

            if (Fluid.ReferenceState is null && Equation.IdealGas?.Constants is { } given)
            {
                return given;
            }

            double r = Equation.GasConstant;
            return new IntegrationConstants(-Offsets.Entropy / r, Offsets.Enthalpy / (r * Equation.ReducingTemperature));
        }
    }

    internal FlashContext Flash => flash ??= new FlashContext(Diagram, Domain);

    /// <summary>Finds the stable state that has two given properties. A state outside the stated range is computed and flagged.</summary>
    /// <param name="pair">Which properties are given.</param>
    /// <param name="first">The value of the first.</param>
    /// <param name="second">The value of the second.</param>
    /// <exception cref="EvaluationException">
    /// There is no such state, or more than one; <see cref="EvaluationException.Failure"/> says which.
    /// </exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public State At(InputPair pair, double first, double second)
    {
        SolverStatus status = Solve(pair, first, second, out Point point);
        return status == SolverStatus.Solved ? new State(this, point) : throw new EvaluationException(Explain(status, pair, first, second));
    }

    /// <summary>As <see cref="At"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="pair">Which properties are given.</param>
    /// <param name="first">The value of the first.</param>
    /// <param name="second">The value of the second.</param>
    /// <param name="state">The state.</param>
    /// <param name="reason">Why there is none. <see cref="FluidEvaluation.GetFailure"/> gives its kind.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAt(InputPair pair, double first, double second, out State state, [NotNullWhen(false)] out Diagnostic? reason) =>
        ToResult(Solve(pair, first, second, out Point point), point, new StateInputs(pair, first, second), out state, out reason);

    /// <summary>
    /// Evaluates the equation at a temperature and a density as it stands, with no split into phases. Inside the two-phase region the
    /// result is a metastable or an unstable fluid.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="density">In mol/m³. Zero gives the ideal gas.</param>
    /// <exception cref="EvaluationException">An input is impossible, or the equation has no finite value there.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public State Homogeneous(double temperature, double density)
    {
        SolverStatus status = SolveHomogeneous(temperature, density, out Point point);
        return status == SolverStatus.Solved ? new State(this, point) : throw StateError(status, temperature, density);
    }

    internal bool TryHomogeneous(double temperature, double density, out State state, [NotNullWhen(false)] out Diagnostic? reason)
    {
        SolverStatus status = SolveHomogeneous(temperature, density, out Point point);
        return ToResult(status, point, new StateInputs(InputPair.TemperatureDensity, temperature, density), out state, out reason);
    }

    /// <summary>The liquid or the vapour at a temperature and a pressure, even where it is only metastable.</summary>
    internal bool TryInPhase(double temperature, double pressure, Phase phase, out State state, [NotNullWhen(false)] out Diagnostic? reason)
    {
        Point point = default;
        SolverStatus status = IsValid(temperature, pressure) ? SolverStatus.NoSolution : SolverStatus.InvalidInput;
        if (status != SolverStatus.InvalidInput && pressure > 0)
        {
            status = Diagram.OnSide(temperature, pressure, phase, out point);
        }

        Offsets.Apply(ref point);
        return ToResult(status, point, new StateInputs(InputPair.TemperaturePressure, temperature, pressure), out state, out reason);
    }

    internal bool TryGetCriticalPoint(out State state)
    {
        state = Diagram.Critical is { } critical ? ToState(critical) : default;
        return Diagram.Critical is not null;
    }

    /// <summary>Turns a solver's state into a user's, by applying the reference state.</summary>
    internal State ToState(Point point)
    {
        Offsets.Apply(ref point);
        return new State(this, point);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsValid(double temperature, double densityOrPressure) =>
        StateInputs.Allows(StateProperty.Temperature, temperature) && StateInputs.Allows(StateProperty.Density, densityOrPressure);

    // The public methods are inlined into their callers and these are not, so that a state is written once, where the caller keeps it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal SolverStatus Solve(InputPair pair, double first, double second, out Point point)
    {
        bool needsNoSearch = pair == InputPair.TemperaturePressure || (pair == InputPair.TemperatureDensity && !Equation.IsPseudoPure);
        if (!needsNoSearch || !IsValid(first, second))
        {
            return FlashDispatcher.Solve(Flash, new StateInputs(pair, first, second), Offsets, out point);
        }

        SolverStatus status = pair == InputPair.TemperatureDensity
            ? Diagram.AtDensity(first, second, out point)
            : Diagram.AtPressure(first, second, out point);
        Offsets.Apply(ref point);
        return status;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SolverStatus SolveHomogeneous(double temperature, double density, out Point point)
    {
        Surface.Evaluate(temperature, density, out point);
        Offsets.Apply(ref point);
        if (!IsValid(temperature, density))
        {
            return SolverStatus.InvalidInput;
        }

        return double.IsFinite(point.Pressure) && density < Surface.MaxDensity ? SolverStatus.Solved : SolverStatus.Unphysical;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ToResult(
        SolverStatus status, in Point point, StateInputs request, out State state, [NotNullWhen(false)] out Diagnostic? reason)
    {
        state = status == SolverStatus.Solved ? new State(this, point) : default;
        reason = status == SolverStatus.Solved ? null : Explain(status, request.Pair, request.First, request.Second);
        return reason is null;
    }

    // To name all the solutions the search is run again, which spares every other call from carrying them.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Diagnostic Explain(SolverStatus status, InputPair pair, double first, double second)
    {
        StateInputs request = new(pair, first, second);
        SolutionSet found = status == SolverStatus.Ambiguous ? FlashDispatcher.Search(Flash, request, Offsets) : default;
        return found.Count > 1
            ? EvaluationFaults.SeveralStates(request, [.. Enumerable.Range(0, found.Count).Select(index => found[index])])
            : EvaluationFaults.NoState(this, status, request);
    }

    private EvaluationException StateError(SolverStatus status, double temperature, double density) =>
        new(Explain(status, InputPair.TemperatureDensity, temperature, density));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Offsets SolveReferenceState() => offsets = ReferenceSolver.Solve(Fluid.ReferenceState, Surface, () => Diagram);
}
