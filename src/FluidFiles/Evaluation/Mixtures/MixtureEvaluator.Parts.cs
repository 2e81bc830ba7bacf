using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Mixtures;
using FluidFiles.Model;

namespace FluidFiles;

// What an evaluator is made of, and the way between the mixture's components and the solvers', which lack those that are absent.
public sealed partial class MixtureEvaluator
{
    private readonly Ingredients ingredients;
    private readonly MultiFluidModel model;
    private readonly double[] moleFractions;
    private readonly Offsets shift;
    private readonly Evaluator homogeneous;
    private readonly Lazy<PhaseEnvelope> envelope;

    private MixtureEvaluator(Mixture mixture, Ingredients ingredients, MultiFluidModel model, Feed feed, Offsets shift)
    {
        this.ingredients = ingredients;
        this.model = model;
        this.shift = shift;
        Mixture = mixture;
        Feed = feed;
        IEnumerable<Evaluator> withoutEnthalpy = feed.Model.Components.Where(component => !component.Offsets.Exist);
        Warnings = [.. ingredients.Warnings, .. withoutEnthalpy.Select(MixtureFaults.NoCaloricProperties)];
        moleFractions = [.. mixture.MoleFractions];
        homogeneous = FixedComposition.CreateEvaluator(model, moleFractions, shift);
        envelope = new Lazy<PhaseEnvelope>(() => new PhaseEnvelope(this));
    }

    internal Feed Feed { get; }

    /// <summary>The mixture as one phase: its constants, its range and its homogeneous states.</summary>
    internal Evaluator OnePhase => homogeneous;

    /// <summary>The evaluator of the same components, pairs and options in other proportions. It shares their preparation.</summary>
    /// <param name="moleFractions">One for each component. None is negative, and they sum to 1 within 1e-6.</param>
    /// <exception cref="ArgumentException">The fractions are not as stated.</exception>
    /// <exception cref="EvaluationException">The new mixture cannot reach the chosen reference state.</exception>
    public MixtureEvaluator WithMoleFractions(params IEnumerable<double> moleFractions)
    {
        const double SumTolerance = 1e-6;
        ArgumentNullException.ThrowIfNull(moleFractions);
        double[] fractions = [.. moleFractions];
        double sum = fractions.Sum();
        if (fractions.Length != model.Count || fractions.Any(fraction => fraction < 0) || !(Math.Abs(sum - 1) <= SumTolerance))
        {
            throw new ArgumentException($"There must be {model.Count} fractions, none negative, that sum to 1.", nameof(moleFractions));
        }

        Mixture changed = new(Mixture.Components, [.. fractions.Select(fraction => fraction / sum)], Mixture.Pairs);
        return Create(changed with { GasConstant = Mixture.GasConstant }, ingredients);
    }

    internal static MixtureEvaluator Create(Mixture mixture, MixtureOptions options)
    {
        Evaluator[] components = [.. mixture.Components.Select(component => component.CreateEvaluator())];
        if (components.FirstOrDefault(component => !component.Surface.Model.DescribesLiquid) is { } gas)
        {
            throw new EvaluationException(MixtureFaults.GasOnly(gas.Fluid));
        }

        List<Diagnostic> warnings = [];
        List<PairParameters> pairs = PairParameters.FindAll(mixture, options.EstimateMissingPairs, warnings);
        return Create(mixture, new Ingredients(components, pairs, warnings, options.ReferenceState));
    }

    /// <summary>The state of a solution, with nothing given.</summary>
    internal MixtureState ToState(in MixtureSolution solution) =>
        new(this, homogeneous.ToState(solution.Point), moleFractions, solution.Split);

    internal MixtureState AtCriticalPoint(Knot knot)
    {
        Point point = Feed.Surface.At(knot.Point.Temperature, Math.Exp(knot.Point[Split.LogFirstDensity]));
        return ToState(new MixtureSolution(MixtureStatus.Solved, point with { Phase = Phase.Supercritical }));
    }

