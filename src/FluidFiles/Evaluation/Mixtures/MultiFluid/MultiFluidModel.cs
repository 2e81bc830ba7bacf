namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// The multi-fluid model of some components, at any composition: αr = Σ x_i αr_i(τ, δ) + Σ(i&lt;j) x_i x_j F_ij αr_ij(τ, δ). It is
/// immutable.
/// </summary>
internal sealed class MultiFluidModel
{
    private readonly IReadOnlyList<PairParameters> pairs;

    /// <param name="components">The evaluator of each pure fluid.</param>
    /// <param name="pairs">Every pair of them.</param>
    /// <param name="gasConstant">In J/(mol K). All phases share it, as their equilibrium requires.</param>
    public MultiFluidModel(Evaluator[] components, IReadOnlyList<PairParameters> pairs, double gasConstant)
    {
        this.pairs = pairs;
        Components = components;
        GasConstant = gasConstant;
        ReducingTemperature = ReducingFunction.OfTemperature([.. components.Select(each => each.Surface.ReducingTemperature)], pairs);
        ReducingVolume = ReducingFunction.OfVolume([.. components.Select(each => 1 / each.Surface.ReducingDensity)], pairs);
        IEnumerable<ResidualModel> functions = pairs.Select(pair => pair.Departure).OfType<ResidualModel>().Distinct();
        Parts = [.. components.Select(each => each.Surface.Model), .. functions];
        Departures =
        [
            .. pairs.Where(pair => pair.Departure is not null)
                .Select(pair => new Departure(pair.I, pair.J, pair.Rule.Weight, Array.IndexOf(Parts, pair.Departure))),
        ];
        MaxDelta = components.Min(each => each.Surface.MaxDensity / each.Surface.ReducingDensity);
    }

    public Evaluator[] Components { get; }

    public int Count => Components.Length;

    public double GasConstant { get; }

    public ReducingFunction ReducingTemperature { get; }

    public ReducingFunction ReducingVolume { get; }

    /// <summary>The functions of τ and δ whose weighted sum is αr: one for each component, then each departure function once.</summary>
    public ResidualModel[] Parts { get; }

    /// <summary>The pairs whose F is not 0.</summary>
    public Departure[] Departures { get; }

    /// <summary>The reduced density beyond which nothing is computed.</summary>
    public double MaxDelta { get; }

    /// <summary>Gives the weight of each of the <see cref="Parts"/> at a composition.</summary>
    public void Weigh(ReadOnlySpan<double> x, Span<double> weights)
    {
        x.CopyTo(weights);
        weights[Count..].Clear();
        foreach (ref readonly Departure pair in Departures.AsSpan())
        {
            weights[pair.Part] += x[pair.I] * x[pair.J] * pair.Weight;
        }
    }

    /// <summary>The model of some of the components, given by their positions in ascending order.</summary>
    public MultiFluidModel Subset(int[] kept)
    {
        IEnumerable<PairParameters> keptPairs = pairs
            .Select(pair => pair with { I = Array.IndexOf(kept, pair.I), J = Array.IndexOf(kept, pair.J) })
            .Where(pair => pair is { I: >= 0, J: >= 0 });
        return new MultiFluidModel([.. kept.Select(i => Components[i])], [.. keptPairs], GasConstant);
    }

    /// <summary>The term x_i x_j F αr_ij, with the position of αr_ij among the parts.</summary>
    internal readonly record struct Departure(int I, int J, double Weight, int Part);
}
