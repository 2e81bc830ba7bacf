namespace FluidFiles.Evaluation.Kernels;

/// <summary>The terms of a multiparameter equation, sorted into those that the vector kernel takes and the few that it does not.</summary>
internal sealed class TermSet
{
    private readonly ResidualTerm[] irregular;

    public TermSet(ValueList<ResidualTerm> terms)
    {
        List<RegularTerm> bells = [];
        List<ResidualTerm> others = [];
        foreach (ResidualTerm term in terms)
        {
            switch (term)
            {
                case PowerTerm x:
                    Regular.Add(new RegularTerm(x.N, x.T, x.D, x.L == 0 ? 0 : x.G, x.L));
                    break;
                case GaussianTerm x:
                    bells.Add(new RegularTerm(x.N, x.T, x.D, Eta: x.Eta, Epsilon: x.Epsilon, Beta: x.Beta, Gamma: x.Gamma));
                    break;
                default:
                    others.Add(term);
                    break;
            }
        }

        Regular.AddRange(bells);
        irregular = [.. others];
    }

    /// <summary>The power terms and then the Gaussian ones, so that few blocks pay for both.</summary>
    public List<RegularTerm> Regular { get; } = [];

    public bool HasIrregular => irregular.Length > 0;

    /// <summary>Adds the other terms to a sum, and tells whether any of them counted.</summary>
    public bool AddIrregular(ref Jet sum, double tau, double delta)
    {
        bool counted = false;
        foreach (ResidualTerm term in irregular)
        {
            if (!TermFormulas.IsNegligible(term, tau, delta))
            {
                sum += TermFormulas.Of(term, Jet.Tau(tau), Jet.Delta(delta));
                counted = true;
            }
        }

        return counted;
    }
}
