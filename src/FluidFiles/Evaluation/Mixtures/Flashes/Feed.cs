using FluidFiles.Evaluation.Kernels;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// A mixture of one overall composition as its solvers see it, which is without the components that are absent. It is safe to share
/// between threads.
/// </summary>
internal sealed class Feed
{
    /// <summary>The pressure up to which curves are traced, in Pa.</summary>
    public const double HighestTracedPressure = 300e6;

    // Curves are traced down to this share of the lowest temperature of the range, and to this pressure in Pa.
    private const double TracedBelowRange = 0.8;
    private const double LowestTracedPressure = 1e-6;

    private readonly Lazy<Envelope> envelope;
    private readonly double mixing;

    /// <param name="model">The model of the components that are present.</param>
    /// <param name="x">Their mole fractions.</param>
    public Feed(MultiFluidModel model, double[] x)
    {
        Model = model;
        X = x;
        Evaluator homogeneous = FixedComposition.CreateEvaluator(model, x, new Offsets(0, 0));
        Surface = homogeneous.Surface;
        Domain = homogeneous.Domain;
        mixing = x.Sum(fraction => fraction * Math.Log(fraction * Surface.ReducingDensity));
        envelope = new Lazy<Envelope>(() => new Envelope(this));
    }

    public MultiFluidModel Model { get; }

    public double[] X { get; }

    /// <summary>The feed as one phase.</summary>
    public HelmholtzSurface Surface { get; }

    public Domain Domain { get; }

    /// <summary>It is traced on first use.</summary>
    public Envelope Envelope => envelope.Value;

    /// <summary>The temperature down to which curves are traced.</summary>
    public double LowestTemperature => TracedBelowRange * Domain.MinTemperature;

    /// <summary>α0 without Σ x_i ln(x_i ρ). What is left is linear in x, and so the same however the feed splits.</summary>
    public IdealDerivatives Ideal(double temperature)
    {
        IdealDerivatives ideal = Surface.Ideal(Surface.Reduce(temperature, Surface.ReducingDensity));
        return ideal with { A00 = ideal.A00 - mixing };
    }

    public bool IsBelowTracedRange(Split split) => split.Temperature < LowestTemperature || split.Pressure < LowestTracedPressure;

    public bool IsWithinTracedRange(Split split) => !IsBelowTracedRange(split) && split.Pressure < HighestTracedPressure;

    /// <summary>Names a stable single phase by the critical point, or by the reducing state if there is not just one.</summary>
    public Phase PhaseOf(in Point point)
    {
        double temperature = Surface.ReducingTemperature;
        double density = Surface.ReducingDensity;
        double pressure;
        if (Envelope.CriticalPoints is [{ Point: var critical }])
        {
            temperature = critical.Temperature;
            density = Math.Exp(critical[Split.LogFirstDensity]);
            pressure = critical.Pressure;
        }
        else
        {
            pressure = Surface.Pressure(temperature, density);
        }

        if (point.Temperature >= temperature)
        {
            return point.Pressure >= pressure ? Phase.Supercritical : Phase.Vapor;
        }

        return point.Density > density ? Phase.Liquid : Phase.Vapor;
    }
}
