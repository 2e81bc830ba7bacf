using System.Diagnostics.CodeAnalysis;
using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Mixtures;

namespace FluidFiles;

/// <summary>
/// One state of a mixture, or one of its two phases, in SI molar units. It is immutable, and comes from a <see cref="MixtureEvaluator"/>.
/// </summary>
/// <remarks>As for a <see cref="State"/>, what does not exist here throws an <see cref="EvaluationException"/> that says why.</remarks>
[SuppressMessage("Performance", "CA1815", Justification = "Computed states are compared within a tolerance, not for equality.")]
public readonly struct MixtureState
{
    private readonly MixtureEvaluator? source;
    private readonly State overall;
    private readonly double[] moleFractions;
    private readonly Split? split;
    private readonly Diagnostic? doubt;

    internal MixtureState(MixtureEvaluator source, in State overall, double[] moleFractions, Split? split = null, Diagnostic? doubt = null)
    {
        this.source = source;
        this.overall = overall;
        this.moleFractions = moleFractions;
        this.split = split;
        this.doubt = doubt;
    }

    /// <summary>Every property and derivative of the whole. Two phases have no derivatives, heat capacities or speed of sound.</summary>
    public State Overall => overall;

    /// <inheritdoc cref="StateProperty.Temperature"/>
    public double Temperature => overall.Temperature;

    /// <inheritdoc cref="StateProperty.Pressure"/>
    public double Pressure => overall.Pressure;

    /// <inheritdoc cref="StateProperty.Density"/>
    public double Density => overall.Density;

    /// <inheritdoc cref="StateProperty.Enthalpy"/>
    public double Enthalpy => overall.Enthalpy;

    /// <inheritdoc cref="StateProperty.Entropy"/>
    public double Entropy => overall.Entropy;

    /// <inheritdoc cref="StateProperty.Quality"/>
    public double Quality => overall.Quality;

    /// <summary>The phase. At a bubble point it is the liquid, and at a dew point the vapour.</summary>
    public Phase Phase => overall.Phase;

    /// <summary>The molar mass of this composition, in kg/mol.</summary>
    public double MolarMass => overall.Equation.MolarMass;

    /// <summary>The mole fractions, in the order of the mixture's components.</summary>
    public IReadOnlyList<double> MoleFractions => Fractions.AsReadOnly();

    /// <summary>f_i/(x_i p) for each component. In two phases, take them from <see cref="Liquid"/> or <see cref="Vapor"/>.</summary>
    public IReadOnlyList<double> FugacityCoefficients => OrThrow(FindFugacityCoefficients());

    /// <summary>The liquid, which at a dew point is the first drop. It is evaluated on each call.</summary>
    public MixtureState Liquid => OrThrow(FindPhase(Phase.Liquid));

    /// <summary>The vapour, which at a bubble point is the first bubble. It is evaluated on each call.</summary>
    public MixtureState Vapor => OrThrow(FindPhase(Phase.Vapor));

    /// <summary>A reason to doubt the state, such as a limit that it breaks or a pair that is estimated; null if there is none.</summary>
    public Diagnostic? Warning => OwnWarning ?? (Source.Warnings is [Diagnostic first, ..] ? first : null);

    /// <summary>A reason to doubt this state that is not shared by all states of the mixture.</summary>
    internal Diagnostic? OwnWarning => overall.Warning ?? doubt;

    private MixtureEvaluator Source => source ?? throw Empty();

    private double[] Fractions => source is null ? throw Empty() : moleFractions;

    /// <inheritdoc cref="State.ToString"/>
    public override string ToString() => overall.ToString();

    internal Result<double[]> FindFugacityCoefficients() => Source.FugacityCoefficients(overall, moleFractions);

    internal Result<MixtureState> FindPhase(Phase phase)
    {
        if (phase == Phase)
        {
            return this;
        }

        return split is { } both
            ? Source.PhaseOf(both, phase, overall)
            : EvaluationFaults.DoesNotExist(phase == Phase.Liquid ? "liquid" : "vapour", "in this state, which is a single phase");
    }

    private static InvalidOperationException Empty() => new("This is a default MixtureState, which no evaluator made.");

    private static T OrThrow<T>(Result<T> result)
        where T : notnull => result.TryGet(out T? value, out Diagnostic? reason) ? value : throw new EvaluationException(reason);
}
