namespace FluidFiles.Evaluation.Kernels;

/// <summary>The terms of a multiparameter equation, sorted into those that the vector kernel takes and the few that it does not.</summary>
internal sealed class TermSet
{
    private readonly ResidualTerm[] nonSeparable;

    public TermSet(ValueList<ResidualTerm> terms)
    {
        List<ResidualTerm> others = [];
        for (int i = 0; i < terms.Count; i++)
        {
            if (SeparableTerm.From(terms[i]) is { } separable)
            {
                Separable.Add(separable);
            }
            else
            {
                // One evaluation now refuses a kind without a formula here, rather than at some later state.
                _ = TermFormulas.Of(terms[i], tau: 2, delta: 2);
                others.Add(terms[i]);
            }
        }

        nonSeparable = [.. others];
    }

    /// <summary>In the file's order, in which like terms stand together.</summary>
    public List<SeparableTerm> Separable { get; } = [];

    public bool HasNonSeparable => nonSeparable.Length > 0;

    /// <summary>Whether any of the other terms adds anything at a state.</summary>
    public bool HasContribution(double tau, double delta)
    {
        foreach (ResidualTerm term in nonSeparable)
        {
            if (!TermFormulas.IsNegligible(term, tau, delta))
            {
                return true;
            }
        }

        return false;
    }

    public Jet SumNonSeparable(double tau, double delta)
    {
        Jet sum = default;
        Jet t = Jet.Tau(tau);
        Jet d = Jet.Delta(delta);
        foreach (ResidualTerm term in nonSeparable)
        {
            // The general method clears a large stack frame on each call, so the commonest of these terms bypasses it.
            sum += term is NonAnalyticTerm common ? TermFormulas.NonAnalytic(common, t, d) : TermFormulas.Of(term, t, d);
        }

        return sum;
    }
}