    /// <summary>The liquid or the vapour of a split, as a saturated state of its own composition.</summary>
    internal MixtureState PhaseOf(Split split, Phase phase, in State overall)
    {
        double[] liquid = new double[Feed.X.Length];
        double[] vapor = new double[Feed.X.Length];
        split.Compositions(Feed.X, liquid, vapor);
        double[] amounts = phase == Phase.Liquid ? liquid : vapor;
        double sum = amounts.Sum();
        double[] fractions = new double[moleFractions.Length];
        int next = 0;
        for (int i = 0; i < fractions.Length; i++)
        {
            if (moleFractions[i] > 0)
            {
                fractions[i] = amounts[next] / sum;
                next++;
            }
        }

        Evaluator own = FixedComposition.CreateEvaluator(model, fractions, shift);
        double density = sum * Math.Exp(split[phase == Phase.Liquid ? Split.LogFirstDensity : Split.LogSecondDensity]);
        Point point = own.Surface.At(overall.Temperature, density);
        point.Pressure = overall.Pressure;
        point.Quality = phase == Phase.Liquid ? 0 : 1;
        point.Phase = phase;
        return new MixtureState(this, own.ToState(point), fractions);
    }

    /// <summary>ln φ_i = μ_i − ln Z. For an absent component it is the limit of infinite dilution.</summary>
    internal Result<double[]> FugacityCoefficients(in State state, double[] fractions)
    {
        const string Name = "fugacity coefficient";
        if (state.Phase == Phase.TwoPhase)
        {
            return EvaluationFaults.DoesNotExist(Name, "that two phases share: ask for that of the liquid or the vapour");
        }

        if (state.Density == 0)
        {
            return Enumerable.Repeat(1.0, fractions.Length).ToArray();
        }

        MixturePhase phase = new(model);
        phase.SetComposition(fractions);
        phase.Evaluate(state.Temperature, state.Density);
        phase.Differentiate();
        double z = state.CompressibilityFactor;
        double[] coefficients = [.. phase.Potential.Select(potential => Math.Exp(potential) / z)];
        return z > 0 && coefficients.All(double.IsFinite)
            ? coefficients
            : EvaluationFaults.DoesNotExist(Name, "here: the pressure is not above zero, or the model gives no finite value");
    }

    private static MixtureEvaluator Create(Mixture mixture, Ingredients ingredients)
    {
        ValueList<double> x = mixture.MoleFractions;
        double gasConstant = mixture.GasConstant switch
        {
            MixtureGasConstant.Mean => ingredients.Components.Select((component, i) => x[i] * component.Surface.GasConstant).Sum(),
            MixtureGasConstant.Codata => PhysicalConstants.GasConstant,
        };
        MultiFluidModel model = new(ingredients.Components, ingredients.Pairs, gasConstant);
        int[] present = [.. Enumerable.Range(0, x.Count).Where(i => x[i] > 0)];
        Feed feed = new(model.Subset(present), [.. present.Select(i => x[i])]);
        MixtureEvaluator unpinned = new(mixture, ingredients, model, feed, new Offsets(0, 0));
        return ingredients.Reference is { } reference
            ? new MixtureEvaluator(mixture, ingredients, model, feed, unpinned.FindShift(reference))
            : unpinned;
    }

    private Offsets FindShift(ReferenceState reference)
    {
        try
        {
            (double enthalpy, double entropy) = ReferenceSolver.ValuesAt(reference, MolarMass);
            State state = Locate(reference);
            return new Offsets(enthalpy - state.Enthalpy, entropy - state.Entropy);
        }
        catch (EvaluationException failure)
        {
            throw new EvaluationException(MixtureFaults.NoReferenceState(reference, failure.Diagnostic));
        }
    }

    private State Locate(ReferenceState reference)
    {
        Datum datum = reference.Datum.GetValueOrDefault();
        return reference.Convention switch
        {
            ReferenceConvention.Iir => At(InputPair.TemperatureQuality, PhysicalConstants.IcePoint, 0).Overall,
            ReferenceConvention.Ash => At(InputPair.TemperatureQuality, ReferenceSolver.AshraeTemperature, 0).Overall,
            ReferenceConvention.Nbp => At(InputPair.PressureQuality, PhysicalConstants.StandardAtmosphere, 0).Overall,
            ReferenceConvention.Oth => At(InputPair.TemperaturePressure, datum.Temperature, datum.Pressure).Overall,
            ReferenceConvention.Ot0 => homogeneous.ToState(
                Feed.Surface.At(datum.Temperature, datum.Pressure / (model.GasConstant * datum.Temperature), residual: default)),
        };
    }

    /// <summary>What does not depend on the composition.</summary>
    private sealed record Ingredients(
        Evaluator[] Components, List<PairParameters> Pairs, List<Diagnostic> Warnings, ReferenceState? Reference);
}
