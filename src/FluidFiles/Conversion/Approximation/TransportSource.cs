namespace FluidFiles.Conversion;

/// <summary>The values of a fluid's recommended viscosity or conductivity.</summary>
internal sealed class TransportSource(Fluid fluid, CorrelatedProperty property, IFluidResolver? references)
{
    private readonly TransportEvaluator evaluator = new(fluid, new TransportOptions { ReferenceFluids = references });

    /// <summary>Why the first state that had no value had none.</summary>
    public Diagnostic? FirstFailure { get; private set; }

    /// <summary>The value at a temperature in K and a density in mol/m³; null where there is none.</summary>
    public double? At(double temperature, double density)
    {
        try
        {
            return evaluator.At(property, temperature, density);
        }
        catch (EvaluationException failure)
        {
            FirstFailure ??= failure.Diagnostic;
            return null;
        }
    }

    /// <summary>The values at some of a region's states. Null if too many have none for the rest to stand for the region.</summary>
    public List<Sample>? Sample(FitRegion region, int first, int count)
    {
        const double LeastShare = 0.8;
        List<Sample> samples = [];
        int tried = 0;
        foreach ((double temperature, double density) in region.States(first, count))
        {
            tried++;
            if (At(temperature, density) is { } value)
            {
                samples.Add(new Sample(temperature, density, value, region.IsNearCritical(temperature, density)));
            }
        }

        return samples.Count >= LeastShare * Math.Max(tried, count / 4) ? samples : null;
    }
}
