namespace FluidFiles.Evaluation.Kernels;

/// <summary>The terms of a multiparameter equation, sorted into those that the vector kernel takes and the few that it does not.</summary>
internal sealed class TermSet
{
    private readonly ResidualTerm[] irregular;

    public TermSet(ValueList<ResidualTerm> terms)
    {
        List<ResidualTerm> others = [];
        for (int i = 0; i < terms.Count; i++)
        {
            if (RegularTerm.From(terms[i]) is { } regular)
            {
                Regular.Add(regular);
            }
            else
            {
                others.Add(terms[i]);
            }
        }

        irregular = [.. others];
    }

    /// <summary>In the file's order, in which like terms stand together.</summary>
    public List<RegularTerm> Regular { get; } = [];

    public bool HasIrregular => irregular.Length > 0;

    /// <summary>Whether any of the other terms adds anything at a state.</summary>
    public bool Counts(double tau, double delta)
    {
        foreach (ResidualTerm term in irregular)
        {
            if (!TermFormulas.IsNegligible(term, tau, delta))
            {
                return true;
            }
        }

        return false;
    }

    public Jet SumIrregular(double tau, double delta)
    {
        (Jet sum, Jet t, Jet d) = (default, Jet.Tau(tau), Jet.Delta(delta));
        foreach (ResidualTerm term in irregular)
        {
            // The general formula has a large frame to clear, which the commonest of these terms need not pay for.
            sum += term is NonAnalyticTerm common ? TermFormulas.NonAnalytic(common, t, d) : TermFormulas.Of(term, t, d);
        }

        return sum;
    }
}
